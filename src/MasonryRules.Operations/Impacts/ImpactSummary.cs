using MasonryRules.Operations.Batching;

namespace MasonryRules.Operations.Impacts;

/// <summary>What one change does to a table of walls when it is made alone.</summary>
internal sealed class ChangeImpact
{
    /// <summary>For each verdict, how many walls this change alone turns to it, as the new edition does.</summary>
    public SortedDictionary<Verdict, int> Turned { get; } = [];

    /// <summary>The walls whose utilisation it moves.</summary>
    public int Moved { get; set; }

    /// <summary>The sum of its effects on their utilisation.</summary>
    public double Sum { get; set; }
}

/// <summary>A wall's utilisation under the old edition, the change in it, and its two verdicts.</summary>
internal readonly record struct UtilisationPair(float Old, float Change, Verdict Before, Verdict After);

/// <summary>What a new edition does to a table as a whole, gathered row by row.</summary>
internal sealed class ImpactSummary(TableComparer comparer)
{
    private readonly int[,] countByVerdicts = new int[Enum.GetValues<Verdict>().Length, Enum.GetValues<Verdict>().Length];

    public TableComparer Comparer => comparer;

    public int Rows { get; private set; }

    /// <summary>How many walls change their verdict.</summary>
    public int Turned { get; private set; }

    /// <summary>The walls whose new verdict no change gives alone.</summary>
    public int Combined { get; private set; }

    public RefusedRows Refused { get; } = new(comparer.Old.Table);

    public WarningCounts Warnings { get; } = new();

    /// <summary>
    /// How many walls would have another verdict, in either edition, without what the rules add to their source.
    /// </summary>
    public int TurnedByAdditions { get; private set; }

    public List<UtilisationPair> Pairs { get; } = [];

    /// <summary>One for each of the comparer's changes, in their order.</summary>
    public IReadOnlyList<ChangeImpact> ChangeImpacts { get; } = [.. comparer.Changes.Select(_ => new ChangeImpact())];

    public TopRanked<RowComparison> MostMoved { get; } = new(BatchSummary.MostListed);

    /// <summary>The walls that passed and no longer do; those that fail come first, the worst at the head.</summary>
    public TopRanked<RowComparison> NoLongerPassing { get; } = new(BatchSummary.MostListed);

    public int this[Verdict old, Verdict @new] => countByVerdicts[(int)old, (int)@new];

    /// <summary>The value below which a share of the sorted values lies, between its two neighbours.</summary>
    public static double Quantile(IReadOnlyList<double> sorted, double share)
    {
        var place = share * (sorted.Count - 1);
        return double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place % 1);
    }

    public void Add(RowComparison row)
    {
        Rows++;
        if ((row.Old.Verdict, row.New.Verdict) is not ({ } before, { } after))
        {
            Refused.Add(row.Row, comparer.Errors(row));
            return;
        }

        Warnings.Add(row.Row.Number, comparer.Warnings(row));
        if (row.Old.Additions.Count + row.New.Additions.Count > 0)
        {
            TurnedByAdditions++;
        }

        countByVerdicts[(int)before, (int)after]++;
        if (row.Change is { } change)
        {
            Pairs.Add(new((float)row.Old.Outcome.Utilisation!.Value, (float)change, before, after));
            if (change != 0)
            {
                MostMoved.Offer(Math.Abs(change), row);
            }
        }

        for (var at = 0; at < ChangeImpacts.Count; at++)
        {
            if (row.Effect(at) is { } effect && effect != 0)
            {
                ChangeImpacts[at].Moved++;
                ChangeImpacts[at].Sum += effect;
            }
        }

        if (row.Turns)
        {
            AddTurn(row, before, after);
        }
    }

    private void AddTurn(RowComparison row, Verdict before, Verdict after)
    {
        var causes = row.Causes.ToList();
        Turned++;
        if (causes.Count == 0)
        {
            Combined++;
        }

        foreach (var at in causes)
        {
            ChangeImpacts[at].Turned[after] = ChangeImpacts[at].Turned.GetValueOrDefault(after) + 1;
        }

        if (before == Verdict.Pass)
        {
            NoLongerPassing.Offer(after == Verdict.Fail ? row.New.Outcome.Utilisation ?? double.MaxValue : 0, row);
        }
    }
}
