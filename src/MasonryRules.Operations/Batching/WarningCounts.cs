namespace MasonryRules.Operations.Batching;

/// <summary>How many rows have one kind of warning about one input, and the first of them.</summary>
internal sealed record WarningCount(TraceWarning First, int FirstRow, int Rows);

/// <summary>The warnings of a table as a whole, gathered row by row.</summary>
internal sealed class WarningCounts
{
    private readonly OrderedDictionary<(WarningKind Kind, string Input), WarningCount> counts = [];

    /// <summary>The rows that have any warning.</summary>
    public int Rows { get; private set; }

    /// <summary>In the order in which they first arose.</summary>
    public IEnumerable<WarningCount> All => counts.Values;

    /// <summary>A row's warnings. It counts once for each kind and input, though two editions may both give one.</summary>
    public void Add(int row, IReadOnlyList<TraceWarning> warnings)
    {
        if (warnings.Count == 0)
        {
            return;
        }

        Rows++;
        foreach (var warning in warnings.Count == 1 ? warnings : warnings.DistinctBy(each => (each.Kind, each.Input)))
        {
            var key = (warning.Kind, warning.Input);
            counts[key] = counts.TryGetValue(key, out var count) ? count with { Rows = count.Rows + 1 } : new(warning, row, 1);
        }
    }
}
