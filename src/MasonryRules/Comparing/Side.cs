using MasonryRules.Checking;

namespace MasonryRules.Comparing;

/// <summary>One side of a comparison: an edition, and the provision of it that is wanted, if only one is.</summary>
internal sealed record Side(Edition Edition, Provision? Only = null)
{
    public string Name { get; init; } = Only?.FullName ?? Edition.Name;

    public Meaning Meaning { get; } = new(Edition);

    public Influence Influence => field ??= new(Edition);
}
