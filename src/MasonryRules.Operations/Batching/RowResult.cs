using MasonryRules.Tables.Cells;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

internal readonly record struct WorkedRow(SheetRow Row, RowResult Result);

/// <summary>What a provision makes of one row. A row that is refused has no verdict.</summary>
/// <param name="Outcome">The verdict and the governing check.</param>
/// <param name="Values">One for each of the compiled provision's values.</param>
/// <param name="Lists">One for each of its values that are lists.</param>
internal sealed record RowResult(CaseResult Outcome, double[] Values, Value?[] Lists)
{
    public Verdict? Verdict => Outcome.Verdict;

    public IReadOnlyList<RowError> Errors { get; init; } = [];

    public IReadOnlyList<TraceWarning> Warnings { get; init; } = [];

    /// <summary>A note for the reader when the verdict would differ without what the rules add to their source.</summary>
    public IReadOnlyList<Phrase> Additions { get; init; } = [];

    /// <summary>Why it is out of scope.</summary>
    public IReadOnlyList<Phrase> Obstacles { get; init; } = [];

    /// <summary>The requirements or steps that put it out of scope.</summary>
    public IReadOnlyList<string> Causes { get; init; } = [];
}
