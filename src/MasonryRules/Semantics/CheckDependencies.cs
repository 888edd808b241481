using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>
/// Which rules of an edition each check rests on, in any branch. It may name a check too many, since every argument
/// of a call is taken to reach all that the call gives, but never one too few.
/// </summary>
internal sealed class CheckDependencies
{
    private readonly Dictionary<RuleId, Declaration> rules = [];
    private readonly Dictionary<RuleId, List<RuleId>> needs = [];
    private readonly Dictionary<string, List<Reach>> checks = [];
    private readonly Edition edition;

    public CheckDependencies(Edition edition)
    {
        this.edition = edition;
        foreach (var rule in edition.Statements.OfType<Declaration>())
        {
            rules[RuleId.Of(null, rule)] = rule;
        }

        foreach (var provision in edition.Provisions)
        {
            provision
                .Signature.Inputs.Select(Declaration (input) => input.Syntax)
                .Concat(provision.Steps.Select(step => step.Syntax))
                .ToList()
                .ForEach(rule => rules[RuleId.Of(provision.Name, rule)] = rule);
        }
    }

    /// <summary>The rules that one names itself.</summary>
    public IEnumerable<RuleId> Named(RuleId id) =>
        Dependencies
            .Mentions(rules[id])
            .Distinct()
            .SelectMany(name =>
                (RuleId[])
                    [
                        new(id.Provision, NameSet.Values, name),
                        new(null, NameSet.Values, name),
                        new(null, NameSet.Callables, name),
                        new(null, NameSet.Types, name),
                        new(null, NameSet.Provisions, name),
                    ]
            )
            .Where(other =>
                other != id && rules.ContainsKey(other) && (other.Set != NameSet.Provisions || Calls(rules[id], other.Name))
            )
            .Distinct();

    /// <summary>The checks and requirements that rest on a rule, as <c>wall.strength</c>; in a call, as <c>wall.storey.strength</c>, with <c>*</c> for all of another edition's.</summary>
    public IEnumerable<string> ChecksOn(RuleId id, string? only) =>
        edition
            .Provisions.Where(provision => only is null || provision.Name == only)
            .SelectMany(provision =>
                ChecksOf(provision.Name)
                    .Where(check => check.Rules.Contains(id))
                    .Select(check => $"{provision.Name}.{check.Name}")
            );

    /// <summary>A provision and every rule that a run of it may use.</summary>
    public HashSet<RuleId> Under(string provision) =>
        Closure([new(null, NameSet.Provisions, provision)], id =>
            id.Set == NameSet.Provisions ? rules.Keys.Where(member => member.Provision == id.Name) : Named(id)
        );

    private static bool Calls(Declaration rule, string name) =>
        Dependencies
            .Formulas(rule)
            .SelectMany(formula => formula.Parts())
            .OfType<CallExpr>()
            .Any(call => call.Callee.Name == name);

    private static HashSet<RuleId> Closure(IEnumerable<RuleId> start, Func<RuleId, IEnumerable<RuleId>> next)
    {
        var found = start.ToHashSet();
        for (var pending = new Stack<RuleId>(found); pending.TryPop(out var id);)
        {
            next(id).Where(found.Add).ToList().ForEach(pending.Push);
        }

        return found;
    }

    /// <summary>What a rule names, and of the provisions behind it each step whose name it reads as a field.</summary>
    private List<RuleId> Needs(RuleId id)
    {
        if (!needs.TryGetValue(id, out var found))
        {
            var fields = Closure([id], each => Named(each).Where(other => other.Set == NameSet.Callables))
                .SelectMany(each => Dependencies.Formulas(rules[each]))
                .SelectMany(formula => formula.Parts())
                .OfType<FieldExpr>()
                .Select(field => field.Field.Name)
                .ToHashSet();
            var called =
                fields.Count == 0
                    ? []
                    : Closure([id], Named).Where(each => each.Set == NameSet.Provisions).SelectMany(each => Under(each.Name));
            needs[id] = found = [
                .. Named(id),
                .. called.Where(step => step is { Provision: not null, Set: NameSet.Values } && fields.Contains(step.Name)),
            ];
        }

        return found;
    }

    private List<Reach> ChecksOf(string provision)
    {
        if (checks.TryGetValue(provision, out var known))
        {
            return known;
        }

        var found = new Dictionary<string, HashSet<RuleId>>();
        void Add(string name, IEnumerable<RuleId> more) =>
            (found[name] = found.GetValueOrDefault(name) ?? [new(null, NameSet.Provisions, provision)]).UnionWith(more);
        foreach (var step in edition.Find(provision)?.Steps ?? [])
        {
            var id = RuleId.Of(provision, step.Syntax);
            var behind = Closure([id], Needs);
            var callees = Closure([id], each => Named(each).Where(other => other.Set is NameSet.Callables or NameSet.Provisions))
                .Where(each => each.Set == NameSet.Provisions);
            foreach (var callee in callees)
            {
                var inner = Recursion.Guard(() =>
                    edition.Find(callee.Name) is null ? [new("*", [], IsCheck: false)] : ChecksOf(callee.Name)
                );
                inner
                    .Where(check => !(step.Syntax.WithoutChecks && check.IsCheck))
                    .ToList()
                    .ForEach(check =>
                        Add(check.Name.Contains('.') ? check.Name : $"{callee.Name}.{check.Name}", behind.Concat(check.Rules))
                    );
            }

            if (step.Kind != StepKind.Let)
            {
                Add(step.Name, behind);
            }
        }

        bool IsCheck(string name) =>
            rules
                .GetValueOrDefault(
                    new(name.Contains('.') ? name.Split('.')[0] : provision, NameSet.Conditions, name.Split('.')[^1])
                )
                ?.Keyword == "check";
        return checks[provision] = [.. found.Select(each => new Reach(each.Key, each.Value, IsCheck(each.Key)))];
    }

    private sealed record Reach(string Name, HashSet<RuleId> Rules, bool IsCheck);
}
