using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

// Bare names: parameters, inputs, steps, outer lets, choices and pi.
internal sealed partial class Binder
{
    private static bool IsPi(string name) => name is "pi" or "π";

    private bool IsValue(string name) =>
        locals.Exists(local => local.Name == name)
        || scope.Block?.Values.Find(name) is not null
        || checker.Constants.Find(name) is not null;

    private Bound BindName(NameExpr name, RuleType? expected)
    {
        if (locals.FindLast(local => local.Name == name.Name) is { } parameter)
        {
            return new LocalRef(name, parameter.Type, name.Name);
        }

        if (scope.Block?.Resolve(name, scope.Context, errors) is { } own)
        {
            return own;
        }

        if (checker.Constants.Find(name.Name) is { } outer)
        {
            return outer is StepStatement statement && checker.Constant(statement) is { } step
                ? new ConstantRef(name, step, checker.EditionName) { Exact = step.Body.Exact }
                : new Invalid(name);
        }

        return BindChoiceOrPi(name, expected);
    }

    /// <summary>A name that is no parameter, input or step. If it is neither a choice nor pi, the error says why.</summary>
    private Bound BindChoiceOrPi(NameExpr name, RuleType? expected)
    {
        var owners = checker.Types.Owners(name.Name);
        if (expected is ChoiceType wanted && wanted.Has(name.Name))
        {
            return new Literal(name, wanted, new ChoiceValue(name.Name));
        }

        if (owners is [var only])
        {
            return new Literal(name, only, new ChoiceValue(name.Name));
        }

        if (expected is UnknownType && (owners.Count > 0 || checker.Types.AnyIsBroken))
        {
            return new Invalid(name);
        }

        if (expected is ChoiceType choice)
        {
            return Fail(name, NameMessages.UnknownChoice(name.Name, choice.Name, choice.Cases));
        }

        if (owners.Count > 0)
        {
            return Fail(name, NameMessages.AmbiguousChoice(name.Name, [.. owners.Select(owner => owner.Name)]));
        }

        if (IsPi(name.Name))
        {
            return new Literal(name, RuleType.Number, new NumberValue(Math.PI));
        }

        if (IsCallable(name.Name))
        {
            return Fail(name, CallMessages.NotCalled(name.Name));
        }

        var nearest = Spelling.Nearest(name.Name, VisibleNames());
        return Fail(name, NameMessages.UnknownName(name.Name, nearest, scope.Context == FormulaContext.Function));
    }

    private IEnumerable<string> VisibleNames() =>
        locals
            .Select(local => local.Name)
            .Concat(scope.Block?.Values.Names ?? [])
            .Concat(checker.Constants.Names)
            .Concat(checker.Types.AllChoices)
            .Append("pi");
}
