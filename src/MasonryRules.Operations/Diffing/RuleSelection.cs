using MasonryRules.Semantics;

namespace MasonryRules.Operations.Diffing;

/// <summary>One side of a comparison: an edition, and the provision of it that is wanted, if only one is.</summary>
internal sealed record RuleSelection(Edition Edition, Provision? Provision = null)
{
    public string Name { get; init; } = Provision?.FullName ?? Edition.Name;

    public CanonicalForm Canonical { get; } = new(Edition);

    public CheckDependencies Dependencies => field ??= new(Edition);
}
