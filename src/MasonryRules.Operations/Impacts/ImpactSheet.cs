using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Impacts;

/// <summary>The rows of a spreadsheet that sets each wall under two editions. Safe to share between threads.</summary>
internal sealed class ImpactSheet(TableComparer comparer, ReportStyle style, ReportFormat format)
{
    private static readonly string[] FixedTitles =
    [
        "old verdict",
        "old utilisation",
        "old governing",
        "new verdict",
        "new utilisation",
        "new governing",
        "verdict changed",
        "utilisation change",
        "cause",
        "message",
    ];

    private readonly ResultSheet sheet = new(comparer.Old.Table, style, format);

    /// <summary>The name and clause of each change, in the comparer's order.</summary>
    private readonly string[] changeNames =
    [
        .. comparer.Changes.Select(each => NameOf(each.Change.Changes[0], comparer.Diff.New.Provision!)),
    ];

    public List<string> Titles => sheet.Titles(FixedTitles, []);

    public Cell[] Cells(RowComparison row)
    {
        // The warnings are one more column, after the fixed ones.
        var cells = sheet.StartRow(row.Row, FixedTitles.Length + 1);
        var added = cells.AsSpan(comparer.Old.Table.Width);
        sheet.PutOutcome(row.Old, added);
        sheet.PutOutcome(row.New, added[ResultSheet.OutcomeCells..]);

        ReadOnlySpan<Cell> rest =
        [
            row.IsRefused ? default : ValueColumn.Truth(row.Turns),
            Cell.Of(row.Change ?? double.NaN),
            Cell.Of(Cause(row)),
            Cell.Of(
                sheet.Message([.. comparer.Errors(row)], [.. Reasons(comparer.Old, row.Old), .. Reasons(comparer.New, row.New)])
            ),
            sheet.Warnings(comparer.Warnings(row)),
        ];
        rest.CopyTo(added[(2 * ResultSheet.OutcomeCells)..]);
        return cells;
    }

    private static string NameOf(RuleChange change, Provision compared)
    {
        var name = change.Id.Provision == compared.Name ? change.Id.Name : change.Id.ToString();
        return RuleRedline.ClauseOf(change.Either) is { } clause ? $"{name} [{clause}]" : name;
    }

    /// <summary>Why a wall is out of scope or fails an added check, each under the name of the side that says so.</summary>
    private static IEnumerable<Phrase> Reasons(RowCalculator side, RowResult result) =>
        result.Obstacles.Concat(result.Additions).Select(reason => Phrase.Compose($"{side.Selection.Name}: {reason}"));

    private string Cause(RowComparison row)
    {
        var names = string.Join("; ", row.Causes.Select(at => changeNames[at]));
        return names.Length == 0 && row.Turns ? style.Words.Combination : names;
    }
}
