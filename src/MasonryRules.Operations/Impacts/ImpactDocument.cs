using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Impacts;

/// <summary>What a new edition does to many walls: the verdicts that turn, the change in utilisation, and the clauses behind both.</summary>
internal sealed class ImpactDocument(ImpactSummary census, ReportStyle style)
{
    private const int MostDots = 1_500;

    private static readonly Verdict[] Order = [Verdict.Pass, Verdict.Fail, Verdict.OutOfScope, Verdict.Computed];

    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);
    private readonly TableComparer impact = census.Impact;

    private string OldName => ComparisonDocument.Label(impact.Diff.Old, impact.Diff.New);

    private string NewName => ComparisonDocument.Label(impact.Diff.New, impact.Diff.Old);

    public Document Write(IEnumerable<string> notices)
    {
        var (diff, worked) = (impact.Diff, census.Rows - census.Refused.Count);
        var title = words.Against(diff.Old.Name, diff.New.Name);
        var turns = Order
            .SelectMany(old => Order.Select(@new => (Old: old, New: @new, Count: census[old, @new])))
            .Where(each =>
                each.Old != each.New
                && (each.Count > 0 || (each.Old, each.New) is (Verdict.Pass, Verdict.Fail) or (Verdict.Fail, Verdict.Pass))
            );
        var seen = Order
            .Where(verdict =>
                verdict is Verdict.Pass or Verdict.Fail || Order.Any(other => census[verdict, other] + census[other, verdict] > 0)
            )
            .ToList();
        return new(
            title,
            words,
            [
                new Heading(1, title),
                new Line(words.WallsOf(Path.GetFileName(impact.Old.Walls.Sheet.File))),
                new Banner(
                    census[Verdict.Pass, Verdict.Fail] > 0 ? Tone.Bad
                        : census.Turned + census.Refused.Count > 0 ? Tone.Doubt
                        : Tone.Neutral,
                    words.Tally(census),
                    [
                        .. turns.Select(each =>
                            (RichText)
                                $"{words.FromTo(blocks.Verdict(each.Old), blocks.Verdict(each.New), each.Count)} ({blocks.Share(each.Count, worked)})"
                        ),
                        .. WarningBlocks.Summary(census.TurnedByAdditions, census.Warnings, words),
                    ]
                ),
                new Bullets([
                    .. blocks.Fixed(impact.Old, impact.New),
                    .. impact.OnlyOld.Any() ? (RichText[])[words.OnlyFor(diff.Old.Name, impact.OnlyOld)] : [],
                    .. impact.OnlyNew.Any() ? (RichText[])[words.OnlyFor(diff.New.Name, impact.OnlyNew)] : [],
                ]),
                .. WarningBlocks.Table(census.Warnings, words, hasRowNumbers: impact.Old.Walls.Sheet.File is not null),
                .. blocks.Refused(census.Refused),
                new Heading(2, words.Verdicts),
                Sections.Table(
                    [words.DownAndAcross(OldName, NewName), .. seen.Select(verdict => words.Short(verdict)), words.Total],
                    [2.4, .. seen.Select(_ => 1.0), 1],
                    [
                        .. seen.Select(old =>
                            (RichText[])
                                [
                                    blocks.Verdict(old),
                                    .. seen.Select(@new => (RichText)$"{census[old, @new]}"),
                                    $"{seen.Sum(@new => census[old, @new])}",
                                ]
                        ),
                        [words.Total, .. seen.Select(@new => (RichText)$"{seen.Sum(old => census[old, @new])}"), $"{worked}"],
                    ]
                ),
                .. Spread(),
                new Heading(2, words.ClausesResponsible),
                .. Causes(),
                .. Sections.Titled(
                    words.NoLongerPass,
                    Listed(census.Lost.Items),
                    new Line(words.FirstOf(census.Lost.Items.Count(), Order.Skip(1).Sum(@new => census[Verdict.Pass, @new])))
                ),
                .. Sections.Titled(words.MostAffected, Listed(census.MostMoved.Items)),
                .. DiffDocument.Editions(diff, TableBlocks.Caveats(impact.Old), TableBlocks.Caveats(impact.New), notices, words),
            ],
            $"{Provenance.Footer(diff.Old.Edition)} / {Provenance.Footer(diff.New.Edition)}"
        );
    }

    private List<Block> Spread()
    {
        var pairs = census.Pairs.FindAll(pair => float.IsFinite(pair.Old) && float.IsFinite(pair.Change));
        if (pairs.Count == 0)
        {
            return [];
        }

        double[] shares = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1];
        var changes = pairs.Select(pair => (double)pair.Change).Order().ToList();
        var relative = pairs.Where(pair => pair.Old > 0).Select(pair => 100.0 * pair.Change / pair.Old).Order().ToList();
        RichText[] Line(string name, List<double> sorted) =>
            [
                name,
                .. shares.Select(share => (RichText)(sorted.Count == 0 ? "" : blocks.Signed(ImpactSummary.Quantile(sorted, share)))),
            ];
        return
        [
            new Heading(2, words.ChangeInUtilisation),
            new Line(
                words.RisesAndFalls(changes.Count(change => change > 0), changes.Count(change => change < 0), changes.Count)
            ),
            Sections.Table(
                ["", .. words.Quantiles],
                [1.7, .. shares.Select(_ => 1.0)],
                [Line(words.NewLessOld, changes), Line(words.PerCentOfOld, relative)]
            ),
            Scatter(pairs),
            blocks.Histogram(changes, words.ChangeInUtilisation, words.ChangeSpread, 0),
        ];
    }

    private Chart Scatter(List<UtilisationPair> pairs)
    {
        // A few walls far out would squeeze the rest into a corner.
        var sizes = pairs.Select(pair => (double)Math.Max(pair.Old, pair.Old + pair.Change)).Order().ToList();
        var reach = Math.Max(1.2, Math.Min(sizes[^1], 1.5 * ImpactSummary.Quantile(sizes, 0.95)));
        var kinds = pairs
            .Where(pair => Math.Max(pair.Old, pair.Old + pair.Change) <= reach)
            .ToLookup(pair => pair.Before == pair.After ? (Verdict?)null : pair.After);
        List<ChartPoint> Some(Verdict? kind) =>
            [
                .. kinds[kind]
                    .Chunk(1 + (kinds[kind].Count() / MostDots))
                    .Select(run => new ChartPoint(run[0].Old, run[0].Old + run[0].Change)),
            ];
        Series[] series =
        [
            new(words.SameVerdict, Stroke.Dots, Some(null)),
            new(words.Arrow(Verdict.Pass, Verdict.Fail), Stroke.Crosses, Some(Verdict.Fail), Tone.Bad),
            new(words.Arrow(Verdict.Fail, Verdict.Pass), Stroke.Triangles, Some(Verdict.Pass), Tone.Good),
        ];
        return new(
            words.ScatterCaption(series.Sum(each => each.Spots.Count), pairs.Count),
            new($"{words.UtilisationHeading}, {OldName}"),
            new($"{words.UtilisationHeading}, {NewName}"),
            series
        )
        {
            Guides = [(new(0, 0), new(reach, reach)), (new(1, 0), new(1, reach)), (new(0, 1), new(reach, 1))],
        };
    }

    private List<Block> Causes()
    {
        var all = impact
            .Changes.Zip(census.Shares, (change, share) =>
                (change.Change.Changes, Stands: change.Rules is not null, Share: share)
            )
            .ToLookup(each => !each.Stands || each.Share.Moved + each.Share.Turned.Count > 0);
        RichText Named(IReadOnlyList<RuleChange> changes) =>
            ComparisonDocument.Named(changes, impact.Diff.New.Provision!.Name, words);
        return
        [
            Sections.Table(
                words.ShareColumns,
                [30, 12, 28, 15, 15],
                all[true]
                    .OrderByDescending(each => each.Share.Turned.Values.Sum())
                    .ThenByDescending(each => Math.Abs(each.Share.Sum))
                    .Select(each =>
                        (RichText[])
                            [
                                Named(each.Changes),
                                RuleRedline.ClauseOf(each.Changes[0].Either),
                                !each.Stands ? words.CannotStandAlone
                                : each.Share.Turned.Count == 0 ? "0"
                                : RichText.Lines(each.Share.Turned.Select(turn => words.To(turn.Value, blocks.Verdict(turn.Key)))),
                                each.Stands ? (RichText)$"{each.Share.Moved}" : "",
                                each.Share.Moved == 0 ? "" : blocks.Signed(each.Share.Sum / each.Share.Moved),
                            ]
                    )
            ),
            new Line(
                impact.Changes.Count == 0 ? words.SameRulesApply
                : all[true].Any() ? words.SharesMean(census.Combined)
                : ""
            ),
            new Line(
                all[false].Any()
                    ? words.NoEffectOnWalls(RichText.Join("; ", all[false].Select(each => Named(each.Changes))))
                    : RichText.Empty
            ),
        ];
    }

    private Grid Listed(IEnumerable<RowComparison> shifts)
    {
        RichText Side(RowResult result) =>
            RichText.Join(", ", [(RichText)blocks.Verdict(result.Verdict), blocks.Ratio(result.Outcome.Utilisation)]);
        return Sections.Table(
            [words.RowWord, words.Wall, OldName, NewName, words.Difference, words.MainCause],
            [7, 21, 20, 20, 13, 19],
            shifts.Select(shift =>
                (RichText[])
                    [
                        $"{shift.Row.Number}",
                        TableBlocks.Label(impact.Old.Walls, shift.Row),
                        Side(shift.Old),
                        Side(shift.New),
                        blocks.Signed(shift.Change),
                        shift.Causes.Any()
                            ? RichText.Join(
                                "; ",
                                shift.Causes.Select(at =>
                                    ComparisonDocument.Named(
                                        [impact.Changes[at].Change.Changes[0]],
                                        impact.Diff.New.Provision!.Name,
                                        words
                                    )
                                )
                            )
                            : words.Combination,
                    ]
            )
        );
    }
}
