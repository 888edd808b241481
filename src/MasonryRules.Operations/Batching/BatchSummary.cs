using System.Runtime.InteropServices;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>What a provision makes of a table as a whole, gathered row by row.</summary>
internal sealed class BatchSummary(RowCalculator calculator)
{
    public const int MostListed = 10;

    private readonly int[] countByVerdict = new int[Enum.GetValues<Verdict>().Length];

    public RowCalculator Calculator => calculator;

    public int Rows { get; private set; }

    public RefusedRows Refused { get; } = new(calculator.Table);

    /// <summary>For each verdict, the checks that govern or the causes that put walls out of scope, and how often.</summary>
    public Dictionary<(Verdict Verdict, string Name), int> Causes { get; } = [];

    public WarningCounts Warnings { get; } = new();

    /// <summary>How many walls would have another verdict without the checks that the rules add to their source.</summary>
    public int TurnedByAdditions { get; private set; }

    public List<float> Utilisations { get; } = [];

    /// <summary>The walls with the highest utilisation. A failure with no utilisation ranks above all.</summary>
    public TopRanked<(SheetRow Row, RowResult Result)> MostUtilised { get; } = new(MostListed);

    public int this[Verdict verdict] => countByVerdict[(int)verdict];

    public void Add(SheetRow row, RowResult result)
    {
        Rows++;
        if (result.Verdict is not { } verdict)
        {
            Refused.Add(row, result.Errors);
            return;
        }

        countByVerdict[(int)verdict]++;
        Warnings.Add(row.Number, result.Warnings);
        if (result.Additions.Count > 0)
        {
            TurnedByAdditions++;
        }

        var decidedBy = result.Outcome.Governing ?? (result.Causes is [var first, ..] ? first : null);
        if (decidedBy is not null)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Causes, (verdict, decidedBy), out _)++;
        }

        if (result.Outcome.Utilisation is { } ratio)
        {
            Utilisations.Add((float)ratio);
            MostUtilised.Offer(ratio, (row, result));
        }
        else if (verdict == Verdict.Fail)
        {
            MostUtilised.Offer(double.MaxValue, (row, result));
        }
    }
}
