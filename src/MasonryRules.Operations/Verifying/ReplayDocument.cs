using System.Diagnostics;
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
        var title = words.ReplayOf(file);
        List<Block> blocks =
        [
            new Heading(1, title),
            new Line(RichText.Join(": ", [(RichText)new Code(replay.Stored.Provision.Text), replay.Stored.Title])),
            new Banner(OverallTone(), words.Name(replay.Outcome), Findings()),
        ];

        // The first banner is about the trace's own rules. If those are not today's, today's have a second one.
        var today = replay.Earlier is null ? null : replay.Today;
        if (today is not null)
        {
            blocks.Add(TodayBanner(today));
        }

        blocks.AddRange(ChangedFiles());
        blocks.AddRange(Differences(words.Differences, replay.Main.Comparison.Differences));
        if (today is not null && replay.Outcome == ReplayOutcome.Reproduced)
        {
            blocks.AddRange(Differences(words.DifferencesToday, [.. today.Comparison.Differences.Where(IsChangedFigure)]));
        }

        blocks.AddRange(RulesUsed(notices));
        return new(title, words, blocks, Provenance.Footer(replay.Main.Edition));
    }

    /// <summary>A new release may add hundreds of steps. The reader asks which of the trace's own figures have moved.</summary>
    private static bool IsChangedFigure(Difference difference) =>
        difference is { Stored.Json: RawText, Now.Json: RawText or RawNull }
        && (difference.Section is "verdict" or "governing" or "utilisation" || difference.Member == "value");

    private Tone OverallTone() =>
        replay.Outcome switch
        {
            ReplayOutcome.Reproduced => replay.Stands ? Tone.Good : Tone.Neutral,
            ReplayOutcome.RulesChanged => Tone.Doubt,
            ReplayOutcome.DoesNotFollow => Tone.Bad,
            _ => throw new UnreachableException(),
        };

    private List<RichText> Findings()
    {
        var lines = new List<RichText>();
        if (replay.Earlier?.Release is { } release)
        {
            lines.Add(words.ReplayedWithRelease(release));
        }

        if (replay.Earlier is { Carried.Count: > 0 })
        {
            lines.Add(words.ReplayedWithCarried(replay.Earlier.Carried));
        }

        lines.AddRange(OutcomeExplained());
        lines.AddRange(Refusals(replay.Main));
        if (replay.Main.Trace is { } trace)
        {
            lines.Add(words.VerdictNow(trace.Verdict));
        }

        // Where today's rules have a banner of their own, the notes stand there.
        if (replay.Earlier is null || replay.Today is null)
        {
            lines.AddRange(Notes(replay.Main));
        }

        if (replay.Today is null)
        {
            lines.Add(words.NoRulesToday);
        }

        return lines.FindAll(line => !line.IsEmpty);
    }

    private List<RichText> OutcomeExplained()
    {
        var differences = replay.Main.Comparison.Differences;
        return replay.Outcome switch
        {
            ReplayOutcome.Reproduced => [replay.Earlier is null ? words.AllFollows : words.AllFollowedThen],
            ReplayOutcome.RulesChanged when replay.Main.Trace is not null && differences.Count == 0 => [words.NoStepDiffers],
            ReplayOutcome.RulesChanged => [],
            ReplayOutcome.DoesNotFollow when differences is [var first, ..] =>
            [
                words.SameRules,
                words.FirstOff(Where(first), first.Stored?.Json.Span?.Line),
            ],
            ReplayOutcome.DoesNotFollow => [words.SameRules],
            _ => throw new UnreachableException(),
        };
    }

    private Banner TodayBanner(Rerun today)
    {
        var lines = Refusals(today).ToList();
        if (today.Trace is { } trace)
        {
            lines.AddRange(trace.Obstacles.Select(obstacle => (RichText)words.Of(obstacle)));
            if (trace.Governing is { } check)
            {
                lines.Add(
                    $"{words.Governing}: {new Code(check.Name)}{new Calculation(trace, new(words.Language)).UtilisationRemark(check)}"
                );
            }
        }

        lines.AddRange(Notes(today));
        var tone = replay.VerdictChanges ? Tone.Bad : VerdictNotes.Tempered(Tone.Good, today.Trace!.Warnings.Count > 0);
        return new(tone, words.UnderTodaysRules(today.Trace?.Verdict, replay.VerdictChanges), lines);
    }

    private IEnumerable<RichText> Notes(Rerun run) =>
        run.Trace is null ? [] : VerdictNotes.InBanner(VerdictNotes.Of(run.Trace, words));

    private IEnumerable<RichText> Refusals(Rerun run) =>
        run.Trace is null
            ? [words.InputsRefused, .. run.Refusals.Select(error => (RichText)words.Of(error.Problem.Message))]
            : [];

    private List<Block> ChangedFiles()
    {
        if (replay.Files.Count == 0)
        {
            return [];
        }

        return
        [
            new Heading(2, words.ChangedFiles),
            new Bullets([.. replay.Files.Select(file => (RichText)$"{new Code(file.Name)}: {words.Name(file.Change)}")]),
            new Line(replay.Earlier is null ? words.UseOldRules : ""),
        ];
    }

    private List<Block> Differences(string heading, IReadOnlyList<Difference> differences) =>
        Sections.Titled(
            heading,
            Sections.Table(words.DifferenceColumns, [26, 16, 29, 29], differences.Take(MostRows).Select(DifferenceCells)),
            new Line(differences.Count > MostRows ? words.MoreDifferences(differences.Count - MostRows) : "")
        );

    private List<Block> RulesUsed(IEnumerable<string> notices)
    {
        var notCompared = replay.Main.Comparison.Unchecked;
        var allNotices = notCompared.Count == 0 ? notices : notices.Append(words.NotCompared(notCompared));
        return
        [
            new Heading(2, words.RulesUsed),
            new Line($"{words.Fingerprint}: {new Code(Fingerprint.Of(replay.Main.Edition))}"),
            .. allNotices.Select(notice => new Line(notice, words.Notice + ": ")),
            new Line(words.NotASignature),
        ];
    }

    private RichText Where(Difference difference)
    {
        var name = difference.Name.Length == 0 ? RichText.Empty : new Code(difference.Name);
        return RichText.Join(" ", [words.Member(difference.Section), name]);
    }

    private RichText[] DifferenceCells(Difference difference) =>
        [
            Where(difference),
            words.Member(difference.Member.Replace(".value", "", StringComparison.Ordinal)),
            Shown(difference, difference.Stored, difference.Now),
            Shown(difference, difference.Now, difference.Stored),
        ];

    /// <summary>One side of a difference.</summary>
    private RichText Shown(Difference difference, TraceFragment? side, TraceFragment? other) =>
        side?.Json switch
        {
            null => words.Absent,
            RawNull => words.NoValue,
            RawText { Number: { } number } when HasKnownUnit(side) => Quantity(number, side.Unit, other),
            RawText text when difference.Section == "verdict" && Verdicts.Read(text.Text) is { } verdict => words.Name(verdict),
            RawText text => new Code(text.Text.Length > LongestText ? text.Text[..LongestText] + "..." : text.Text),
            RawList or RawRecord => words.Present,
            _ => throw new UnreachableException(),
        };

    private static bool HasKnownUnit(TraceFragment side) => side.Unit.Length == 0 || UnitGrammar.Read(side.Unit) is not null;

    /// <summary>With as many digits as it takes to tell it from the other side's number.</summary>
    private static Maths Quantity(double number, string unit, TraceFragment? other)
    {
        var digits = Numbers.ShownDigits;
        if (other?.Json is RawText { Number: { } otherNumber })
        {
            while (digits < Numbers.AllDigits && Numbers.Write(number, digits) == Numbers.Write(otherNumber, digits))
            {
                digits++;
            }
        }

        return new(new NumberExpr(Numbers.Write(number, digits), unit.Length == 0 ? null : unit));
    }
}
