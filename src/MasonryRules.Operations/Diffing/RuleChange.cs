using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

internal enum ChangeKind
{
    Changed,
    Added,
    Removed,

    /// <summary>Only a clause, a page, a description, a caveat, a usual range or the reason for an added check differs.</summary>
    Reworded,
}

/// <summary>One rule as two editions have it. An input that is shared is given as it is declared.</summary>
internal sealed record RuleChange(RuleId Id, ChangeKind Kind, Declaration? Old, Declaration? New)
{
    /// <summary>The new form of the rule, or the old one if it was removed.</summary>
    public Declaration Either => New ?? Old!;

    /// <summary>For a table that both have with the same keys, the cells that differ.</summary>
    public IReadOnlyList<CellChange> Cells { get; init; } = [];

    /// <summary>The checks and requirements that it can affect, in either edition.</summary>
    public IReadOnlyList<string> Affects { get; init; } = [];
}
