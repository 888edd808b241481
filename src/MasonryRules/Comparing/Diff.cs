using MasonryRules.Checking;
using MasonryRules.Syntax;

namespace MasonryRules.Comparing;

/// <summary>What differs in meaning between two editions, whether or not one amends the other.</summary>
internal sealed class Diff
{
    public Diff(Side old, Side @new)
    {
        (Old, New) = (old, @new);
        var (before, after) = (Rules(old, @new), Rules(@new, old));
        Changes =
        [
            .. Aligned
                .Keys(before.Keys, after.Keys)
                .Select(id => Between(id, before.GetValueOrDefault(id), after.GetValueOrDefault(id)))
                .OfType<RuleChange>()
                .Select(change =>
                    change.Kind == ChangeKind.Reworded ? change : change with { Affects = [.. Affected(change.Id)] }
                ),
        ];
    }

    public Side Old { get; }

    public Side New { get; }

    public IReadOnlyList<RuleChange> Changes { get; }

    /// <summary>A rule's identity in the old edition. Two provisions that are compared go by the new one's name.</summary>
    public RuleId InOld(RuleId id) => Renamed(id, New.Only?.Name, Old.Only?.Name);

    private static RuleId Renamed(RuleId id, string? from, string? to) =>
        from is null ? id
        : id.Provision == from ? id with { Provision = to }
        : id is { Set: NameSet.Provisions } && id.Name == from ? id with { Name = to! }
        : id;

    private static IEnumerable<Declaration> Members(Provision provision) =>
        [.. provision.Signature.Inputs.Select(input => input.Syntax), .. provision.Steps.Select(step => step.Syntax)];

    private static string MeaningOf(Side side, Declaration rule) =>
        rule switch
        {
            InputStatement input => side.Meaning.Of(input),
            StepStatement step =>
                $"{step.Keyword} {side.Meaning.Of(step.Body)} when {side.Meaning.Of(step.When)} {step.WithoutChecks} {step.WithoutUtilisation} {Held(side, step)}",
            FunctionStatement function =>
                $"function {string.Join(',', function.Parameters.Select(parameter => side.Meaning.Of(parameter.Type)))} {side.Meaning.Of(function.Type)} {side.Meaning.Of(function.Body, [.. function.Parameters.Select(parameter => parameter.Id.Name)])}",
            TableStatement table =>
                $"table {string.Join(',', table.Keys.Select(key => $"{key.Id.Name} {side.Meaning.Of(key.Type)} {key.Kind}").Order(StringComparer.Ordinal))} {side.Meaning.Of(table.Result)}",
            ChoiceStatement choice => "choice "
                + string.Join(',', choice.Cases.Select(each => each.Id.Name).Order(StringComparer.Ordinal)),
            RecordStatement record => side.Meaning.Of(new RecordTypeSyntax(record.Fields, record.Span)),
            UseStatement use => "use " + use.Edition.Text,
            _ => "provision",
        };

    /// <summary>A step's stated type matters only where it is more than a unit to show.</summary>
    private static string Held(Side side, StepStatement step) =>
        side.Meaning.Of(step.Type) is var type && !type.StartsWith('<') ? type : "";

    private static IEnumerable<string> Wording(Side side, Declaration rule) =>
        [
            $"{rule.Description} {(rule is InputStatement or ProvisionStatement ? null : rule.Clause)} {(rule as StepStatement)?.Label?.Name}",
            .. (
                rule switch
                {
                    ChoiceStatement choice => choice.Cases.Select(each => $"{each.Id.Name} {each.Description}"),
                    RecordStatement record => record.Fields.Select(each => $"{each.Name} {each.Description} {Advice(side, each)}"),
                    InputStatement input => [Advice(side, input)],
                    StepStatement step => [$"{step.Added}"],
                    ProvisionStatement provision => provision
                        .Body.OfType<CaveatStatement>()
                        .Select(each => $"{each.Text} {side.Meaning.Of(each.When)}"),
                    _ => [],
                }
            ).Order(StringComparer.Ordinal),
        ];

    /// <summary>What an input says about real walls. It changes warnings and never a result, so it counts as wording.</summary>
    private static string Advice(Side side, InputStatement input) =>
        $"{side.Meaning.Of(input.Usual?.Low)} {side.Meaning.Of(input.Usual?.High)} {input.Trend} {input.Flatters is null} {side.Meaning.Of(input.Flatters?.Try)}";

    private IEnumerable<string> Affected(RuleId id) =>
        New.Influence.ChecksOn(id, New.Only?.Name).Union(Old.Influence.ChecksOn(InOld(id), Old.Only?.Name));

    /// <summary>A provision that only one side has stands for all that is in it.</summary>
    private Dictionary<RuleId, Declaration> Rules(Side side, Side other)
    {
        var isOld = ReferenceEquals(side, Old);
        var otherName = (string name) => name == side.Only?.Name ? other.Only!.Name : name;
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
        var wanted = side.Only is null
            ? null
            : side
                .Influence.Under(side.Only.Name)
                .Union(
                    other
                        .Influence.Under(other.Only!.Name)
                        .Where(id => id.Provision != other.Only.Name && id.Name != other.Only.Name)
                )
                .ToHashSet();
        return rules
            .Where(each => wanted?.Contains(each.Id) ?? true)
            .Select(each => (Id: isOld ? Renamed(each.Id, Old.Only?.Name, New.Only?.Name) : each.Id, each.Rule))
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
