using MasonryRules.Syntax;

namespace MasonryRules.Comparing;

internal enum ChangeKind
{
    Changed,
    Added,
    Removed,

    /// <summary>Only a clause, a description, a caveat, a usual range or the reason for an added check differs.</summary>
    Reworded,
}

/// <summary>A rule's identity: its provision, or null outside them, and its name within its set.</summary>
internal sealed record RuleId(string? Provision, NameSet Set, string Name)
{
    public static RuleId Of(string? provision, Declaration declaration) =>
        new(provision, NameSets.Of(declaration), declaration.Name);

    public override string ToString() => Provision is null ? Name : $"{Provision}.{Name}";
}

/// <summary>One rule as two editions have it. An input that is shared is given as it is declared.</summary>
internal sealed record RuleChange(RuleId Id, ChangeKind Kind, Declaration? Old, Declaration? New)
{
    public Declaration Either => New ?? Old!;

    /// <summary>For a table that both have with the same keys, the cells that differ.</summary>
    public IReadOnlyList<CellChange> Cells { get; init; } = [];

    /// <summary>The checks and requirements that it can affect, in either edition.</summary>
    public IReadOnlyList<string> Affects { get; init; } = [];
}
