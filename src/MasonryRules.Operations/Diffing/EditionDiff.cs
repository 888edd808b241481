using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>What differs in meaning between two editions, whether or not one amends the other.</summary>
internal sealed class EditionDiff
{
    public EditionDiff(RuleSelection old, RuleSelection @new)
    {
        Old = old;
        New = @new;
        var oldRules = RulesOf(old, other: @new);
        var newRules = RulesOf(@new, other: old);
        Changes =
        [
            .. SequenceAlignment
                .Keys(oldRules.Keys, newRules.Keys)
                .Select(id => Between(id, oldRules.GetValueOrDefault(id), newRules.GetValueOrDefault(id)))
                .OfType<RuleChange>(),
        ];
    }

    public RuleSelection Old { get; }

    public RuleSelection New { get; }

    public IReadOnlyList<RuleChange> Changes { get; }

    public CoverageDiff Coverage => field ??= new(Old, New);

    /// <summary>The changes that are more than rewordings.</summary>
    public IEnumerable<RuleChange> ChangesInMeaning => Changes.Where(change => change.Kind != ChangeKind.Reworded);

    /// <summary>A rule's identity in the old edition. Two provisions that are compared go by the new one's name.</summary>
    public RuleId InOld(RuleId id) => WithProvisionRenamed(id, New.Provision?.Name, Old.Provision?.Name);

    private static RuleId WithProvisionRenamed(RuleId id, string? from, string? to)
    {
        if (from is null)
        {
            return id;
        }

        if (id.Provision == from)
        {
            return id with { Provision = to };
        }

        return id.Set == NameSet.Provisions && id.Name == from ? id with { Name = to! } : id;
    }

    private static IEnumerable<Declaration> Members(Provision provision) =>
        [.. provision.Signature.Inputs.Select(input => input.Syntax), .. provision.Steps.Select(step => step.Syntax)];

    /// <summary>
    /// Shared rules first. A provision that the other side lacks comes without its members, and stands for them.
    /// </summary>
    private static IEnumerable<(RuleId Id, Declaration Rule)> AllRules(RuleSelection side, RuleSelection other)
    {
        foreach (var rule in side.Edition.Statements.OfType<Declaration>().OrderBy(rule => rule is ProvisionStatement))
        {
            yield return (RuleId.Of(null, rule), rule);
            var nameInOther = rule.Name == side.Provision?.Name ? other.Provision?.Name : rule.Name;
            if (rule is ProvisionStatement && other.Edition.Find(nameInOther!) is not null)
            {
                foreach (var member in Members(side.Edition.Find(rule.Name)!))
                {
                    yield return (RuleId.Of(rule.Name, member), member);
                }
            }
        }
    }

    /// <summary>One side's provision with all that it uses, and what the other side's uses from outside itself.</summary>
    private static HashSet<RuleId> UsedByEither(RuleSelection side, RuleSelection other)
    {
        var otherName = other.Provision!.Name;
        var usedByOther = other.Dependencies.UsedBy(otherName).Where(id => id.Provision != otherName && id.Name != otherName);
        return [.. side.Dependencies.UsedBy(side.Provision!.Name), .. usedByOther];
    }

    /// <summary>The rules of one side that are to be compared, by their identity in the new edition.</summary>
    private Dictionary<RuleId, Declaration> RulesOf(RuleSelection side, RuleSelection other)
    {
        var isOld = ReferenceEquals(side, Old);
        var wanted = side.Provision is null ? null : UsedByEither(side, other);
        var rules = new Dictionary<RuleId, Declaration>();
        foreach (var (id, rule) in AllRules(side, other))
        {
            if (wanted is null || wanted.Contains(id))
            {
                rules.TryAdd(isOld ? WithProvisionRenamed(id, Old.Provision?.Name, New.Provision?.Name) : id, rule);
            }
        }

        return rules;
    }

    /// <summary>Null when the rule is the same in both.</summary>
    private RuleChange? Between(RuleId id, Declaration? old, Declaration? @new)
    {
        if (old is null || @new is null)
        {
            return new(id, old is null ? ChangeKind.Added : ChangeKind.Removed, old, @new) { Affects = AffectedChecks(id) };
        }

        var cells =
            old is TableStatement && @new is TableStatement
                ? CellChange.Between(Old.Edition.Tables[old.Name], New.Edition.Tables[old.Name])
                : [];
        if (cells.Count > 0 || RuleKeys.Meaning(old, Old.Canonical) != RuleKeys.Meaning(@new, New.Canonical))
        {
            return new(id, ChangeKind.Changed, old, @new) { Cells = cells, Affects = AffectedChecks(id) };
        }

        var isWordedAlike = RuleKeys.Wording(old, Old.Canonical).SequenceEqual(RuleKeys.Wording(@new, New.Canonical));
        return isWordedAlike ? null : new(id, ChangeKind.Reworded, old, @new);
    }

    private List<string> AffectedChecks(RuleId id) =>
        [.. New.Dependencies.ChecksOn(id, New.Provision?.Name).Union(Old.Dependencies.ChecksOn(InOld(id), Old.Provision?.Name))];
}
