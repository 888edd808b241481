using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>Puts the results of one wall's load cases together. The wall's result is that of the worst.</summary>
internal static class LoadCases
{
    /// <summary>So many errors are kept for one wall.</summary>
    private const int MostErrors = 5;

    /// <summary>What the rows of one wall share. A row that names no wall stands alone.</summary>
    public static string WallOf(SheetRow row, IReadOnlyList<TableColumn> groups) =>
        groups.Any(column => row[column.Index].IsEmpty)
            ? $"{row.Number}"
            : string.Concat(groups.Select(column => "\n" + TitleWords.OneLine(row[column.Index].Shown)));

    /// <summary>A result whose errors and warnings name its row, since they may come to stand beside another.</summary>
    public static RowResult NamingItsRow(RowResult result, int row) =>
        result.Errors.Count + result.Warnings.Count == 0
            ? result
            : result with
            {
                Errors = [.. result.Errors.Select(error => error with { Row = row })],
                Warnings =
                [
                    .. result.Warnings.Select(each => new TraceWarning(each.Kind, each.Input, RowMessages.InRow(row, each.Text))),
                ],
            };

    /// <summary>A row that cannot be read might be the worst, so it ranks above all. Of equals, the earlier stays.</summary>
    public static bool IsWorse(CaseResult later, CaseResult earlier) => Rank(later).CompareTo(Rank(earlier)) > 0;

    /// <summary>The worse of two results, with the errors and warnings of both.</summary>
    public static RowResult Worse(RowResult earlier, RowResult later)
    {
        var (worse, other) = IsWorse(later.Outcome, earlier.Outcome) ? (later, earlier) : (earlier, later);
        return other.Errors.Count + other.Warnings.Count == 0
            ? worse
            : worse with
            {
                Errors = [.. earlier.Errors.Concat(later.Errors).Take(MostErrors)],
                Warnings = [.. worse.Warnings.Concat(other.Warnings).DistinctBy(warning => (warning.Kind, warning.Input))],
            };
    }

    public static WorkedRow Worse(WorkedRow earlier, WorkedRow later) =>
        new(IsWorse(later.Result.Outcome, earlier.Result.Outcome) ? later.Row : earlier.Row, Worse(earlier.Result, later.Result));

    private static (int Verdict, double Utilisation) Rank(CaseResult result) =>
        result.Verdict switch
        {
            null => (4, 0),
            Verdict.Fail => (3, result.Utilisation ?? double.MaxValue),
            Verdict.OutOfScope => (2, 0),
            Verdict.Pass => (1, result.Utilisation ?? double.MinValue),
            _ => (0, 0),
        };
}
