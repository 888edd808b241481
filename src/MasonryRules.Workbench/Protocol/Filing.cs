namespace MasonryRules.Workbench.Protocol;

internal sealed record ReadRequest : Request
{
    /// <summary>The file's identifier.</summary>
    public string File { get; init; } = "";
}

/// <summary>A file that is not there has neither text nor version.</summary>
internal sealed record ReadResponse : Response
{
    public string? Text { get; init; }

    public string? Version { get; init; }

    public bool? IsOwn { get; init; }
}

internal sealed record SaveRequest : Request
{
    /// <summary>The file's identifier.</summary>
    public string File { get; init; } = "";

    public string Text { get; init; } = "";

    /// <summary>The version that the text came from; null for a new file.</summary>
    public string? Version { get; init; }
}

internal sealed record SaveResponse : Response
{
    public string? Version { get; init; }

    /// <summary>Given with errors: whether the file changed on disk.</summary>
    public bool? IsConflict { get; init; }
}

/// <summary>Its edition is the one to amend.</summary>
internal sealed record AmendRequest : CursorRequest
{
    /// <summary>The new edition.</summary>
    public string Name { get; init; } = "";
}

internal sealed record AmendResponse : Response
{
    public string? Edition { get; init; }

    /// <summary>The identifier of its first file.</summary>
    public string? File { get; init; }
}
