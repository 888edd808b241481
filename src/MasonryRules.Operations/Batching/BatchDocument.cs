using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Batching;

/// <summary>The summary of a batch: how many walls pass, what governs, and which to look at first.</summary>
internal sealed class BatchDocument(BatchSummary census, ReportStyle style)
{
    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);

    public Document Write(IEnumerable<string> notices)
    {
        var (side, walls) = (census.Calculator.Side, census.Calculator.Walls);
        var title = words.WallsOf(Path.GetFileName(walls.Sheet.File));
        var tone =
            census[Verdict.Fail] > 0 ? Tone.Bad
            : census.Refused.Count + census[Verdict.OutOfScope] > 0 ? Tone.Doubt
            : census[Verdict.Pass] > 0 ? Tone.Good
            : Tone.Neutral;
        return new(
            title,
            words,
            [
                .. Provenance.Title(title, side.Provision!, words),
                new Banner(
                    VerdictNotes.Tempered(tone, census.Warnings.Rows > 0),
                    words.Tally(census),
                    [.. WarningBlocks.Summary(census.TurnedByAdditions, census.Warnings, words)]
                ),
                new Bullets(blocks.Fixed(census.Calculator)),
                .. WarningBlocks.Table(census.Warnings, words, hasRowNumbers: true),
                .. blocks.Refused(census.Refused),
                .. Sections.Titled(
                    words.WhatDecides,
                    Sections.Table(
                        [words.Outcome, words.DecidedBy, words.Walls, words.ShareOfAll],
                        [20, 50, 15, 15],
                        census
                            .Causes.OrderBy(each => each.Key.Verdict != Verdict.Fail)
                            .ThenBy(each => each.Key.Verdict)
                            .ThenByDescending(each => each.Value)
                            .Select(each =>
                                (RichText[])
                                    [
                                        blocks.Verdict(each.Key.Verdict),
                                        new Code(each.Key.Name),
                                        $"{each.Value}",
                                        blocks.Share(each.Value, census.Rows),
                                    ]
                            )
                    )
                ),
                .. Sections.Titled(
                    words.MostUtilised,
                    [
                        Sections.Table(
                            [words.RowWord, words.Wall, words.Outcome, words.Governing, words.UtilisationHeading],
                            [8, 30, 14, 26, 22],
                            census.Busiest.Items.Select(each =>
                                (RichText[])
                                    [
                                        $"{each.Row.Number}",
                                        TableBlocks.Label(walls, each.Row),
                                        blocks.Verdict(each.Result.Verdict),
                                        new Code(each.Result.Outcome.Governing ?? ""),
                                        blocks.Ratio(each.Result.Outcome.Utilisation),
                                    ]
                            )
                        ),
                        .. census.Utilisations.Count == 0
                            ? []
                            : (Block[])
                                [
                                    blocks.Histogram(
                                        [
                                            .. census
                                                .Utilisations.Where(float.IsFinite)
                                                .DefaultIfEmpty()
                                                .Order()
                                                .Select(ratio => (double)ratio),
                                        ],
                                        words.UtilisationHeading,
                                        words.UtilisationSpread,
                                        1
                                    ),
                                ],
                    ]
                ),
                .. blocks.Rules(census.Calculator, notices),
            ],
            Provenance.Footer(side.Edition)
        );
    }
}
