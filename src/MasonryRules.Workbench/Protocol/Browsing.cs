using MasonryRules.Operations.Forms;

namespace MasonryRules.Workbench.Protocol;

internal sealed record WordsRequest : Request;

internal sealed record WordsResponse : Response
{
    public IReadOnlyList<PageLanguage>? Languages { get; init; }
}

/// <summary>A language, and the words of the page's own controls in it.</summary>
internal sealed record PageLanguage(
    string Tag,
    string Name,
    IReadOnlyDictionary<string, string> Words,
    string Mark,
    IReadOnlyList<PageRegion> Regions
);

/// <summary>A region of a language, which has its words and may have another decimal mark.</summary>
internal sealed record PageRegion(string Tag, string Mark);

internal sealed record CatalogueRequest : Request;

internal sealed record CatalogueResponse : Response
{
    public string? Folder { get; init; }

    public IReadOnlyList<string>? Keywords { get; init; }

    public IReadOnlyList<string>? Functions { get; init; }

    public IReadOnlyList<ListedEdition>? Editions { get; init; }
}

internal sealed record ListedEdition(
    string Name,
    string Label,
    string? Parent,
    string? Country,
    bool IsInForce,
    bool IsOwn,
    bool IsBroken,
    string Description,
    IReadOnlyList<string?> Files,
    IReadOnlyList<Described> Provisions
);

internal sealed record CasesRequest : CaseRequest;

internal sealed record CasesResponse : Response
{
    public IReadOnlyList<FormState>? Cases { get; init; }
}

internal sealed record CoverageRequest : ReportRequest
{
    /// <summary>Whether every clause of the edition is wanted, and not only those that bear on the provision.</summary>
    public bool IsWhole { get; init; }
}

internal sealed record CoverageResponse : ReportResponse;

internal sealed record OpenRequest : Request
{
    /// <summary>The name of the case file that is sent.</summary>
    public string File { get; init; } = "";

    public byte[] Content { get; init; } = [];
}

internal sealed record OpenResponse : Response
{
    public FormState? Opened { get; init; }
}
