using MasonryRules.Diagnostics;
using MasonryRules.Operations.Solving;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Testing;

/// <summary>What running the examples in rule files showed.</summary>
internal static class ExamplesText
{
    public static string Results(IReadOnlyList<ExampleRun> runs, Words words) =>
        string.Concat(runs.Select(run => Outcome(run, words))) + Tally(runs, words);

    /// <summary>Each figure that a source prints wrongly, beside the right one and its cause.</summary>
    public static string Errata(IReadOnlyList<ExampleRun> runs, Words words)
    {
        var page = new TextPage();
        foreach (var run in runs.Where(run => run.Errata.Count > 0))
        {
            page.Heading($"{run.Provision}: {run.Title}", run.Example.Syntax.Clause);
            page.Indented(() => Figures(page, run.Errata, words));
            page.Gap();
        }

        page.Line(words.ErrataCount(runs.Sum(run => run.Errata.Count)));
        return page + string.Concat(runs.Where(run => !run.Passed).Select(run => Outcome(run, words))) + Tally(runs, words);
    }

    /// <summary>One example whole: its derivation, then each of its figures beside the rules' own.</summary>
    public static string Whole(ExampleRun run, Words words)
    {
        var page = new TextPage();
        page.Line(words.Figures);
        page.Indented(() =>
        {
            page.Prose(words.Of(run.Example.Syntax.Description));
            Figures(page, run.Figures, words);
        });
        return (
                run.Solution is { } solution ? SolutionText.Write(solution, new(words.Language)) + "\n"
                : run.Trace is { } trace ? TextReport.Write(trace, new(words.Language)) + "\n"
                : ""
            ) + page;
    }

    private static string Outcome(ExampleRun run, Words words) =>
        PlainText.Of($"{words.ExampleMark(run.Passed)} {run.Provision}: {run.Title}")
        + "\n"
        + string.Concat(run.Failures.Select(failure => failure.In(words.Language) + "\n\n"));

    private static string Tally(IReadOnlyList<ExampleRun> runs, Words words) =>
        words.Tally(runs.Count(run => run.Passed), runs.Count(run => !run.Passed)) + "\n";

    private static void Figures(TextPage page, IEnumerable<FigureOutcome> figures, Words words)
    {
        foreach (var figure in figures)
        {
            page.Prose(
                $"{(figure.IsPrinted ? words.Printed : words.Expected)} {ErrataDocument.Said(figure, figure.Written, words)}; {words.RulesGive} {ErrataDocument.Said(figure, words.Of(figure.Computed), words)}",
                (figure.IsVerdict ? words.VerdictWord : figure.Name) + ": "
            );
            page.Prose(figure.Syntax.Erratum is { } cause ? words.Of(cause) : "", $"  {words.Erratum}: ");
        }
    }
}
