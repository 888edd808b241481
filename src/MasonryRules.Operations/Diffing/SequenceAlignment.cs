namespace MasonryRules.Operations.Diffing;

internal static class SequenceAlignment
{
    /// <summary>The keys of both sides in the new one's order, with each that only the old has after the one that it followed there.</summary>
    public static List<T> Keys<T>(IEnumerable<T> old, IEnumerable<T> @new)
        where T : class
    {
        var (kept, last, gone) = (@new.ToList(), (T?)null, new List<KeyValuePair<T?, T>>());
        var shared = kept.ToHashSet();
        foreach (var key in old)
        {
            gone.AddRange(shared.Contains(key) ? [] : [new(last, key)]);
            last = shared.Contains(key) ? key : last;
        }

        var after = gone.ToLookup(pair => pair.Key, pair => pair.Value);
        return [.. after[null], .. kept.SelectMany(key => after[key].Prepend(key))];
    }
}
