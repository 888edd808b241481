namespace MasonryRules.Operations.Batching;

/// <summary>The few items that rank highest, in falling order. Of equals, the earlier stays.</summary>
internal sealed class TopRanked<T>(int most)
{
    private readonly List<(double Rank, T Item)> kept = [];

    public IEnumerable<T> Items => kept.Select(each => each.Item);

    public void Offer(double rank, T item)
    {
        if (kept.Count < most || rank > kept[^1].Rank)
        {
            var at = kept.Count;
            while (at > 0 && kept[at - 1].Rank < rank)
            {
                at--;
            }

            kept.Insert(at, (rank, item));
            if (kept.Count > most)
            {
                kept.RemoveAt(most);
            }
        }
    }
}
