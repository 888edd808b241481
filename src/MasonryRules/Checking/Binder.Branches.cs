using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

// if and match.
internal sealed partial class Binder
{
    /// <summary>Comparing this many arms with cases counts as one step of checking.</summary>
    private const int ComparisonsPerStep = 100;

    private Conditional BindIf(IfExpr expr, RuleType? expected)
    {
        var condition = Deeper(expr.Condition, () => BindCondition(expr.Condition));
        var branches = BindAlike([expr.Then, expr.Else], expected, TypeMessages.Branches);
        return new(expr, branches.Type, condition, branches.Items[0], branches.Items[1]);
    }

    private Bound BindMatch(MatchExpr expr, RuleType? expected)
    {
        var subject = Deeper(expr.Subject, () => Bind(expr.Subject));
        var bodies = BindAlike([.. expr.Arms.Select(arm => arm.Body)], expected, TypeMessages.Branches);
        var type = subject.IsUnknown ? TypeOfChoices(expr) : subject.Type;
        if (type is not (ChoiceType or TruthType))
        {
            return type is UnknownType ? new Invalid(expr) : Fail(expr.Subject, TypeMessages.CannotMatch(type));
        }

        var cases = (type as ChoiceType)?.Cases ?? ["true", "false"];
        var comparisons = (long)cases.Count * expr.Arms.Sum(arm => arm.Choices.Count);
        if (!checker.Resolver.Spend(comparisons / ComparisonsPerStep, expr.Span))
        {
            return new Invalid(expr);
        }

        var errorsBefore = errors.Count;
        var arms = ArmsByCase(expr, bodies.Items, type, cases);
        if (errors.Count > errorsBefore)
        {
            return new Invalid(expr);
        }

        var uncovered = cases.Where(name => !arms.ContainsKey(name)).ToList();
        return uncovered.Count > 0
            ? Fail(expr, TypeMessages.Uncovered(uncovered))
            : new MatchSelection(expr, bodies.Type, subject, arms);
    }

    private Dictionary<string, Bound> ArmsByCase(
        MatchExpr expr,
        IReadOnlyList<Bound> bodies,
        RuleType type,
        IReadOnlyList<string> cases
    )
    {
        var arms = new Dictionary<string, Bound>();
        for (var at = 0; at < expr.Arms.Count; at++)
        {
            foreach (var choice in expr.Arms[at].Choices)
            {
                if (choice.Name == "_")
                {
                    foreach (var name in cases)
                    {
                        arms.TryAdd(name, bodies[at]);
                    }
                }
                else if (!cases.Contains(choice.Name))
                {
                    Fail(choice, NameMessages.UnknownChoice(choice.Name, type.Written, cases));
                }
                else if (!arms.TryAdd(choice.Name, bodies[at]))
                {
                    Fail(choice, TypeMessages.RepeatedArm(choice.Name));
                }
            }
        }

        return arms;
    }

    /// <summary>In a function that nothing calls yet, the arms alone may tell what is being matched.</summary>
    private RuleType TypeOfChoices(MatchExpr expr)
    {
        var choices = expr.Arms.SelectMany(arm => arm.Choices).Where(choice => choice.Name != "_").ToList();
        var owners = choices.SelectMany(choice => checker.Types.Owners(choice.Name)).DistinctBy(owner => owner.Name).ToList();
        return owners is [var only] && !checker.Types.AnyIsBroken ? only : RuleType.Unknown;
    }
}
