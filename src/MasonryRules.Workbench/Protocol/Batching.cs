using MasonryRules.Operations.Forms;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Protocol;

/// <summary>A request that sends a table of walls, and says how to read it.</summary>
internal abstract record TableRequest : ReportRequest
{
    /// <summary>The name of the table that is sent.</summary>
    public string File { get; init; } = "";

    public byte[] Content { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>Its decimal mark: <c>point</c> or <c>comma</c>. With any other text it is detected.</summary>
    public string Text { get; init; } = "";

    /// <summary>A table to join to it.</summary>
    public SentTable? Second { get; init; }

    /// <summary>As a mapping's file has it.</summary>
    public JObject? Mapping { get; init; }

    /// <summary>The inputs for all rows, as they are typed.</summary>
    public Dictionary<string, string?> Values { get; init; } = [];
}

internal sealed record SentTable
{
    public string File { get; init; } = "";

    public byte[] Content { get; init; } = [];

    public string? Sheet { get; init; }
}

/// <summary>Its format may also be <c>mapping</c>.</summary>
internal sealed record BatchRequest : TableRequest
{
    /// <summary>Asks for this row's derivation, in place of all the walls.</summary>
    public int? Row { get; init; }
}

internal sealed record BatchResponse : ReportResponse
{
    public IReadOnlyList<FormField>? Fields { get; init; }

    /// <summary>The names of the fields that the table gives.</summary>
    public IReadOnlyList<string>? InColumns { get; init; }

    public IReadOnlyList<string>? Sheets { get; init; }

    public IReadOnlyList<ShownColumn>? Columns { get; init; }

    public IReadOnlyList<ShownWall>? Walls { get; init; }

    /// <summary>What the engineer must confirm for these walls.</summary>
    public IReadOnlyList<string>? ToConfirm { get; init; }

    /// <summary>How the file was read, and the caveats of the rules.</summary>
    public IReadOnlyList<string>? Notes { get; init; }
}

/// <summary><paramref name="Name"/> is what a mapping calls it.</summary>
internal sealed record ShownColumn(string Letters, string Title, string Name, string? Input, string Use);

/// <summary><paramref name="Verdict"/> is the English word that spreadsheets have.</summary>
internal sealed record ShownWall(int Row, string Label, string Verdict, double? Utilisation, string? Governing, string Remarks)
{
    public string? GoverningLabel { get; init; }
}

internal sealed record OpenMappingRequest : Request
{
    /// <summary>The name of the mapping's file that is sent.</summary>
    public string File { get; init; } = "";

    public byte[] Content { get; init; } = [];
}

internal sealed record OpenMappingResponse : Response
{
    public JObject? Mapping { get; init; }
}
