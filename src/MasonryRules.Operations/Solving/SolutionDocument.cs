using MasonryRules.Diagnostics;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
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
    private readonly SolveProblem question = solution.Question;
    private readonly Words words = style.Words;

    /// <summary>With no one value to run, the caveats that hold whatever the values.</summary>
    public IEnumerable<TraceCaveat> Caveats =>
        TraceCaveat
            .Of(question.Edition)
            .Concat(
                TraceCaveat.All(
                    question.Provision.Caveats.Where(caveat => caveat.When is null).Select(caveat => caveat.Syntax.Text)
                )
            );

    public string Searched => words.Searched(Name, Figure(question.Low), Figure(question.High));

    /// <summary>Each part of the range, and its verdict.</summary>
    public List<string[]> Stretches =>
        [
            .. solution.Intervals.Select(interval =>
                (string[])
                    [
                        words.FromTo(Figure(interval.From), Figure(interval.To)),
                        words.Name(interval.Verdict) + (interval.Causes.Count == 0 ? "" : $": {Causes(interval.Causes)}"),
                    ]
            ),
        ];

    public IEnumerable<string> Findings =>
        (
            solution.Boundary is not { } turn
                ? []
                : (string[])
                    [
                        words.Turns(Name, Figure(turn.Value), turn.PassesAbove),
                        words.Beyond(turn.PassesAbove, turn.Beyond.Verdict, Causes(turn.Beyond.Causes)),
                        solution.Intervals.Any(other => LiesPast(other, turn)) ? words.TurnsAgain(Name) : "",
                        solution.Value is null || question.Step is null ? "" : words.Rounded(Step, turn.PassesAbove),
                    ]
        ).Where(line => line.Length > 0);

    public string Answer =>
        solution.Value is { } value
            ? $"{Name} = {Figure(value)}"
            : words.Unsolved(solution.Finding, solution.Intervals.Count == 1, Step);

    /// <summary>What the search cannot show.</summary>
    public string Limits => question.IsUsualRange ? $"{words.RangeIsUsual(Name)} {words.ScanLimit}" : words.ScanLimit;

    private string Name => question.Unknown.Name;

    private string Step => question.Step is null ? "" : Figure(question.Step);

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
                [.. Stretches.Select(cells => new Row([cells[0], cells[1]]))]
            ),
            new Line(Limits),
        ];

    public Document Write(IReadOnlyList<string> notices)
    {
        // The warnings at a solution stand beside its verdict, which follows.
        var answer = Opening(solution.Trace is null ? solution.Warnings : []);
        return solution.Trace is { } trace
            ? TraceDocument.Of(new(trace, style) { Notices = notices }, answer)
            : new(
                Provenance.TitleOf(question.Title, question.Provision),
                words,
                [
                    .. Provenance.Title(question.Title, question.Provision, words),
                    .. answer,
                    Provenance.Listed(Provenance.Lines(question.Edition, Caveats, notices, words)),
                    .. Provenance.Files(question.Edition, words),
                ],
                Provenance.Footer(question.Edition)
            );
    }

    private static string Causes(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MessageParts.MostListed)) + (names.Count > MessageParts.MostListed ? ", ..." : "");

    /// <summary>Whether an interval that does not pass lies on the side of the turn that does.</summary>
    private static bool LiesPast(Interval other, VerdictTurn turn) =>
        other.Verdict is Verdict.Fail or Verdict.OutOfScope
        && (turn.PassesAbove ? other.To.Si > turn.Value.Si : other.From.Si < turn.Value.Si);

    /// <summary>In the digits and the unit that were run, whatever the reader asks for: rounded again, it might not pass.</summary>
    private string Figure(NumberValue value) =>
        Printer.Page(ValueLiterals.Write(value, question.Unknown.Type, Numbers.AllDigits), style.Language);
}
