using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Impacts;

/// <summary>
/// What a new edition does to many walls: the verdicts that turn, the change in utilisation, and the clauses behind both.
/// </summary>
internal sealed class ImpactDocument(ImpactSummary summary, ReportStyle style)
{
    private static readonly Verdict[] VerdictOrder = [Verdict.Pass, Verdict.Fail, Verdict.OutOfScope, Verdict.Computed];

    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);
    private readonly TableComparer comparer = summary.Comparer;

    private string OldName => ComparisonDocument.Label(comparer.Diff.Old, comparer.Diff.New);

    private string NewName => ComparisonDocument.Label(comparer.Diff.New, comparer.Diff.Old);

    private int RowsWorked => summary.Rows - summary.Refused.Count;

    public Document Write(IEnumerable<string> notices)
    {
        var diff = comparer.Diff;
        var file = comparer.Old.Table.Sheet.File;
        var oldCaveats = TableBlocks.Caveats(comparer.Old);
        var newCaveats = TableBlocks.Caveats(comparer.New);
        var confirmations = TableBlocks.Confirmations(comparer.Old, comparer.New);
        var title = words.Against(diff.Old.Name, diff.New.Name);
        return new(
            title,
            words,
            [
                new Heading(1, title),
                new Line(words.WallsOf(Path.GetFileName(file))),
                new Banner(
                    OverallTone(),
                    words.Tally(summary),
                    [
                        .. TurnCounts(),
                        .. WarningBlocks.Summary(summary.TurnedByAdditions, summary.Warnings, words),
                        .. ConfirmBlocks.InBanner(confirmations, words),
                    ]
                ),
                new Bullets([
                    .. blocks.Fixed(comparer.Old, comparer.New),
                    .. ComparisonDocument.UnsharedInputs(diff, comparer.OnlyOld, comparer.OnlyNew, words),
                ]),
                .. WarningBlocks.Table(summary.Warnings, words, hasRowNumbers: file is not null),
                .. blocks.Refused(summary.Refused),
                new Heading(2, words.Verdicts),
                VerdictMatrix(),
                .. new UtilisationSpread(OldName, NewName, style).Write(summary.Pairs),
                new Heading(2, words.ClausesResponsible),
                .. Causes(),
                .. NoLongerPassing(),
                .. Sections.Titled(words.MostAffected, WallGrid(summary.MostMoved.Items)),
                .. blocks.HowRead(comparer.Old.Table),
                .. DiffDocument.Editions(diff, oldCaveats, newCaveats, notices, words),
                ConfirmBlocks.Of(confirmations, [diff.Old.Edition, diff.New.Edition], words),
            ],
            DiffDocument.Footer(diff)
        );
    }

    private Tone OverallTone()
    {
        if (summary[Verdict.Pass, Verdict.Fail] > 0)
        {
            return Tone.Bad;
        }

        return summary.Turned + summary.Refused.Count > 0 ? Tone.Doubt : Tone.Neutral;
    }

    /// <summary>
    /// A line for each change of verdict that occurs. Those between pass and fail are given even with no walls.
    /// </summary>
    private IEnumerable<RichText> TurnCounts()
    {
        foreach (var old in VerdictOrder)
        {
            foreach (var @new in VerdictOrder.Where(verdict => verdict != old))
            {
                var count = summary[old, @new];
                if (count > 0 || (old, @new) is (Verdict.Pass, Verdict.Fail) or (Verdict.Fail, Verdict.Pass))
                {
                    var turn = words.FromTo(blocks.Verdict(old), blocks.Verdict(@new), count);
                    yield return $"{turn} ({blocks.Share(count, RowsWorked)})";
                }
            }
        }
    }

    /// <summary>How many walls have each old verdict, down, and each new one, across.</summary>
    private Grid VerdictMatrix()
    {
        bool Occurs(Verdict verdict) => VerdictOrder.Any(other => summary[verdict, other] + summary[other, verdict] > 0);
        var shown = VerdictOrder.Where(verdict => verdict is Verdict.Pass or Verdict.Fail || Occurs(verdict)).ToList();

        static RichText Count(int count) => $"{count}";
        RichText[] RowOf(Verdict old) =>
            [
                blocks.Verdict(old),
                .. shown.Select(@new => Count(summary[old, @new])),
                Count(shown.Sum(@new => summary[old, @new])),
            ];
        var totals = shown.Select(@new => Count(shown.Sum(old => summary[old, @new])));
        return Sections.Table(
            [words.DownAndAcross(OldName, NewName), .. shown.Select(verdict => words.Short(verdict)), words.Total],
            [2.4, .. shown.Select(_ => 1.0), 1],
            [.. shown.Select(RowOf), [words.Total, .. totals, Count(RowsWorked)]]
        );
    }

    private List<Block> Causes()
    {
        var causes = comparer
            .Changes.Select((each, at) => new Cause(each.Change.Changes, each.Rules is not null, summary.ChangeImpacts[at]))
            .ToList();
        var rows = causes
            .Where(cause => cause.Matters)
            .OrderByDescending(cause => cause.Impact.Turned.Values.Sum())
            .ThenByDescending(cause => Math.Abs(cause.Impact.Sum))
            .Select(CauseCells)
            .ToList();
        var withNoEffect = causes.Where(cause => !cause.Matters).Select(cause => Named(cause.Changes)).ToList();
        var explanation = rows.Count > 0 ? words.SharesMean(summary.Combined) : "";
        return
        [
            Sections.Table(words.ShareColumns, [40, 11, 22, 13, 14], rows),
            new Line(causes.Count == 0 ? words.SameRulesApply : explanation),
            new Line(withNoEffect.Count > 0 ? words.NoEffectOnWalls(RichText.Join("; ", withNoEffect)) : RichText.Empty),
        ];
    }

    private RichText[] CauseCells(Cause cause)
    {
        var impact = cause.Impact;
        var turns = impact.Turned.Select(turn => words.To(turn.Value, blocks.Verdict(turn.Key)));
        var turned = impact.Turned.Count == 0 ? "0" : RichText.Lines(turns);
        return
        [
            Named(cause.Changes),
            ComparisonDocument.ClauseOf(cause.Changes[0], words),
            cause.StandsAlone ? turned : words.CannotStandAlone,
            cause.StandsAlone ? (RichText)$"{impact.Moved}" : "",
            impact.Moved == 0 ? "" : blocks.Signed(impact.Sum / impact.Moved),
        ];
    }

    private List<Block> NoLongerPassing()
    {
        var listed = summary.NoLongerPassing.Items.ToList();
        var total = VerdictOrder.Where(@new => @new != Verdict.Pass).Sum(@new => summary[Verdict.Pass, @new]);
        return Sections.Titled(words.NoLongerPass, WallGrid(listed), new Line(words.FirstOf(listed.Count, total)));
    }

    private Grid WallGrid(IEnumerable<RowComparison> rows) =>
        Sections.Table(
            [words.RowWord, words.Wall, OldName, NewName, words.Difference, words.MainCause],
            [6, 18, 17, 17, 12, 30],
            rows.Select(WallCells)
        );

    private RichText[] WallCells(RowComparison row)
    {
        RichText Outcome(RowResult result) =>
            RichText.Join(", ", [(RichText)blocks.Verdict(result.Verdict), blocks.Ratio(result.Outcome.Utilisation)]);

        var causes = row.Causes.Select(at => Named([comparer.Changes[at].Change.Changes[0]])).ToList();
        return
        [
            $"{row.Row.Number}",
            TableBlocks.Label(comparer.Old.Table, row.Row),
            Outcome(row.Old),
            Outcome(row.New),
            blocks.Signed(row.Change),
            causes.Count > 0 ? RichText.Join("; ", causes) : words.Combination,
        ];
    }

    private RichText Named(IReadOnlyList<RuleChange> changes) =>
        ComparisonDocument.Named(changes, comparer.Diff.New.Provision!.Name, words);

    /// <summary>A change with those that it needs, whether they could be run alone, and what they then do.</summary>
    private sealed record Cause(IReadOnlyList<RuleChange> Changes, bool StandsAlone, ChangeImpact Impact)
    {
        public bool Matters => !StandsAlone || Impact.Moved + Impact.Turned.Count > 0;
    }
}
