using MasonryRules.Operations.Forms;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Protocol;

/// <summary>What every request from the page holds. Nothing is kept between requests.</summary>
internal record Request
{
    public string Lang { get; init; } = "";

    /// <summary>The unsaved text of rule files, by their identifiers.</summary>
    public Dictionary<string, string?> Drafts { get; init; } = [];

    /// <summary>What was sent and this route does not read. The page sends the present case with every request.</summary>
    [JsonExtensionData]
    public Dictionary<string, JToken> Unread { get; } = [];
}

/// <summary>A request about the case in the form.</summary>
internal abstract record CaseRequest : Request
{
    public string Edition { get; init; } = "";

    public string Provision { get; init; } = "";

    public string Title { get; init; } = "";

    public JObject Inputs { get; init; } = [];

    public Dictionary<string, string?> Doubts { get; init; } = [];

    public Dictionary<string, string?> Claims { get; init; } = [];

    public FormState ToState() =>
        new()
        {
            Edition = Edition,
            Provision = Provision,
            Title = Title,
            Inputs = Inputs,
            Doubts = Doubts,
            Claims = Claims,
        };
}

/// <summary>A request that is answered with a report.</summary>
internal abstract record ReportRequest : CaseRequest
{
    /// <summary>The room for the report, in ems.</summary>
    public double Width { get; init; } = double.MaxValue;

    /// <summary>Asks for a file in this format, in place of a report to show.</summary>
    public string? Format { get; init; }

    /// <summary><c>summary</c> or <c>full</c>. Anything else gives a derivation as a calculation.</summary>
    public string? Detail { get; init; }
}

/// <summary>A request about a place in a rule file.</summary>
internal abstract record CursorRequest : CaseRequest
{
    /// <summary>The file's identifier.</summary>
    public string File { get; init; } = "";

    public int Line { get; init; }

    public int Column { get; init; }
}
