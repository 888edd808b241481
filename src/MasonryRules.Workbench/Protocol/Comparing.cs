namespace MasonryRules.Workbench.Protocol;

/// <summary>A request about two editions. When they are the same, its saved text is set against its unsaved text.</summary>
internal abstract record TwoEditionsRequest : ReportRequest
{
    public string Old { get; init; } = "";

    public string New { get; init; } = "";
}

internal sealed record RedlineRequest : TwoEditionsRequest;

internal sealed record RedlineResponse : ReportResponse;

internal sealed record CompareRequest : TwoEditionsRequest;

internal sealed record CompareResponse : ReportResponse;

internal sealed record ImpactRequest : TwoEditionsRequest
{
    /// <summary>The name of the table that is sent.</summary>
    public string File { get; init; } = "";

    public byte[] Content { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>Its decimal mark: <c>point</c> or <c>comma</c>. With any other text it is detected.</summary>
    public string Text { get; init; } = "";
}

internal sealed record ImpactResponse : ReportResponse;
