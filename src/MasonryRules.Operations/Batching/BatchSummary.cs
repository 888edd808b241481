using System.Runtime.InteropServices;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>The few items that rank highest. Of equals, the earlier stays.</summary>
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
            kept.RemoveRange(Math.Min(most, kept.Count), Math.Max(0, kept.Count - most));
        }
    }
}

/// <summary>The rows that were refused: how many, and the errors of the first of them.</summary>
internal sealed class RefusedRows(InputTable walls)
{
    public const int MostListed = 20;

    public int Count { get; private set; }

    public List<Diagnostic> First { get; } = [];

    public void Add(SheetRow row, IEnumerable<RowError> errors) =>
        First.AddRange(++Count <= MostListed ? errors.Select(error => walls.At(row, error)) : []);
}

/// <summary>What a provision makes of a table as a whole, gathered row by row.</summary>
internal sealed class BatchSummary(RowCalculator calculator)
{
    public const int MostListed = 10;

    private readonly int[] verdicts = new int[Enum.GetValues<Verdict>().Length];

    public RowCalculator Calculator => calculator;

    public int Rows { get; private set; }

    public RefusedRows Refused { get; } = new(calculator.Walls);

    /// <summary>For each verdict, the checks that govern or the causes that put walls out of scope, and how often.</summary>
    public Dictionary<(Verdict Verdict, string Name), int> Causes { get; } = [];

    public WarningCounts Warnings { get; } = new();

    /// <summary>The walls that only what the rules add to their source keeps from the source's verdict.</summary>
    public int TurnedByAdditions { get; private set; }

    public List<float> Utilisations { get; } = [];

    /// <summary>A failure with no utilisation ranks above all.</summary>
    public TopRanked<(SheetRow Row, RowResult Result)> Busiest { get; } = new(MostListed);

    public int this[Verdict verdict] => verdicts[(int)verdict];

    public void Add(SheetRow row, RowResult result)
    {
        Rows++;
        if (result.Verdict is not { } verdict)
        {
            Refused.Add(row, result.Errors);
            return;
        }

        verdicts[(int)verdict]++;
        Warnings.Add(row.Number, result.Warnings);
        TurnedByAdditions += result.Additions.Count > 0 ? 1 : 0;
        if ((result.Outcome.Governing ?? (result.Causes is [var first, ..] ? first : null)) is { } name)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Causes, (verdict, name), out _)++;
        }

        if (result.Outcome.Utilisation is { } ratio)
        {
            Utilisations.Add((float)ratio);
            Busiest.Offer(ratio, (row, result));
        }
        else if (verdict == Verdict.Fail)
        {
            Busiest.Offer(double.MaxValue, (row, result));
        }
    }
}
