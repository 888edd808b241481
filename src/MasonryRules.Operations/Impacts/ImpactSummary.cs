using MasonryRules.Operations.Batching;

namespace MasonryRules.Operations.Impacts;

/// <summary>What one change does to a table of walls when it is made alone.</summary>
internal sealed class ChangeImpact
{
    /// <summary>The walls to which it is enough to give their new verdict, by that verdict.</summary>
    public SortedDictionary<Verdict, int> Turned { get; } = [];

    /// <summary>The walls whose utilisation it moves.</summary>
    public int Moved { get; set; }

    public double Sum { get; set; }
}

/// <summary>A wall's utilisation under each edition.</summary>
internal readonly record struct UtilisationPair(float Old, float Change, Verdict Before, Verdict After);

/// <summary>What a new edition does to a table as a whole, gathered row by row.</summary>
internal sealed class ImpactSummary(TableComparer impact)
{
    private readonly int[,] moves = new int[Enum.GetValues<Verdict>().Length, Enum.GetValues<Verdict>().Length];

    public TableComparer Impact => impact;

    public int Rows { get; private set; }

    public int Turned { get; private set; }

    /// <summary>The walls whose new verdict no change gives alone.</summary>
    public int Combined { get; private set; }

    public RefusedRows Refused { get; } = new(impact.Old.Walls);

    public WarningCounts Warnings { get; } = new();

    /// <summary>The walls that, under either edition, only what the rules add to their source keeps from the source's verdict.</summary>
    public int TurnedByAdditions { get; private set; }

    public List<UtilisationPair> Pairs { get; } = [];

    /// <summary>One for each of the impact's changes.</summary>
    public IReadOnlyList<ChangeImpact> Shares { get; } = [.. impact.Changes.Select(_ => new ChangeImpact())];

    public TopRanked<RowComparison> MostMoved { get; } = new(BatchSummary.MostListed);

    /// <summary>The walls that passed and no longer do; those that fail come first, the worst at the head.</summary>
    public TopRanked<RowComparison> Lost { get; } = new(BatchSummary.MostListed);

    public int this[Verdict old, Verdict @new] => moves[(int)old, (int)@new];

    /// <summary>The value below which a share of the sorted values lies, between its two neighbours.</summary>
    public static double Quantile(IReadOnlyList<double> sorted, double share)
    {
        var place = share * (sorted.Count - 1);
        return double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place % 1);
    }

    public void Add(RowComparison shift)
    {
        Rows++;
        if ((shift.Old.Verdict, shift.New.Verdict) is not ({ } before, { } after))
        {
            Refused.Add(shift.Row, impact.Errors(shift));
            return;
        }

        Warnings.Add(shift.Row.Number, impact.Warnings(shift));
        TurnedByAdditions += shift.Old.Additions.Count + shift.New.Additions.Count > 0 ? 1 : 0;

        moves[(int)before, (int)after]++;
        if (shift.Change is { } change)
        {
            Pairs.Add(new((float)shift.Old.Outcome.Utilisation!.Value, (float)change, before, after));
        }

        if (shift.Change is not (null or 0))
        {
            MostMoved.Offer(Math.Abs(shift.Change.Value), shift);
        }

        for (var at = 0; at < Shares.Count; at++)
        {
            Shares[at].Moved += shift.Effect(at) is null or 0 ? 0 : 1;
            Shares[at].Sum += shift.Effect(at) ?? 0;
        }

        if (shift.Turns)
        {
            AddTurn(shift, before, after);
        }
    }

    private void AddTurn(RowComparison shift, Verdict before, Verdict after)
    {
        var causes = shift.Causes.ToList();
        (Turned, Combined) = (Turned + 1, Combined + (causes.Count == 0 ? 1 : 0));
        causes.ForEach(at => Shares[at].Turned[after] = Shares[at].Turned.GetValueOrDefault(after) + 1);
        if (before == Verdict.Pass)
        {
            Lost.Offer(after == Verdict.Fail ? shift.New.Outcome.Utilisation ?? double.MaxValue : 0, shift);
        }
    }
}
