using MasonryRules.Analysis;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Diffing;

/// <summary>
/// One condition to confirm as two editions have it, under each clause that asks for it. With no <paramref name="Provision"/>,
/// it holds for the whole edition.
/// </summary>
internal sealed record ConfirmChange(string? Provision, ChangeKind Kind, List<Confirmation> Old, List<Confirmation> New);

internal sealed record ClauseChange(ChangeKind Kind, SourceClause? Old, SourceClause? New)
{
    public SourceClause Either => New ?? Old!;
}

/// <summary>
/// What two editions leave differently to the engineer, and the clauses that they list differently. No result depends on
/// either, so they are kept apart from the rules that a comparison changes one by one.
/// </summary>
internal sealed class CoverageDiff(RuleSelection old, RuleSelection @new)
{
    public IReadOnlyList<ConfirmChange> Confirms { get; } = ConfirmsBetween(old, @new);

    public IReadOnlyList<ClauseChange> Clauses { get; } = ClausesBetween(old, @new);

    public IEnumerable<ChangeKind> Kinds => Confirms.Select(each => each.Kind).Concat(Clauses.Select(each => each.Kind));

    private static List<ConfirmChange> ConfirmsBetween(RuleSelection old, RuleSelection @new)
    {
        var before = ConfirmsOf(old, @new.Provision?.Name);
        var after = ConfirmsOf(@new, @new.Provision?.Name);
        var changes = new List<ConfirmChange>();
        foreach (var key in SequenceAlignment.Keys(before.Select(each => each.Key), after.Select(each => each.Key)))
        {
            HashSet<string> Conditions(IEnumerable<ConfirmStatement> all, RuleSelection side) =>
                [.. all.Select(each => side.Canonical.Of(each.When))];
            HashSet<(Phrase, string?, string?)> Wording(IEnumerable<ConfirmStatement> all) =>
                [.. all.Select(each => (each.Text, each.Clause, each.Page))];

            ChangeKind? kind =
                !before.Contains(key) ? ChangeKind.Added
                : !after.Contains(key) ? ChangeKind.Removed
                : !Conditions(before[key], old).SetEquals(Conditions(after[key], @new)) ? ChangeKind.Changed
                : !Wording(before[key]).SetEquals(Wording(after[key])) ? ChangeKind.Reworded
                : null;
            if (kind is { } found)
            {
                var stated = Confirmation.Stated(before[key], old.Edition);
                changes.Add(new(key.Provision, found, stated, Confirmation.Stated(after[key], @new.Edition)));
            }
        }

        return changes;
    }

    /// <summary>Two provisions that are compared go by the new one's name.</summary>
    private static ILookup<ConfirmKey, ConfirmStatement> ConfirmsOf(RuleSelection side, string? newName)
    {
        var used = side.Provision is null ? null : side.Dependencies.UsedBy(side.Provision.Name);
        var inProvisions = side
            .Edition.Provisions.Where(provision => used?.Contains(RuleId.Of(null, provision.Syntax)) ?? true)
            .SelectMany(
                provision => provision.Confirms,
                (owner, confirm) => (Owner: owner.Name == side.Provision?.Name ? newName : owner.Name, confirm.Syntax)
            );
        return side
            .Edition.Confirms.Select(confirm => (Owner: (string?)null, Syntax: confirm))
            .Concat(inProvisions)
            .ToLookup(each => new ConfirmKey(each.Owner, each.Syntax.Text.English), each => each.Syntax);
    }

    private static List<ClauseChange> ClausesBetween(RuleSelection old, RuleSelection @new)
    {
        static IEnumerable<string> Wanted(RuleSelection side) =>
            new ClauseIndex(side.Edition, side.Provision).Clauses.Select(clause => clause.Syntax.Number);

        var before = old.Edition.Clauses.ToDictionary(clause => clause.Syntax.Number);
        var after = @new.Edition.Clauses.ToDictionary(clause => clause.Syntax.Number);
        return
        [
            .. SequenceAlignment
                .Keys(Wanted(old), Wanted(@new))
                .Select(number => Between(before.GetValueOrDefault(number), after.GetValueOrDefault(number)))
                .OfType<ClauseChange>(),
        ];
    }

    private static ClauseChange? Between(SourceClause? old, SourceClause? @new)
    {
        if (old is null || @new is null)
        {
            return new(old is null ? ChangeKind.Added : ChangeKind.Removed, old, @new);
        }

        static HashSet<string> Rules(SourceClause clause) => [.. clause.Rules.Select(rule => rule.Name.Text)];
        static (Phrase, Phrase, Phrase?) Wording(ClauseStatement clause) => (clause.Numbers, clause.Title, clause.Remark);
        if (old.Status != @new.Status || !Rules(old).SetEquals(Rules(@new)))
        {
            return new(ChangeKind.Changed, old, @new);
        }

        return Wording(old.Syntax).Equals(Wording(@new.Syntax)) ? null : new(ChangeKind.Reworded, old, @new);
    }

    private sealed record ConfirmKey(string? Provision, string Text);
}
