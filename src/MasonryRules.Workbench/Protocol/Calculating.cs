using MasonryRules.Operations.Forms;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Protocol;

internal sealed record CalculateRequest : ReportRequest
{
    /// <summary>The identifier of the rule file that is open in the editor, if any.</summary>
    public string File { get; init; } = "";
}

internal sealed record CalculateResponse : ReportResponse
{
    /// <summary>The errors of the rules that are being edited, whether or not they stop this case.</summary>
    public IReadOnlyList<Fault>? Problems { get; init; }

    public IReadOnlyList<FormField>? Fields { get; init; }

    public string? Verdict { get; init; }

    public IReadOnlyList<FieldWarning> Warnings { get; init; } = [];

    /// <summary>Where each step is written, by the identifier of its element in the HTML.</summary>
    public IReadOnlyDictionary<string, Place?>? Places { get; init; }
}

internal sealed record FieldWarning(string Field, string Message);

/// <summary>Its format may also be <c>case</c> or <c>json-with-rules</c>.</summary>
internal sealed record DownloadRequest : ReportRequest;

internal sealed record DownloadResponse : ReportResponse;

internal sealed record SolveRequest : ReportRequest
{
    /// <summary>The input to find.</summary>
    public string Name { get; init; } = "";

    public string Low { get; init; } = "";

    public string High { get; init; } = "";

    public string Step { get; init; } = "";
}

internal sealed record SolveResponse : ReportResponse
{
    /// <summary>The solution, as its field would hold it.</summary>
    public JToken? Value { get; init; }
}
