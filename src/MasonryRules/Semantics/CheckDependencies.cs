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
    private readonly Dictionary<string, List<CheckRules>> checks = [];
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
            foreach (var input in provision.Signature.Inputs)
            {
                rules[RuleId.Of(provision.Name, input.Syntax)] = input.Syntax;
            }

            foreach (var step in provision.Steps)
            {
                rules[RuleId.Of(provision.Name, step.Syntax)] = step.Syntax;
            }
        }
    }

    public Declaration RuleOf(RuleId id) => rules[id];

    /// <summary>The rules that a rule names directly.</summary>
    public IEnumerable<RuleId> NamedBy(RuleId id) =>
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

    /// <summary>
    /// The checks and requirements that rest on a rule, as <c>wall.strength</c>. One in a called provision is
    /// <c>wall.storey.strength</c>, with <c>*</c> for all of them if that provision is another edition's.
    /// </summary>
    public IEnumerable<string> ChecksOn(RuleId id, string? only) =>
        edition
            .Provisions.Where(provision => only is null || provision.Name == only)
            .SelectMany(provision =>
                ChecksOf(provision.Name)
                    .Where(check => check.Rules.Contains(id))
                    .Select(check => $"{provision.Name}.{check.Name}")
            );

    /// <summary>A provision and every rule that a run of it may use.</summary>
    public HashSet<RuleId> UsedBy(string provision) =>
        Closure([new(null, NameSet.Provisions, provision)], id =>
            id.Set == NameSet.Provisions ? rules.Keys.Where(member => member.Provision == id.Name) : NamedBy(id)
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
        var pending = new Stack<RuleId>(found);
        while (pending.TryPop(out var id))
        {
            foreach (var other in next(id))
            {
                if (found.Add(other))
                {
                    pending.Push(other);
                }
            }
        }

        return found;
    }

    /// <summary>What a rule names, and each step of the provisions that it calls whose name it reads as a field.</summary>
    private List<RuleId> Needs(RuleId id)
    {
        if (!needs.TryGetValue(id, out var found))
        {
            var fields = Closure([id], each => NamedBy(each).Where(other => other.Set == NameSet.Callables))
                .SelectMany(each => Dependencies.Formulas(rules[each]))
                .SelectMany(formula => formula.Parts())
                .OfType<FieldExpr>()
                .Select(field => field.Field.Name)
                .ToHashSet();
            var called =
                fields.Count == 0
                    ? []
                    : Closure([id], NamedBy).Where(each => each.Set == NameSet.Provisions).SelectMany(each => UsedBy(each.Name));
            needs[id] = found = [
                .. NamedBy(id),
                .. called.Where(step => step is { Provision: not null, Set: NameSet.Values } && fields.Contains(step.Name)),
            ];
        }

        return found;
    }

    private List<CheckRules> ChecksOf(string provision)
    {
        if (checks.TryGetValue(provision, out var known))
        {
            return known;
        }

        var found = new Dictionary<string, HashSet<RuleId>>();
        void Add(string name, IEnumerable<RuleId> more)
        {
            found.TryAdd(name, [new(null, NameSet.Provisions, provision)]);
            found[name].UnionWith(more);
        }

        foreach (var step in edition.Find(provision)?.Steps ?? [])
        {
            var id = RuleId.Of(provision, step.Syntax);
            var needed = Closure([id], Needs);
            foreach (var callee in ProvisionsCalledBy(id))
            {
                foreach (var check in ChecksOfCallee(callee.Name).Where(check => !(step.Syntax.WithoutChecks && check.IsCheck)))
                {
                    Add(check.Name.Contains('.') ? check.Name : $"{callee.Name}.{check.Name}", needed.Concat(check.Rules));
                }
            }

            if (step.Kind != StepKind.Let)
            {
                Add(step.Name, needed);
            }
        }

        checks[provision] = [.. found.Select(each => new CheckRules(each.Key, each.Value, IsCheck(provision, each.Key)))];
        return checks[provision];
    }

    private IEnumerable<RuleId> ProvisionsCalledBy(RuleId id) =>
        Closure([id], each => NamedBy(each).Where(other => other.Set is NameSet.Callables or NameSet.Provisions))
            .Where(each => each.Set == NameSet.Provisions);

    private List<CheckRules> ChecksOfCallee(string provision) =>
        Recursion.Guard(() => edition.Find(provision) is null ? [new("*", [], IsCheck: false)] : ChecksOf(provision));

    /// <summary>False for a requirement. A name with a point belongs to the provision before the point.</summary>
    private bool IsCheck(string provision, string name)
    {
        var parts = name.Split('.');
        var owner = parts.Length > 1 ? parts[0] : provision;
        return rules.GetValueOrDefault(new(owner, NameSet.Conditions, parts[^1]))?.Keyword == "check";
    }

    /// <summary>A check or a requirement, and the rules that it rests on.</summary>
    private sealed record CheckRules(string Name, HashSet<RuleId> Rules, bool IsCheck);
}
