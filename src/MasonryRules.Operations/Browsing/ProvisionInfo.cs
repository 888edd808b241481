using MasonryRules.Semantics;

namespace MasonryRules;

/// <summary>A provision in a list. Immutable.</summary>
public sealed class ProvisionInfo
{
    private readonly Provision provision;

    internal ProvisionInfo(Provision provision) => this.provision = provision;

    /// <summary>Its name in its edition, such as <c>storey</c>.</summary>
    public string Name => provision.Name;

    /// <summary>The name to run it by, such as <c>cirsoc103@2006/storey</c>.</summary>
    public string FullName => provision.FullName;

    /// <summary>Its short name for a reader; its <see cref="Name"/> when the rules give it none.</summary>
    public Phrase Label => provision.Syntax.Naming.Label ?? Phrase.Verbatim(Name);

    /// <summary>What it does.</summary>
    public Phrase Description => provision.Syntax.Description;
}
