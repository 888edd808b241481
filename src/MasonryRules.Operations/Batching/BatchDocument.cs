using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>The summary of a batch: how many walls pass, what governs, and which to look at first.</summary>
internal sealed class BatchDocument(BatchSummary summary, ReportStyle style)
{
    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);

    public Document Write(IEnumerable<string> notices)
    {
        var selection = summary.Calculator.Selection;
        var title = words.WallsOf(Path.GetFileName(summary.Calculator.Table.Sheet.File));
        return new(
            title,
            words,
            [
                .. Provenance.Title(Phrase.Untranslated(title), selection.Provision!, words),
                new Banner(
                    VerdictNotes.Tempered(OverallTone(), summary.Warnings.Rows > 0),
                    words.Tally(summary),
                    [
                        .. WarningBlocks.Summary(summary.TurnedByAdditions, summary.Warnings, words),
                        .. ConfirmBlocks.InBanner(TableBlocks.Confirmations(summary.Calculator), words),
                    ]
                ),
                new Bullets(blocks.Fixed(summary.Calculator)),
                .. WarningBlocks.Table(summary.Warnings, words, hasRowNumbers: true),
                .. blocks.Refused(summary.Refused),
                .. WhatDecides(),
                .. MostUtilised(),
                .. blocks.HowRead(summary.Calculator.Table),
                .. blocks.Rules(summary.Calculator, notices),
            ],
            Provenance.Footer(selection.Edition)
        );
    }

    private RichText Cause(string? path) => words.Cause(summary.Calculator.Selection.Provision!, path);

    private Tone OverallTone()
    {
        if (summary[Verdict.Fail] > 0)
        {
            return Tone.Bad;
        }

        if (summary.Refused.Count + summary[Verdict.OutOfScope] > 0)
        {
            return Tone.Doubt;
        }

        return summary[Verdict.Pass] > 0 ? Tone.Good : Tone.Neutral;
    }

    /// <summary>How many walls each check or requirement decides, with the failures first.</summary>
    private List<Block> WhatDecides()
    {
        RichText[] Cells(Verdict verdict, string name, int count) =>
            [blocks.Verdict(verdict), Cause(name), $"{count}", blocks.Share(count, summary.Rows)];

        var rows = summary
            .Causes.OrderBy(cause => cause.Key.Verdict != Verdict.Fail)
            .ThenBy(cause => cause.Key.Verdict)
            .ThenByDescending(cause => cause.Value)
            .Select(cause => Cells(cause.Key.Verdict, cause.Key.Name, cause.Value));
        return Sections.Titled(
            words.WhatDecides,
            Sections.Table([words.Outcome, words.DecidedBy, words.Walls, words.ShareOfAll], [20, 50, 15, 15], rows)
        );
    }

    private List<Block> MostUtilised()
    {
        RichText[] Cells(SheetRow row, RowResult result) =>
            [
                $"{row.Number}",
                TableBlocks.Label(summary.Calculator.Table, row),
                blocks.Verdict(result.Verdict),
                Cause(result.Outcome.Governing),
                blocks.Ratio(result.Outcome.Utilisation),
            ];

        var table = Sections.Table(
            [words.RowWord, words.Wall, words.Outcome, words.Governing, words.UtilisationHeading],
            [8, 30, 14, 26, 22],
            summary.MostUtilised.Items.Select(each => Cells(each.Row, each.Result))
        );
        if (summary.Utilisations.Count == 0)
        {
            return Sections.Titled(words.MostUtilised, table);
        }

        var sorted = summary.Utilisations.Where(float.IsFinite).DefaultIfEmpty().Order().Select(ratio => (double)ratio).ToList();
        var histogram = Histogram.Of(sorted, words.UtilisationHeading, words.UtilisationSpread, guideAt: 1, words);
        return Sections.Titled(words.MostUtilised, table, histogram);
    }
}
