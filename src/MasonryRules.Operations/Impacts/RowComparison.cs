using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Comparing;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Impacts;

/// <summary>One wall under two editions, and under the old one with each change made alone.</summary>
internal sealed record RowComparison(SheetRow Row, RowResult Old, RowResult New, CaseResult[] Alone)
{
    public bool IsRefused => Old.Verdict is null || New.Verdict is null;

    public bool Turns => !IsRefused && Old.Verdict != New.Verdict;

    /// <summary>In utilisation, when both editions give one.</summary>
    public double? Change => Between(Old.Outcome, New.Outcome);

    /// <summary>
    /// The positions in <see cref="Alone"/> of the changes that are each enough to give the new verdict. For a wall that
    /// keeps its verdict, that of the change that moves its utilisation most.
    /// </summary>
    public IEnumerable<int> Causes
    {
        get
        {
            if (Turns)
            {
                return Enumerable.Range(0, Alone.Length).Where(at => Alone[at].Verdict == New.Verdict);
            }

            if (Change is null or 0)
            {
                return [];
            }

            return Enumerable
                .Range(0, Alone.Length)
                .Where(at => Effect(at) is not (null or 0))
                .OrderByDescending(at => Math.Abs(Effect(at)!.Value))
                .Take(1);
        }
    }

    /// <summary>
    /// Two load cases of one wall as one. Each edition has its own worst, and the row is that of the new one's.
    /// </summary>
    public static RowComparison Worse(RowComparison earlier, RowComparison later) =>
        new(
            !earlier.IsRefused && (later.IsRefused || LoadCases.IsWorse(later.New.Outcome, earlier.New.Outcome))
                ? later.Row
                : earlier.Row,
            LoadCases.Worse(earlier.Old, later.Old),
            LoadCases.Worse(earlier.New, later.New),
            [.. earlier.Alone.Zip(later.Alone, (one, other) => LoadCases.IsWorse(other, one) ? other : one)]
        );

    public double? Effect(int change) => Between(Old.Outcome, Alone[change]);

    private static double? Between(CaseResult old, CaseResult @new) =>
        ComparedQuantity.Difference(old.Utilisation, @new.Utilisation);
}
