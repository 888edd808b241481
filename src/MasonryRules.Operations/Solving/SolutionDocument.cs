using MasonryRules.Diagnostics;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Textbook;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>The answer to a solve, and the whole range that was searched.</summary>
internal sealed class SolutionDocument(Solution solution, ReportStyle style)
{
    private readonly SolveProblem problem = solution.Problem;
    private readonly Words words = style.Words;

    /// <summary>The caveats that hold whatever the values, for when there is no solution to run.</summary>
    public IEnumerable<TraceCaveat> Caveats
    {
        get
        {
            var unconditional = problem.Provision.Caveats.Where(caveat => caveat.When is null);
            return TraceCaveat.Of(problem.Edition).Concat(TraceCaveat.All(unconditional.Select(caveat => caveat.Syntax.Text)));
        }
    }

    public Section ToConfirm => ConfirmBlocks.Of(solution.Confirmations, [problem.Edition], words);

    public string Searched =>
        words.Searched(
            words.Of(new InputName(Name, problem.Provision.Signature).ToType),
            Figure(problem.Low),
            Figure(problem.High)
        );

    /// <summary>Each part of the range, and its verdict.</summary>
    public List<string[]> IntervalRows => [.. solution.Intervals.Select(IntervalCells)];

    /// <summary>The sentences about the turn that the answer is at, if there is one.</summary>
    public IEnumerable<string> Findings
    {
        get
        {
            if (solution.Turn is not { } turn)
            {
                yield break;
            }

            yield return words.Turns(Name, Figure(turn.Value), turn.PassesAbove);
            yield return words.Beyond(turn.PassesAbove, turn.Beyond.Verdict, Causes(turn.Beyond.Causes));
            if (solution.Intervals.Any(other => LiesPast(other, turn)))
            {
                yield return words.TurnsAgain(Name);
            }

            if (solution.Value is not null && problem.Step is not null)
            {
                yield return words.Rounded(Step, turn.PassesAbove);
            }
        }
    }

    public string Answer =>
        solution.Value is { } value
            ? $"{Name} = {Figure(value)}"
            : words.Unsolved(solution.Outcome, solution.Intervals.Count == 1, Step);

    /// <summary>What the search cannot show.</summary>
    public string Limits => problem.IsUsualRange ? $"{words.RangeIsUsual(Name)} {words.ScanLimit}" : words.ScanLimit;

    private string Name => problem.Unknown.Name;

    private string Step => problem.Step is null ? "" : Figure(problem.Step);

    /// <summary>The answer with some warnings, and what was searched.</summary>
    public Block[] Opening(IReadOnlyList<TraceWarning> warnings) =>
        [
            new Banner(
                VerdictNotes.Tempered(solution.IsGood ? Tone.Neutral : Tone.Bad, warnings.Count > 0),
                $"{words.Solution}: {Answer}",
                [.. Findings.Select(line => (RichText)line), .. VerdictNotes.InBanner(VerdictNotes.Warnings(warnings, words))]
            ),
            new Grid(
                [new(Searched.TrimEnd(':')), new(words.Outcome)],
                [.. IntervalRows.Select(cells => new Row([cells[0], cells[1]]))]
            ),
            new Line(Limits),
        ];

    public Document Write(IReadOnlyList<string> notices)
    {
        if (solution.Trace is { } trace)
        {
            // The warnings at a solution stand beside its verdict, which follows the opening.
            return CalculationDocuments.Typeset(new(trace, style) { Notices = notices }, Opening(warnings: []));
        }

        return new(
            Provenance.TitleOf(problem.Title, problem.Provision, words),
            words,
            [
                .. Provenance.Title(problem.Title, problem.Provision, words),
                .. Opening(solution.Warnings),
                Provenance.Listed(Provenance.Lines(problem.Edition, Caveats, notices, words)),
                .. Provenance.Files(problem.Edition, words),
                ToConfirm,
            ],
            Provenance.Footer(problem.Edition)
        );
    }

    private string Causes(IReadOnlyList<string> names)
    {
        var labels = names.Take(MessageParts.MostListed).Select(LabelOf);
        return string.Join("; ", labels) + (names.Count > MessageParts.MostListed ? "; ..." : "");
    }

    /// <summary>The full level keeps to the rules' own names, as its derivation does.</summary>
    private string LabelOf(string path) =>
        style.Detail == Detail.Full
            ? path
            : Labels.InSentence(
                words.Of(solution.Trace?.Derivation.LabelOfCheck(path) ?? PathLabels.OfCheck(problem.Provision, path))
            );

    /// <summary>Whether an interval that does not pass lies on the side of the turn that does.</summary>
    private static bool LiesPast(Interval other, VerdictTurn turn) =>
        other.Verdict is Verdict.Fail or Verdict.OutOfScope
        && (turn.PassesAbove ? other.To.Si > turn.Value.Si : other.From.Si < turn.Value.Si);

    private string[] IntervalCells(Interval interval)
    {
        var causes = interval.Causes.Count == 0 ? "" : $": {Causes(interval.Causes)}";
        return [words.FromTo(Figure(interval.From), Figure(interval.To)), words.Name(interval.Verdict) + causes];
    }

    /// <summary>
    /// In the digits and the unit that were run, whatever the reader asks for: rounded again, it might not pass.
    /// </summary>
    private string Figure(NumberValue value) =>
        Printer.Page(ValueLiterals.Write(value, problem.Unknown.Type, Numbers.AllDigits), style.Language);
}
