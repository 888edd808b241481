using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>A rule's identity: its provision, or null outside them, and its name within its set.</summary>
internal sealed record RuleId(string? Provision, NameSet Set, string Name)
{
    public static RuleId Of(string? provision, Declaration declaration) =>
        new(provision, NameSets.Of(declaration), declaration.Name);

    public override string ToString() => Provision is null ? Name : $"{Provision}.{Name}";
}
