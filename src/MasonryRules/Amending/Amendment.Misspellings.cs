using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Amending;

// A misspelt replacement would be added as a new rule, and leave the old one in force with no sign of it.
internal sealed partial class Amendment
{
    /// <summary>The error for an added rule whose name is nearly an inherited one, unless some rule uses it.</summary>
    private Diagnostic? MisspeltReplacement(Addition addition)
    {
        var name = addition.Declaration.Name;
        var set = NameSets.Of(addition.Declaration);
        var inProvisions = Statements
            .OfType<ProvisionStatement>()
            .Where(provision => addition.Provision is null || provision.Name == addition.Provision)
            .SelectMany(provision => provision.Body)
            .ToList();
        var similar = Statements
            .Concat(inProvisions)
            .OfType<Declaration>()
            .Where(each => NameSets.Of(each) == set)
            // What a later release adds to the parent must not break an amendment that was written before it.
            .Where(each => each is not StepStatement { Added: not null })
            .FirstOrDefault(each => IsInherited(each) && Spelling.IsSlipFor(name, each.Name));
        if (similar is null)
        {
            return null;
        }

        // No formula can name a check or a requirement.
        var possibleUsers = addition.Provision is null ? Statements.Concat(inProvisions) : inProvisions;
        var isUsed = set != NameSet.Conditions && possibleUsers.Any(user => Dependencies.Mentions(user).Contains(name));
        return isUsed
            ? null
            : AmendmentMessages.NearlyInherited(name, similar.Name, PlaceOf(similar.Span)).At(addition.Declaration.Id.Span);
    }

    /// <summary>A declaration that replaces nothing, and the provision that it is added to, if any.</summary>
    private sealed record Addition(Declaration Declaration, string? Provision);
}
