using MasonryRules.Analysis;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Data;

/// <summary>The JSON of <c>lint</c> and <c>test</c>.</summary>
internal static class ResultsJson
{
    public static string Lint(IReadOnlyList<string> editions, IReadOnlyList<Diagnostic> errors, Words words) =>
        Json.Document(json => Errors(json.Put("ok", errors.Count == 0).Put("editions", editions), "errors", errors, words));

    /// <param name="runs">Every example that ran.</param>
    /// <param name="errors">The errors of the editions whose examples could not run.</param>
    /// <param name="errataOnly">Whether to list only the figures that carry an erratum, and the examples that fail.</param>
    /// <param name="words">The language.</param>
    public static string Test(IReadOnlyList<ExampleRun> runs, IReadOnlyList<Diagnostic> errors, bool errataOnly, Words words) =>
        Json.Document(json =>
        {
            bool Wanted(FigureOutcome figure) => !errataOnly || figure.Syntax.Erratum is not null;
            json.Put("passed", runs.Count(run => run.Passed)).Put("failed", runs.Count(run => !run.Passed));
            json.Objects("examples", runs.Where(run => !run.Passed || run.Figures.Any(Wanted)), run =>
            {
                json.Put("provision", run.Provision)
                    .Put("title", run.Title)
                    .Put("description", words.Of(run.Example.Syntax.Description))
                    .Put("clause", run.Example.Syntax.Clause)
                    .Put("passed", run.Passed);
                json.Objects("figures", run.Figures.Where(Wanted), figure =>
                    json.Put("name", figure.Name)
                        .Put("kind", figure.Syntax.Keyword)
                        .Put("written", figure.Written)
                        .Put("computed", words.Of(figure.Computed))
                        .Put("agrees", figure.Agrees)
                        .Put("erratum", figure.Syntax.Erratum is { } cause ? words.Of(cause) : null)
                );
                Errors(json, "failures", run.Failures, words);
            });
            Errors(json, "errors", errors, words);
        });

    public static void Errors(Json json, string name, IReadOnlyList<Diagnostic> errors, Words words) =>
        json.Objects(name, errors, error =>
            json.Put("code", error.Code)
                .Put("file", error.File)
                .Put("line", error.Line)
                .Put("column", error.Column)
                .Put("message", words.Of(error.Problem.Message))
                .Put("fix", error.Problem.Fix is { } fix ? words.Of(fix) : null)
        );
}
