using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Solving;

/// <summary>The answer to a solve: the derivation at the solution, then the whole range, then the solution itself.</summary>
internal static class SolutionText
{
    private const int WidestRange = 36;

    public static string Write(Solution solution, ReportStyle style, params IEnumerable<string> notices)
    {
        var (page, question, words, answer) = (new TextPage(), solution.Question, style.Words, new SolutionDocument(solution, style));
        if (solution.Trace is null)
        {
            TextReport.Head(
                page,
                question.Title,
                question.Provision,
                Provenance.Lines(question.Edition, answer.Caveats, notices, words),
                words
            );
        }

        TextReport.Section(page, words.Range, hasContent: true, () =>
        {
            var stretches = answer.Stretches;
            var width = Math.Min(WidestRange, stretches.Max(cells => cells[0].Length) + 2);
            page.Prose(answer.Searched);
            page.Indented(() => stretches.ForEach(cells => page.Beside(cells[0], width, cells[1])));
            page.Prose(answer.Limits);
        });
        page.Gap();
        answer.Findings.ToList().ForEach(line => page.Prose(line));
        new PlainTextWriter(page, words.Language).Write(VerdictNotes.Warnings(solution.Warnings, words));
        page.Prose(answer.Answer, words.Solution + ": ");
        return (
                solution.Trace is { } trace
                    ? TextReport.Write(
                        new(trace, style) { Notices = [.. notices, words.SolvedFor(question.Unknown.Name)] },
                        withWarnings: false
                    ) + "\n"
                    : ""
            ) + page;
    }
}
