namespace MasonryRules.Workbench.Protocol;

internal sealed record AuditRequest : ReportRequest;

internal sealed record AuditResponse : ReportResponse
{
    public IReadOnlyList<ClaimableStep>? Steps { get; init; }

    public IReadOnlyList<Described>? Verdicts { get; init; }

    /// <summary>By the paths of their steps.</summary>
    public IReadOnlyDictionary<string, ShownMark>? Marks { get; init; }
}

internal sealed record ClaimableStep(string Path, string Label, string? Symbol, string Description, string Unit);

/// <summary><paramref name="Tone"/> is its style on the page: <c>good</c>, <c>doubt</c> or <c>bad</c>.</summary>
internal sealed record ShownMark(string Tone, string Word);

internal sealed record VerifyRequest : ReportRequest
{
    /// <summary>The name of the trace that is sent.</summary>
    public string File { get; init; } = "";

    public byte[] Content { get; init; } = [];
}

internal sealed record VerifyResponse : ReportResponse;
