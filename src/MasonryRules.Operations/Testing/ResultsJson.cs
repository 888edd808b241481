using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Testing;

/// <summary>The JSON of <c>lint</c> and <c>test</c>.</summary>
internal static class ResultsJson
{
    public static string Lint(IReadOnlyList<string> editions, IReadOnlyList<Diagnostic> errors, Words words) =>
        Json.Document(json =>
        {
            json.Put("ok", errors.Count == 0).Put("editions", editions);
            ErrorsJson.Write(json, "errors", errors, words);
        });

    /// <param name="runs">Every example that ran.</param>
    /// <param name="errors">The errors of the editions whose examples could not run.</param>
    /// <param name="errataOnly">Whether to list only the figures that carry an erratum, and the examples that fail.</param>
    /// <param name="words">The language.</param>
    public static string Test(IReadOnlyList<ExampleRun> runs, IReadOnlyList<Diagnostic> errors, bool errataOnly, Words words) =>
        Json.Document(json =>
        {
            bool IsWanted(FigureOutcome figure) => !errataOnly || figure.Syntax.Erratum is not null;
            var listed = runs.Where(run => !run.Passed || run.Figures.Any(IsWanted));
            json.Put("passed", runs.Count(run => run.Passed))
                .Put("failed", runs.Count(run => !run.Passed))
                .Objects("examples", listed, run => Example(json, run, run.Figures.Where(IsWanted), words));
            ErrorsJson.Write(json, "errors", errors, words);
        });

    private static void Example(Json json, ExampleRun run, IEnumerable<FigureOutcome> figures, Words words)
    {
        json.Put("provision", run.Provision)
            .Put("title", run.Title)
            .Put("description", words.Of(run.Example.Syntax.Description))
            .Put("clause", run.Example.Syntax.Clause)
            .Put("passed", run.Passed)
            .Objects("figures", figures, figure => Figure(json, figure, words));
        ErrorsJson.Write(json, "failures", run.Failures, words);
    }

    private static void Figure(Json json, FigureOutcome figure, Words words) =>
        json.Put("name", figure.Name)
            .Put("kind", figure.Syntax.Keyword)
            .Put("written", figure.Written)
            .Put("computed", words.Of(figure.Computed))
            .Put("agrees", figure.Agrees)
            .Put("erratum", figure.Syntax.Erratum is { } cause ? words.Of(cause) : null);
}
