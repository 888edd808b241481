using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Jobs;

/// <summary>A request from the page. Each job reads the members that it needs. The server keeps nothing between requests.</summary>
internal sealed record Ask
{
    public string Lang { get; init; } = "";

    /// <summary>The unsaved text of rule files, by their identifiers.</summary>
    public Dictionary<string, string?> Drafts { get; init; } = [];

    public string Edition { get; init; } = "";

    public string Provision { get; init; } = "";

    public string? Title { get; init; }

    public JObject Inputs { get; init; } = [];

    /// <summary>What a case file had for each number whose point was in doubt, by its path. The form shows it as it was read.</summary>
    public Dictionary<string, string?> Doubts { get; init; } = [];

    /// <summary>Someone's own figures, by the paths of their steps.</summary>
    public Dictionary<string, string?> Claims { get; init; } = [];

    /// <summary>The room for a report, in ems.</summary>
    public double Width { get; init; } = double.MaxValue;

    /// <summary>Asks for a file in this format, in place of a report to show.</summary>
    public string? Format { get; init; }

    /// <summary>A rule file's identifier, or the name of a file that is sent.</summary>
    public string File { get; init; } = "";

    public int Line { get; init; }

    public int Column { get; init; }

    public string Text { get; init; } = "";

    public string? Version { get; init; }

    /// <summary>A file that is sent.</summary>
    public byte[] Content { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>The input to solve for, or a draft's edition.</summary>
    public string Name { get; init; } = "";

    public string Low { get; init; } = "";

    public string High { get; init; } = "";

    public string Step { get; init; } = "";

    public string Old { get; init; } = "";

    public string New { get; init; } = "";
}
