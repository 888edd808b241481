using MasonryRules.Cases;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;
using MasonryRules.Units;

namespace MasonryRules.Operations.Verifying;

/// <summary>What came of replaying a stored trace.</summary>
internal sealed class ReplayDocument(Replay replay, Words words)
{
    private const int MostRows = 100;
    private const int LongestText = 300;

    public Document Write(string file, IEnumerable<string> notices)
    {
        var (main, passedOver) = (replay.Main, replay.Main.Comparison.Unchecked);
        return new(
            words.ReplayOf(file),
            words,
            [
                new Heading(1, words.ReplayOf(file)),
                new Line(RichText.Join(": ", [(RichText)new Code(replay.Stored.Provision.Text), replay.Stored.Title])),
                new Banner(
                    replay.Outcome switch
                    {
                        ReplayOutcome.Reproduced => replay.Stands ? Tone.Good : Tone.Neutral,
                        ReplayOutcome.RulesChanged => Tone.Doubt,
                        _ => Tone.Bad,
                    },
                    words.Name(replay.Outcome),
                    [.. Findings().Where(line => !line.IsEmpty)]
                ),
                .. replay is { Earlier: not null, Today: { } today } ? [Today(today)] : (Block[])[],
                .. ChangedFiles(),
                .. Differences(words.Differences, main.Comparison.Differences),
                .. replay is { Earlier: not null, Outcome: ReplayOutcome.Reproduced, Today: { } later }
                    ? Differences(words.DifferencesToday, [.. later.Comparison.Differences.Where(IsChangedFigure)])
                    : [],
                new Heading(2, words.RulesUsed),
                new Line($"{words.Fingerprint}: {new Code(Fingerprint.Of(main.Edition))}"),
                .. notices
                    .Concat(passedOver.Count == 0 ? [] : [words.NotCompared(passedOver)])
                    .Select(notice => new Line(notice, words.Notice + ": ")),
                new Line(words.NotASignature),
            ],
            Provenance.Footer(main.Edition)
        );
    }

    /// <summary>A new release may add hundreds of steps. The reader asks which of the trace's own figures have moved.</summary>
    private static bool IsChangedFigure(Difference difference) =>
        difference is { Stored.Json: RawText, Now.Json: RawText or RawNull }
        && (difference.Section is "verdict" or "governing" or "utilisation" || difference.Member == "value");

    private List<RichText> Findings() =>
        [
            replay.Earlier?.Release is { } release ? words.ReplayedWithRelease(release) : "",
            replay.Earlier?.Carried is [_, ..] carried ? words.ReplayedWithCarried(carried) : "",
            replay.Outcome switch
            {
                ReplayOutcome.Reproduced => replay.Earlier is null ? words.AllFollows : words.AllFollowedThen,
                ReplayOutcome.DoesNotFollow => words.SameRules,
                _ => "",
            },
            replay switch
            {
                { Outcome: ReplayOutcome.RulesChanged, Main: { Trace: not null, Comparison.Differences: [] } } => words.NoStepDiffers,
                { Outcome: ReplayOutcome.DoesNotFollow, Main.Comparison.Differences: [var first, ..] } => words.FirstOff(
                    Where(first),
                    first.Stored?.Json.Span?.Line
                ),
                _ => RichText.Empty,
            },
            .. Refusals(replay.Main),
            replay.Main.Trace is { } trace ? words.VerdictNow(trace.Verdict) : "",
            .. replay.Earlier is null || replay.Today is null ? Notes(replay.Main) : [],
            replay.Today is null ? words.NoRulesToday : "",
        ];

    private Banner Today(Rerun today) =>
        new(
            replay.VerdictChanges ? Tone.Bad : VerdictNotes.Tempered(Tone.Good, today.Trace!.Warnings.Count > 0),
            words.UnderTodaysRules(today.Trace?.Verdict, replay.VerdictChanges),
            [
                .. Refusals(today),
                .. (today.Trace?.Obstacles ?? []).Select(obstacle => (RichText)words.Of(obstacle)),
                .. today.Trace is { } trace && new Calculation(trace, new(words.Language)) is { Trace.Governing: { } check } shown
                    ? (RichText[])[$"{words.Governing}: {new Code(check.Name)}{shown.Load(check)}"]
                    : [],
                .. Notes(today),
            ]
        );

    private IEnumerable<RichText> Notes(Rerun run) => run.Trace is null ? [] : VerdictNotes.InBanner(VerdictNotes.Of(run.Trace, words));

    private IEnumerable<RichText> Refusals(Rerun run) =>
        run.Trace is null ? [words.InputsRefused, .. run.Refusals.Select(error => (RichText)words.Of(error.Problem.Message))] : [];

    private List<Block> ChangedFiles() =>
        replay.Files.Count == 0
            ? []
            :
            [
                new Heading(2, words.ChangedFiles),
                new Bullets([.. replay.Files.Select(each => (RichText)$"{new Code(each.Name)}: {words.Name(each.Change)}")]),
                new Line(replay.Earlier is null ? words.UseOldRules : ""),
            ];

    private List<Block> Differences(string heading, IReadOnlyList<Difference> differences) =>
        differences.Count == 0
            ? []
            :
            [
                new Heading(2, heading),
                new Grid(
                    [.. words.DifferenceColumns.Zip([26, 16, 29, 29], (title, weight) => new Column(title, weight))],
                    [.. differences.Take(MostRows).Select(Row)]
                ),
                new Line(differences.Count > MostRows ? words.MoreDifferences(differences.Count - MostRows) : ""),
            ];

    private RichText Where(Difference difference) =>
        RichText.Join(
            " ",
            [(RichText)words.Member(difference.Section), difference.Name.Length == 0 ? RichText.Empty : new Code(difference.Name)]
        );

    private Row Row(Difference difference) =>
        new([
            Where(difference),
            words.Member(difference.Member.Replace(".value", "", StringComparison.Ordinal)),
            Shown(difference, difference.Stored, difference.Now),
            Shown(difference, difference.Now, difference.Stored),
        ]);

    /// <summary>A number has the digits that tell it from the other.</summary>
    private RichText Shown(Difference difference, TraceFragment? side, TraceFragment? other) =>
        side?.Json switch
        {
            null => words.Absent,
            RawNull => words.NoValue,
            RawText { Number: { } number } when side.Unit.Length == 0 || UnitGrammar.Read(side.Unit) is not null => new Maths(
                new NumberExpr(
                    Numbers.Write(number, Apart(number, (other?.Json as RawText)?.Number)),
                    side.Unit.Length == 0 ? null : side.Unit
                )
            ),
            RawText text when difference.Section == "verdict" && Verdicts.Read(text.Text) is { } verdict => words.Name(verdict),
            RawText text => new Code(text.Text.Length > LongestText ? text.Text[..LongestText] + "..." : text.Text),
            _ => words.Present,
        };

    private static int Apart(double number, double? other) =>
        Enumerable
            .Range(Numbers.ShownDigits, Numbers.AllDigits - Numbers.ShownDigits)
            .FirstOrDefault(
                digits => other is null || Numbers.Write(number, digits) != Numbers.Write(other.Value, digits),
                Numbers.AllDigits
            );
}
