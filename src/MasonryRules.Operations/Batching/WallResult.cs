using MasonryRules.Semantics;

namespace MasonryRules;

/// <summary>What a provision makes of one wall of a table. Immutable.</summary>
public sealed class WallResult
{
    private readonly Provision provision;

    internal WallResult(int row, string label, CaseResult outcome, Phrase remarks, Provision provision)
    {
        this.provision = provision;
        Row = row;
        Label = label;
        Outcome = outcome;
        Remarks = remarks;
    }

    /// <summary>Its row, as a spreadsheet numbers it. For a wall with load cases, that of the worst.</summary>
    public int Row { get; }

    /// <summary>What names it.</summary>
    public string Label { get; }

    /// <summary>Its verdict, utilisation and governing check. It has no verdict if its row has errors.</summary>
    public CaseResult Outcome { get; }

    /// <summary>What a reader calls its governing check; null when it has none.</summary>
    public Phrase? GoverningLabel => Outcome.Governing is { } path ? PathLabels.OfCheck(provision, path) : null;

    /// <summary>Its errors, why it is out of scope, and its warnings. Empty when it has none.</summary>
    public Phrase Remarks { get; }
}
