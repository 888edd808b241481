using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Results;

/// <summary>Errors, as the JSON of every job gives them.</summary>
internal static class ErrorsJson
{
    public static void Write(Json json, string name, IReadOnlyList<Diagnostic> errors, Words words) =>
        json.Objects(name, errors, error =>
            json.Put("code", error.Code)
                .Put("file", error.File)
                .Put("line", error.Line)
                .Put("column", error.Column)
                .Put("message", words.Of(error.Problem.Message))
                .Put("fix", error.Problem.Fix is { } fix ? words.Of(fix) : null)
        );
}
