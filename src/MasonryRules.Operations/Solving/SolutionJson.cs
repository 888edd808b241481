using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>The JSON of <c>solve</c>: the solution and how it was found, followed by the members of the trace there.</summary>
internal sealed class SolutionJson(Json json, Solution solution)
{
    public static string Write(Solution solution, Language language, bool withRules = false) =>
        Json.Document(json => new SolutionJson(json, solution).Write(language, withRules));

    private static string Name(Verdict? verdict) => verdict is { } known ? Verdicts.Write(known) : "refused";

    private static string PassingSide(VerdictTurn turn) => turn.PassesAbove ? "above" : "below";

    private void Write(Language language, bool withRules)
    {
        Entry("solution", solution.Value).Object("search", _ => Search());
        if (solution.Trace is { } trace)
        {
            TraceJson.Members(json, trace, language, withRules);
        }
        else
        {
            json.Put("provision", solution.Problem.Provision.FullName)
                .Put("title", solution.Problem.Title?.Translations[0].Text)
                .Warnings(solution.Warnings, language)
                .Confirm(solution.Confirmations, language);
        }
    }

    private void Search()
    {
        var problem = solution.Problem;
        var turn = solution.Turn;
        json.Put("input", problem.Unknown.Name).Put("finding", Json.Word(solution.Outcome));
        Entry("low", problem.Low);
        Entry("high", problem.High);
        Entry("step", problem.Step);
        Entry("boundary", turn?.Value)
            .Put("passes", turn is null ? null : PassingSide(turn))
            .Put("beyond", turn is null ? null : Name(turn.Beyond.Verdict))
            .Put("causes", turn?.Beyond.Causes ?? [])
            .Objects("intervals", solution.Intervals, interval =>
            {
                Entry("from", interval.From);
                Entry("to", interval.To).Put("verdict", Name(interval.Verdict)).Put("causes", interval.Causes);
            });
    }

    private Json Entry(string name, NumberValue? value) =>
        value is null
            ? json.Put(name, (string?)null)
            : json.Object(name, _ => json.Entry(new(value, solution.Problem.Unknown.Type)));
}
