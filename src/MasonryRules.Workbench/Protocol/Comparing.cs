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

/// <summary>Its two editions are as those of a <see cref="TwoEditionsRequest"/>.</summary>
internal sealed record ImpactRequest : TableRequest
{
    public string Old { get; init; } = "";

    public string New { get; init; } = "";
}

internal sealed record ImpactResponse : ReportResponse;
