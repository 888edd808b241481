namespace MasonryRules.Workbench.Protocol;

/// <summary>What every answer can hold. A member that is null is left out of its JSON.</summary>
internal record Response
{
    public IReadOnlyList<Fault>? Errors { get; init; }
}

/// <summary>A report to show, or a file to download.</summary>
internal abstract record ReportResponse : Response
{
    public string? Html { get; init; }

    /// <summary>The name to save <see cref="Content"/> under.</summary>
    public string? File { get; init; }

    public byte[]? Content { get; init; }
}

/// <summary>A stretch of a rule file, which is named by its identifier. Lines and columns count from 1.</summary>
internal sealed record Place(string File, int Line, int Column, int EndLine, int EndColumn);

/// <summary>An error, with the form's field or the place in a rule file that it is about.</summary>
internal sealed record Fault(string Code, string Message, string? Fix, string? Field, Place? Place);

internal sealed record Described(string Name, string Label, string Description);
