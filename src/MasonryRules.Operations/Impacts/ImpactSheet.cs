using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Impacts;

/// <summary>The rows of a spreadsheet that sets each wall under two editions.</summary>
internal static class ImpactSheet
{
    /// <summary>The titles, and what makes a row's cells.</summary>
    public static (List<string> Titles, Func<RowComparison, Cell[]> Cells) Of(
        TableComparer impact,
        ReportStyle style,
        ReportFormat format
    )
    {
        var walls = impact.Old.Table;
        var sheet = new ResultSheet(walls, style, format);
        string[] titles =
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
        var causes = impact
            .Changes.Select(each => each.Change.Changes[0])
            .Select(change =>
                (change.Id.Provision == impact.Diff.New.Provision!.Name ? change.Id.Name : change.Id.ToString())
                + (RuleRedline.ClauseOf(change.Either) is { } clause ? $" [{clause}]" : "")
            )
            .ToArray();
        return (sheet.Titles(titles, []), shift =>
        {
            var cells = sheet.Own(shift.Row, titles.Length + 1);
            var added = cells.AsSpan(walls.Width);
            sheet.Outcome(shift.Old, added);
            sheet.Outcome(shift.New, added[3..]);
            added[6] = shift.IsRefused ? default : ValueColumn.Truth(shift.Turns);
            added[7] = Cell.Of(shift.Change ?? double.NaN);
            added[8] = Cell.Of(
                string.Join("; ", shift.Causes.Select(at => causes[at])) is var named && named.Length == 0 && shift.Turns
                    ? style.Words.Combination
                    : named
            );
            added[9] = Cell.Of(
                sheet.Message(
                    [.. impact.Errors(shift)],
                    [
                        .. shift.Old.Obstacles.Concat(shift.Old.Additions).Select(each => Under(impact.Old, each)),
                        .. shift.New.Obstacles.Concat(shift.New.Additions).Select(each => Under(impact.New, each)),
                    ]
                )
            );
            added[^1] = sheet.Warnings(impact.Warnings(shift));
            return cells;
        }
        );
    }

    private static Phrase Under(RowCalculator side, Phrase reason) =>
        Phrase.Compose($"{side.Selection.Name}: {reason}");
}
