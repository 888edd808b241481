using MasonryRules.Checking;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Comparing;

/// <summary>The old provision with one change made in it, and any others that it cannot stand without. Null rules if none would load.</summary>
internal sealed record IsolatedChange(IReadOnlyList<RuleChange> Changes, RuleSelection? Rules);

/// <summary>Makes each change between two provisions by itself, in a copy of the old edition that is checked again.</summary>
internal sealed class ChangeIsolator
{
    /// <summary>Each costs a check of the edition. What further ones do stays in the remainder.</summary>
    public const int MostChanges = 100;

    private const int MostRounds = 4;

    private readonly EditionDiff diff;
    private readonly Dictionary<RuleId, RuleChange> changes;

    private ChangeIsolator(EditionDiff diff) =>
        (this.diff, changes) = (
            diff,
            diff.Changes.Where(change => change.Kind != ChangeKind.Reworded).ToDictionary(change => change.Id)
        );

    public static List<IsolatedChange> Of(EditionDiff diff)
    {
        var isolation = new ChangeIsolator(diff);

        // A new value or table does nothing until a rule uses it, and an old one nothing once no rule does.
        var all = isolation.changes.Values;
        var serving = all.SelectMany(change =>
                isolation
                    .Needs(change)
                    .Where(other => other.Kind == ChangeKind.Added)
                    .Concat(isolation.Needed(change).Where(other => other.Kind == ChangeKind.Removed))
            )
            .ToHashSet();
        var alone = all.Where(change => !serving.Contains(change))
            .Take(MostChanges)
            .Select(change => isolation.Together([change]))
            .DistinctBy(each =>
                string.Join(' ', each.Changes.Select(change => $"{change.Id.Set}{change.Id}").Order(StringComparer.Ordinal))
            )
            .ToList();

        // Two sides of a check that both change their unit, say, only stand together.
        var unstable = alone.FindAll(each => each.Rules is null);
        return
            unstable.Count > 1
            && isolation.Together([.. unstable.SelectMany(each => each.Changes)]) is { Rules: not null } together
            ? [.. alone.Except(unstable), together]
            : alone;
    }

    private static List<Statement> Put(IEnumerable<Statement> statements, RuleId id, Declaration? rule)
    {
        var result = statements.ToList();
        var at = result.FindIndex(each => each is Declaration other && other.Name == id.Name && NameSets.Of(other) == id.Set);
        result.RemoveRange(Math.Max(at, 0), at < 0 ? 0 : 1);

        // A shared input is another provision's own statement, and the checker tells statements apart by reference.
        result.InsertRange(at < 0 ? result.Count : at, rule is null ? [] : [rule with { }]);
        return result;
    }

    /// <summary>The changes that the new form of a rule names. A new provision brings all that is in it.</summary>
    private IEnumerable<RuleChange> Needs(RuleChange change) => (
            change.New is null ? []
            : change.New is ProvisionStatement ? diff.New.Influence.Under(change.Id.Name)
            : diff.New.Influence.Named(change.Id)
        ).Where(id => id != change.Id).Select(changes.GetValueOrDefault).OfType<RuleChange>();

    private IEnumerable<RuleChange> Needed(RuleChange change) =>
        change.Old is null
            ? []
            : changes.Values.Where(other => diff.Old.Influence.Named(diff.InOld(change.Id)).Contains(diff.InOld(other.Id)));

    private IsolatedChange Together(IReadOnlyList<RuleChange> first)
    {
        List<RuleChange> group = [.. first];
        for (var round = 0; round < MostRounds; round++)
        {
            for (var at = 0; at < group.Count; at++)
            {
                group.AddRange([.. Needs(group[at]).Where(other => other.Kind == ChangeKind.Added).Except(group)]);
            }

            if (Apply(group) is { } rules)
            {
                return new(group, rules);
            }

            // Its units or its type changed, so what it uses and what uses it must change with it.
            group.AddRange([
                .. changes
                    .Values.Where(other =>
                        group.Exists(member =>
                            Needs(member).Contains(other) || Needs(other).Concat(Needed(other)).Contains(member)
                        )
                    )
                    .Except(group),
            ]);
        }

        return new(first, null);
    }

    private RuleSelection? Apply(List<RuleChange> group)
    {
        var (old, statements) = (
            diff.Old.Edition,
            diff.Old.Edition.Statements.Where(statement => statement is not ExampleStatement).ToList()
        );
        foreach (var change in group)
        {
            var id = diff.InOld(change.Id);
            statements = id.Provision is null
                ? Put(statements, id, change.New)
                : statements.ConvertAll(each =>
                    each is ProvisionStatement provision && provision.Name == id.Provision
                        ? provision with
                        {
                            Body = Put(provision.Body, id, change.New),
                        }
                        : each
                );
        }

        var used = old.Used.Concat(diff.New.Edition.Used).ToList();
        var edition = Checker.Recheck(old, statements, (name, at) =>
            used.Find(each => each.Name == name) is { } found ? new(found) : new(EditionMessages.UnknownEdition(name, []).At(at))
        );
        return edition.IsOk ? new(edition.Value, edition.Value.Find(diff.Old.Provision!.Name)) : null;
    }
}
