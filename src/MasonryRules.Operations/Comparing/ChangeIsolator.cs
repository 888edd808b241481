using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Comparing;

/// <summary>The old provision with one change made in it.</summary>
/// <param name="Changes">The change, and then those that it cannot stand without.</param>
/// <param name="Rules">The provision with these made; null when it would have errors.</param>
internal sealed record IsolatedChange(IReadOnlyList<RuleChange> Changes, RuleSelection? Rules);

/// <summary>Makes each change between two provisions by itself, in a copy of the old edition that is checked again.</summary>
internal sealed class ChangeIsolator
{
    /// <summary>Each costs a check of the whole edition. What further ones do is counted as interaction.</summary>
    public const int MostChanges = 100;

    /// <summary>How often a group of changes that has errors is tried, each time with its neighbours added.</summary>
    private const int MostRounds = 4;

    private readonly EditionDiff diff;
    private readonly Dictionary<RuleId, RuleChange> changes;

    private ChangeIsolator(EditionDiff diff)
    {
        this.diff = diff;
        changes = diff.ChangesInMeaning.ToDictionary(change => change.Id);
    }

    public static List<IsolatedChange> Of(EditionDiff diff) => new ChangeIsolator(diff).IsolateAll();

    /// <summary>The same for the same changes in any order.</summary>
    private static string GroupKey(IsolatedChange group) =>
        string.Join(' ', group.Changes.Select(change => $"{change.Id.Set}{change.Id}").Order(StringComparer.Ordinal));

    /// <summary>The statements with a rule replaced, added at the end, or, if it is null, removed.</summary>
    private static List<Statement> WithRule(IEnumerable<Statement> statements, RuleId id, Declaration? rule)
    {
        var result = statements.ToList();
        var at = result.FindIndex(each => each is Declaration other && other.Name == id.Name && NameSets.Of(other) == id.Set);
        if (at >= 0)
        {
            result.RemoveAt(at);
        }

        if (rule is not null)
        {
            // A copy, since a shared input is another provision's own statement, and the checker tells them apart by reference.
            result.Insert(at >= 0 ? at : result.Count, rule with { });
        }

        return result;
    }

    private List<IsolatedChange> IsolateAll()
    {
        var supporting = changes.Values.SelectMany(SupportingChanges).ToHashSet();
        var isolated = changes
            .Values.Where(change => !supporting.Contains(change))
            .Take(MostChanges)
            .Select(change => Isolate([change]))
            .DistinctBy(GroupKey)
            .ToList();

        // Those that fail alone may stand together, as when both sides of a check change their unit.
        var failed = isolated.FindAll(each => each.Rules is null);
        if (failed.Count > 1 && Isolate([.. failed.SelectMany(each => each.Changes)]) is { Rules: not null } together)
        {
            return [.. isolated.Except(failed), together];
        }

        return isolated;
    }

    /// <summary>
    /// The added rules that a change starts to use, and the removed ones that it used. They are not tried alone: a new value
    /// or table does nothing until a rule uses it, and an old one nothing once no rule does.
    /// </summary>
    private IEnumerable<RuleChange> SupportingChanges(RuleChange change) =>
        AdditionsUsedBy(change).Concat(UsedByOldForm(change).Where(other => other.Kind == ChangeKind.Removed));

    private IEnumerable<RuleChange> AdditionsUsedBy(RuleChange change) =>
        UsedByNewForm(change).Where(other => other.Kind == ChangeKind.Added);

    /// <summary>The changed rules that the new form of a rule names. A new provision brings all that is in it.</summary>
    private IEnumerable<RuleChange> UsedByNewForm(RuleChange change)
    {
        if (change.New is null)
        {
            return [];
        }

        var dependencies = diff.New.Dependencies;
        var used = change.New is ProvisionStatement ? dependencies.UsedBy(change.Id.Name) : dependencies.NamedBy(change.Id);
        return used.Where(id => id != change.Id).Select(changes.GetValueOrDefault).OfType<RuleChange>();
    }

    private IEnumerable<RuleChange> UsedByOldForm(RuleChange change) =>
        change.Old is null
            ? []
            : changes.Values.Where(other => diff.Old.Dependencies.NamedBy(diff.InOld(change.Id)).Contains(diff.InOld(other.Id)));

    private bool AreNeighbours(RuleChange member, RuleChange other) =>
        UsedByNewForm(member).Contains(other) || UsedByNewForm(other).Contains(member) || UsedByOldForm(other).Contains(member);

    /// <summary>Makes some changes, with as few others as it takes for the edition to have no errors.</summary>
    private IsolatedChange Isolate(IReadOnlyList<RuleChange> wanted)
    {
        List<RuleChange> group = [.. wanted];
        for (var round = 0; round < MostRounds; round++)
        {
            // The group grows as it is read, since an added rule may use further ones.
            for (var at = 0; at < group.Count; at++)
            {
                var additions = AdditionsUsedBy(group[at]).Except(group).ToList();
                group.AddRange(additions);
            }

            if (Apply(group) is { } rules)
            {
                return new(group, rules);
            }

            // Some unit or type changed, so what the group uses and what uses it must change with it.
            var neighbours = changes.Values.Where(other => group.Exists(member => AreNeighbours(member, other)));
            group = [.. group, .. neighbours.Except(group)];
        }

        return new(wanted, null);
    }

    /// <summary>The old provision with some changes made. Null when its edition then has errors.</summary>
    private RuleSelection? Apply(List<RuleChange> group)
    {
        var statements = diff.Old.Edition.Statements.Where(statement => statement is not ExampleStatement).ToList();
        foreach (var change in group)
        {
            statements = WithChange(statements, change);
        }

        var edition = Checker.Recheck(diff.Old.Edition, statements, FindUsedEdition);
        return edition.IsOk ? new(edition.Value, edition.Value.Find(diff.Old.Provision!.Name)) : null;
    }

    private List<Statement> WithChange(List<Statement> statements, RuleChange change)
    {
        var id = diff.InOld(change.Id);
        if (id.Provision is null)
        {
            return WithRule(statements, id, change.New);
        }

        return statements.ConvertAll(statement =>
            statement is ProvisionStatement provision && provision.Name == id.Provision
                ? provision with { Body = WithRule(provision.Body, id, change.New) }
                : statement
        );
    }

    private Result<Edition> FindUsedEdition(string name, Span at)
    {
        var found = diff.Old.Edition.Used.Concat(diff.New.Edition.Used).FirstOrDefault(edition => edition.Name == name);
        return found is null ? new(EditionMessages.UnknownEdition(name, []).At(at)) : new(found);
    }
}
