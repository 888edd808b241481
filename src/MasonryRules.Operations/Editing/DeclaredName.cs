using MasonryRules.Syntax;

namespace MasonryRules.Operations.Editing;

/// <summary>A name that rules declare.</summary>
/// <param name="Id">The name, where it is declared.</param>
/// <param name="Owner">The provision or record type that holds it; null outside them.</param>
/// <param name="Statement">The statement that declares it.</param>
/// <param name="Description">Its own, which for a choice is not its statement's.</param>
internal sealed record DeclaredName(NameExpr Id, string? Owner, Declaration Statement, Phrase Description)
{
    public string Name => Id.Name;

    /// <summary>False for a choice and for a parameter, which are only part of their statement.</summary>
    public bool IsStatement => ReferenceEquals(Id, Statement.Id);

    public NameSet Set => IsStatement ? NameSets.Of(Statement) : NameSet.Values;
}
