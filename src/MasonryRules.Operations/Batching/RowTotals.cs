using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Batching;

/// <summary>What is known of any table once all its rows are worked.</summary>
/// <param name="Refused">The rows that have errors.</param>
/// <param name="Warnings">The warnings of the others.</param>
/// <param name="Tally">The counts, in one sentence with no full stop.</param>
internal sealed record RowTotals(RefusedRows Refused, WarningCounts Warnings, Func<Words, string> Tally)
{
    /// <summary>How many walls have each verdict; under the new provision, when there are two.</summary>
    public required Func<Verdict, int> Count { get; init; }
}
