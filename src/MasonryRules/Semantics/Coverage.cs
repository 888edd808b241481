using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>A rule that a clause names. <paramref name="Provision"/> holds it, if it is a step or a check.</summary>
internal sealed record EncodingRule(RuleName Name, Declaration Rule, string? Provision);

/// <summary>
/// A clause of the source as it stands in one edition. <paramref name="Missing"/> are the names that it gives and the edition
/// lacks: an error in its own edition, and what was repealed in an amendment.
/// </summary>
internal sealed record SourceClause(ClauseStatement Syntax, IReadOnlyList<EncodingRule> Rules, IReadOnlyList<RuleName> Missing)
{
    public ClauseStatus Status =>
        Missing.Count == 0 ? Syntax.Status
        : Rules.Count == 0 ? ClauseStatus.Uncovered
        : ClauseStatus.PartlyEncoded;
}

/// <summary>Finds the rules that the clauses of an edition name.</summary>
internal static class Coverage
{
    public static List<SourceClause> Of(IReadOnlyList<Statement> statements, IReadOnlyList<Edition> used)
    {
        var clauses = statements.OfType<ClauseStatement>().ToList();
        if (clauses.Count == 0)
        {
            return [];
        }

        var byName = Nameable(statements);
        return clauses.ConvertAll(clause =>
        {
            List<EncodingRule> rules = [];
            List<RuleName> missing = [];
            foreach (var name in clause.EncodedBy)
            {
                if (Find(name, byName, used) is { } rule)
                {
                    rules.Add(rule);
                }
                else
                {
                    missing.Add(name);
                }
            }

            return new SourceClause(clause, rules, missing);
        });
    }

    /// <summary>All that can stand alone after <c>encoded by</c>. A provision wins over a table or a value of its name.</summary>
    public static Dictionary<string, Declaration> Nameable(IReadOnlyList<Statement> statements)
    {
        var byName = new Dictionary<string, Declaration>();
        foreach (var rule in statements.OfType<Declaration>())
        {
            if (rule.Keyword is "provision" or "use")
            {
                byName[rule.Name] = rule;
            }
            else if (rule.Keyword is "let" or "table")
            {
                byName.TryAdd(rule.Name, rule);
            }
        }

        return byName;
    }

    /// <summary>The lets, checks and requirements of a provision, whether it is the edition's own or one that it uses.</summary>
    public static IEnumerable<Declaration> StepsOf(Declaration provision, IReadOnlyList<Edition> used)
    {
        var written = provision is UseStatement use
            ? used.FirstOrDefault(other => other.Name == use.Edition.Text)?.Find(use.Name)?.Syntax
            : provision as ProvisionStatement;
        return written?.Body.OfType<Declaration>().Where(each => each.Keyword is "let" or "check" or "require") ?? [];
    }

    private static EncodingRule? Find(RuleName name, Dictionary<string, Declaration> byName, IReadOnlyList<Edition> used)
    {
        if (!byName.TryGetValue(name.First.Name, out var first))
        {
            return null;
        }

        if (name.Step is null || first is BrokenStatement)
        {
            return new(name, first, null);
        }

        // Of a check and a value with one name, the check is what holds a wall to the clause.
        var steps = StepsOf(first, used).Where(step => step.Name == name.Step.Name).ToList();
        return steps.Count == 0 ? null : new(name, steps.Find(step => step.Keyword != "let") ?? steps[0], first.Name);
    }
}
