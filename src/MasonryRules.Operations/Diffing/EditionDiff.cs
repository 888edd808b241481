using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>What differs in meaning between two editions, whether or not one amends the other.</summary>
internal sealed class EditionDiff
{
    public EditionDiff(RuleSelection old, RuleSelection @new)
    {
        (Old, New) = (old, @new);
        var (before, after) = (Rules(old, @new), Rules(@new, old));
        Changes =
        [
            .. SequenceAlignment
                .Keys(before.Keys, after.Keys)
                .Select(id => Between(id, before.GetValueOrDefault(id), after.GetValueOrDefault(id)))
                .OfType<RuleChange>()
                .Select(change =>
                    change.Kind == ChangeKind.Reworded ? change : change with { Affects = [.. Affected(change.Id)] }
                ),
        ];
    }

    public RuleSelection Old { get; }

    public RuleSelection New { get; }

    public IReadOnlyList<RuleChange> Changes { get; }

    /// <summary>A rule's identity in the old edition. Two provisions that are compared go by the new one's name.</summary>
    public RuleId InOld(RuleId id) => Renamed(id, New.Provision?.Name, Old.Provision?.Name);

    private static RuleId Renamed(RuleId id, string? from, string? to) =>
        from is null ? id
        : id.Provision == from ? id with { Provision = to }
        : id is { Set: NameSet.Provisions } && id.Name == from ? id with { Name = to! }
        : id;

    private static IEnumerable<Declaration> Members(Provision provision) =>
        [.. provision.Signature.Inputs.Select(input => input.Syntax), .. provision.Steps.Select(step => step.Syntax)];

    private static string MeaningOf(RuleSelection side, Declaration rule) =>
        rule switch
        {
            InputStatement input => side.Canonical.Of(input),
            StepStatement step =>
                $"{step.Keyword} {side.Canonical.Of(step.Body)} when {side.Canonical.Of(step.When)} {step.WithoutChecks} {step.WithoutUtilisation} {Held(side, step)}",
            FunctionStatement function =>
                $"function {string.Join(',', function.Parameters.Select(parameter => side.Canonical.Of(parameter.Type)))} {side.Canonical.Of(function.Type)} {side.Canonical.Of(function.Body, [.. function.Parameters.Select(parameter => parameter.Id.Name)])}",
            TableStatement table =>
                $"table {string.Join(',', table.Keys.Select(key => $"{key.Id.Name} {side.Canonical.Of(key.Type)} {key.Kind}").Order(StringComparer.Ordinal))} {side.Canonical.Of(table.Result)}",
            ChoiceStatement choice => "choice "
                + string.Join(',', choice.Cases.Select(each => each.Id.Name).Order(StringComparer.Ordinal)),
            RecordStatement record => side.Canonical.Of(new RecordTypeSyntax(record.Fields, record.Span)),
            UseStatement use => "use " + use.Edition.Text,
            _ => "provision",
        };

    /// <summary>A step's stated type matters only where it is more than a unit to show.</summary>
    private static string Held(RuleSelection side, StepStatement step) =>
        side.Canonical.Of(step.Type) is var type && !type.StartsWith('<') ? type : "";

    private static IEnumerable<string> Wording(RuleSelection side, Declaration rule) =>
        [
            $"{InEveryLanguage(rule.Description)} {(rule is InputStatement or ProvisionStatement ? null : rule.Clause)} {(rule as StepStatement)?.Label?.Name}",
            .. (
                rule switch
                {
                    ChoiceStatement choice => choice.Cases.Select(each => $"{each.Id.Name} {InEveryLanguage(each.Description)}"),
                    RecordStatement record => record.Fields.Select(each => $"{each.Name} {InEveryLanguage(each.Description)} {Advice(side, each)}"),
                    InputStatement input => [Advice(side, input)],
                    StepStatement step => [$"{InEveryLanguage(step.Added)}"],
                    ProvisionStatement provision => provision
                        .Body.OfType<CaveatStatement>()
                        .Select(each => $"{InEveryLanguage(each.Text)} {side.Canonical.Of(each.When)}"),
                    _ => [],
                }
            ).Order(StringComparer.Ordinal),
        ];

    private static string InEveryLanguage(Phrase? text) =>
        text is null
            ? "none"
            : string.Join(
                '\n',
                text.Translations.Where(each => each.Text.Length > 0).OrderBy(each => each.Tag, StringComparer.Ordinal)
            );

    /// <summary>What an input says about real walls. It changes warnings and never a result, so it counts as wording.</summary>
    private static string Advice(RuleSelection side, InputStatement input) =>
        $"{side.Canonical.Of(input.Usual?.Low)} {side.Canonical.Of(input.Usual?.High)} {input.Trend} {input.Flatters is null} {side.Canonical.Of(input.Flatters?.Try)}";

    private IEnumerable<string> Affected(RuleId id) =>
        New.Influence.ChecksOn(id, New.Provision?.Name).Union(Old.Influence.ChecksOn(InOld(id), Old.Provision?.Name));

    /// <summary>A provision that only one side has stands for all that is in it.</summary>
    private Dictionary<RuleId, Declaration> Rules(RuleSelection side, RuleSelection other)
    {
        var isOld = ReferenceEquals(side, Old);
        var otherName = (string name) => name == side.Provision?.Name ? other.Provision!.Name : name;
        var rules = side
            .Edition.Statements.OfType<Declaration>()
            .OrderBy(rule => rule is ProvisionStatement)
            .SelectMany(rule =>
                (
                    rule is ProvisionStatement && other.Edition.Find(otherName(rule.Name)) is not null
                        ? Members(side.Edition.Find(rule.Name)!)
                        : []
                )
                    .Select(member => (Id: RuleId.Of(rule.Name, member), Rule: member))
                    .Prepend((Id: RuleId.Of(null, rule), Rule: rule))
            );
        var wanted = side.Provision is null
            ? null
            : side
                .Influence.Under(side.Provision.Name)
                .Union(
                    other
                        .Influence.Under(other.Provision!.Name)
                        .Where(id => id.Provision != other.Provision.Name && id.Name != other.Provision.Name)
                )
                .ToHashSet();
        return rules
            .Where(each => wanted?.Contains(each.Id) ?? true)
            .Select(each => (Id: isOld ? Renamed(each.Id, Old.Provision?.Name, New.Provision?.Name) : each.Id, each.Rule))
            .DistinctBy(each => each.Id)
            .ToDictionary();
    }

    private RuleChange? Between(RuleId id, Declaration? old, Declaration? @new)
    {
        if (old is null || @new is null)
        {
            return new(id, old is null ? ChangeKind.Added : ChangeKind.Removed, old, @new);
        }

        var cells =
            old is TableStatement && @new is TableStatement
                ? CellChange.Between(Old.Edition.Tables[old.Name], New.Edition.Tables[old.Name])
                : [];
        return cells.Count > 0 || MeaningOf(Old, old) != MeaningOf(New, @new)
                ? new(id, ChangeKind.Changed, old, @new) { Cells = cells }
            : Wording(Old, old).SequenceEqual(Wording(New, @new)) ? null
            : new(id, ChangeKind.Reworded, old, @new);
    }
}
