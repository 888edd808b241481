using MasonryRules.Operations.Solving;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Testing;

/// <summary>What running the examples in rule files showed.</summary>
internal static class ExamplesText
{
    /// <summary>A line for each example, with the errors of one that fails, and then the totals.</summary>
    public static Document ResultsOf(IReadOnlyList<ExampleRun> runs, Words words) =>
        Titled(
            words.Say("report.reference.tally-columns.examples"),
            words,
            [.. runs.SelectMany(run => Outcome(run, words)), Totals(runs, words)]
        );

    /// <summary>Each figure that a source prints wrongly, beside the right one and its cause.</summary>
    public static Document ErrataOf(IReadOnlyList<ExampleRun> runs, Words words) =>
        Titled(
            words.ErrataHeading,
            words,
            [
                .. runs.Where(run => run.Errata.Count > 0).Select(run => ErrataEntry(run, words)),
                new Passage([
                    new UnwrappedLine(words.ErrataCount(runs.Sum(run => run.Errata.Count))),
                    .. runs.Where(run => !run.Passed).SelectMany(run => Outcome(run, words)),
                    Totals(runs, words),
                ]),
            ]
        );

    /// <summary>One example whole: its derivation, then each of its figures beside the rules' own.</summary>
    public static Document WholeOf(ExampleRun run, Words words)
    {
        List<Block> figures = [new Line(words.Of(run.Example.Syntax.Description)), .. Figures(run.Figures, words)];
        var style = new ReportStyle(words.Language) { Detail = Detail.Full };
        return new(run.Title, words, [.. Derivation(run, style), new Section(words.Figures, figures)]);
    }

    private static Document Titled(string title, Words words, List<Block> body) =>
        new(title, words, [new Heading(1, title) { IsImplied = true }, .. body]);

    private static IReadOnlyList<Block> Derivation(ExampleRun run, ReportStyle style)
    {
        if (run.Solution is { } solution)
        {
            return SolutionText.Of(solution, style, []).Blocks;
        }

        return run.Trace is { } trace ? TextReport.Of(new Calculation(trace, style)).Blocks : [];
    }

    private static List<Block> Outcome(ExampleRun run, Words words)
    {
        var mark = new Strong(words.ExampleMark(run.Passed), run.Passed ? Tone.Good : Tone.Bad);
        return
        [
            new UnwrappedLine($"{mark} {new Code(run.Provision)}: {run.Title}"),
            .. run.Failures.Select(failure => new Preformatted(failure.In(words.Language).Split('\n'))),
        ];
    }

    private static UnwrappedLine Totals(IReadOnlyList<ExampleRun> runs, Words words) =>
        new(new Strong(words.Tally(runs.Count(run => run.Passed), runs.Count(run => !run.Passed))));

    private static StepEntry ErrataEntry(ExampleRun run, Words words) =>
        new($"{run.Provision}: {run.Title}", run.Example.Syntax.Clause, Figures(run.Errata, words));

    private static List<Block> Figures(IEnumerable<FigureOutcome> figures, Words words)
    {
        var lines = new List<Block>();
        foreach (var figure in figures)
        {
            var name = figure.IsVerdict ? words.VerdictWord : figure.Name;
            var kind = figure.IsPrinted ? words.Printed : words.Expected;
            var written = ErrataDocument.FigureText(figure, figure.Written, words);
            var computed = ErrataDocument.FigureText(figure, words.Of(figure.Computed), words);
            lines.Add(new Line($"{kind} {written}; {words.RulesGive} {computed}", name + ": "));
            if (figure.Syntax.Erratum is { } cause)
            {
                lines.Add(new Line(words.Of(cause), $"  {words.Erratum}: "));
            }
        }

        return lines;
    }
}
