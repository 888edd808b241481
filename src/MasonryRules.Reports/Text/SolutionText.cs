using MasonryRules.Diagnostics;
using MasonryRules.Solving;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Reports.Text;

/// <summary>The answer to a solve: the derivation at the solution, then the whole range, then the solution itself.</summary>
internal static class SolutionText
{
    private const int WidestRange = 36;

    public static string Write(Solution solution, Words words, params IEnumerable<string> notices)
    {
        var (page, question) = (new Page(), solution.Question);
        string Figure(NumberValue value) => Figures.Page(value, question.Unknown.Type, Numbers.AllDigits);
        if (solution.Trace is null)
        {
            TextReport.Head(
                page,
                question.Title,
                question.Edition,
                question.Provision,
                TraceCaveat.All(Standing(question)),
                words,
                notices
            );
        }

        TextReport.Section(page, words.Range, hasContent: true, () => Range(page, solution, words, Figure));
        page.Gap();
        var (name, step) = (question.Unknown.Name, question.Step is null ? "" : Figure(question.Step));
        if (solution.Boundary is { } turn)
        {
            page.Prose(words.Turns(name, Figure(turn.Value), turn.PassesAbove));
            page.Prose(words.Beyond(turn.PassesAbove, turn.Beyond.Verdict, Causes(turn.Beyond.Causes)));
            page.Prose(solution.Intervals.Any(other => LiesPast(other, turn)) ? words.TurnsAgain(name) : "");
            page.Prose(solution.Value is null || question.Step is null ? "" : words.Rounded(step, turn.PassesAbove));
        }

        page.Prose(
            solution.Value is { } value
                ? $"{name} = {Figure(value)}"
                : words.Unsolved(solution.Finding, solution.Intervals.Count == 1, step),
            words.Solution + ": "
        );
        return (solution.Trace is { } trace ? TextReport.Write(trace, words, [.. notices, words.SolvedFor(name)]) + "\n" : "")
            + page;
    }

    /// <summary>With no one value to run, the caveats that hold whatever the values.</summary>
    private static IEnumerable<Phrase> Standing(Question question) =>
        question.Edition.Caveats.Concat(
            question.Provision.Caveats.Where(caveat => caveat.When is null).Select(caveat => caveat.Syntax.Text)
        );

    private static string Causes(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(Messages.MostListed)) + (names.Count > Messages.MostListed ? ", ..." : "");

    /// <summary>Whether an interval that does not pass lies on the side of the turn that does.</summary>
    private static bool LiesPast(Interval other, Boundary turn) =>
        other.Verdict is Verdict.Fail or Verdict.OutOfScope
        && (turn.PassesAbove ? other.To.Si > turn.Value.Si : other.From.Si < turn.Value.Si);

    private static void Range(Page page, Solution solution, Words words, Func<NumberValue, string> figure)
    {
        var question = solution.Question;
        page.Prose(words.Searched(question.Unknown.Name, figure(question.Low), figure(question.High)));
        var ends = solution.Intervals.Select(interval => words.FromTo(figure(interval.From), figure(interval.To))).ToList();
        var width = Math.Min(WidestRange, ends.Max(text => text.Length) + 2);
        page.Indented(() =>
        {
            foreach (var (text, interval) in ends.Zip(solution.Intervals))
            {
                page.Beside(
                    text,
                    width,
                    words.Name(interval.Verdict) + (interval.Causes.Count == 0 ? "" : $": {Causes(interval.Causes)}")
                );
            }
        });
        page.Prose(words.ScanLimit);
    }
}
