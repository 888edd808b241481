using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Textbook;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Solving;

/// <summary>The answer to a solve: the derivation at the solution, then the whole range, then the solution itself.</summary>
internal static class SolutionText
{
    private const int WidestInterval = 34;

    public static Document Of(Solution solution, ReportStyle style, IEnumerable<string> notices)
    {
        var problem = solution.Problem;
        var words = style.Words;
        var answer = new SolutionDocument(solution, style);
        List<Block> opening;
        if (solution.Trace is { } trace)
        {
            var calculation = new Calculation(trace, style) { Notices = [.. notices, words.SolvedFor(problem.Unknown.Name)] };
            opening = CalculationDocuments.TextBlocks(calculation, withWarnings: false);
        }
        else
        {
            var provenance = Provenance.Lines(problem.Edition, answer.Caveats, notices, words);
            opening = [.. TextReport.Head(problem.Title, problem.Provision, provenance, words), answer.ToConfirm];
        }

        return new(
            Provenance.TitleOf(problem.Title, problem.Provision, words),
            words,
            [
                .. opening,
                Range(answer, problem.Unknown.Name, words),
                new Passage([
                    .. answer.Findings.Select(finding => new Line(finding)),
                    .. VerdictNotes.Warnings(solution.Warnings, words),
                    new Line(answer.Answer, words.Solution + ": "),
                ]),
            ]
        );
    }

    /// <summary>What was searched, the verdict in each part of it, and what the search cannot show.</summary>
    private static Section Range(SolutionDocument answer, string unknown, Words words)
    {
        var intervals = answer.IntervalRows;
        var verdicts = new Glossary(unknown, words.Outcome, intervals.ConvertAll(cells => new GlossaryEntry(cells[0], cells[1])))
        {
            TermWidth = Glossary.WidthFor(intervals.Select(cells => cells[0]), WidestInterval),
        };
        return new(words.Range, [new Line(answer.Searched), new Remarks([verdicts]), new Line(answer.Limits)]);
    }
}
