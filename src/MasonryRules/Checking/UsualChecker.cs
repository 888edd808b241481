using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>Checks what an input says about real walls: <c>usual</c>, <c>helps</c>, <c>harms</c> and <c>flatters</c>.</summary>
internal static class UsualChecker
{
    /// <summary>Null when the input states no range, or after reporting what is wrong with it.</summary>
    public static UsualRange? Range(Checker checker, InputStatement input, RuleType type)
    {
        if (type is UnknownType || (input.Usual is null && input.Trend == Trend.Unstated))
        {
            return null;
        }

        if (type.Innermost is not NumberType number)
        {
            checker.Errors.Add(RangeMessages.UsualNeedsNumber(input.Name).At(input.Id.Span));
            return null;
        }

        if (input.Usual is not { } usual)
        {
            checker.Errors.Add(RangeMessages.TrendNeedsRange(input.Name).At(input.Id.Span));
            return null;
        }

        var low = End(checker, usual.Low, number, input.Name);
        var high = End(checker, usual.High, number, input.Name);
        if (low is null || high is null)
        {
            return null;
        }

        if (Numbers.Compare(low.Si, high.Si) > 0)
        {
            checker.Errors.Add(RangeMessages.UsualReversed(input.Name).At(usual.Low.Span.To(usual.High.Span)));
            return null;
        }

        return new(low, high);
    }

    /// <summary>
    /// The formula after <c>flatters try</c>, if there is one. Like a <c>where</c>, it may read any other input.
    /// </summary>
    public static Bound? Try(Checker checker, BlockChecker block, InputStatement input, RuleType type)
    {
        if (input.Flatters is not { } flatters || type is UnknownType)
        {
            return null;
        }

        if (input.Default is null || type is not NumberType)
        {
            checker.Errors.Add(RangeMessages.NothingFlatters(input.Name).At(flatters.Span));
            return null;
        }

        if (flatters.Try is null && input.Usual is null)
        {
            checker.Errors.Add(RangeMessages.NothingToTry(input.Name).At(flatters.Span));
        }

        return flatters.Try is null
            ? null
            : new Binder(checker, new(FormulaContext.Where, block)).BindAs(flatters.Try, type, input.Name);
    }

    private static NumberValue? End(Checker checker, Expr end, NumberType type, string name)
    {
        if (end is not (NumberExpr or UnaryExpr { Sign: "-", Operand: NumberExpr }))
        {
            checker.Errors.Add(RangeMessages.UsualNeedsFigure().At(end.Span));
            return null;
        }

        // The ends are not held to be whole, since a count's range needs no more than its order.
        var bound = new Binder(checker, Scope.Outer).BindAs(end, new NumberType(type.Unit), name);
        return bound is Literal { Value: NumberValue value }
            ? value with
            {
                Unit = value.Unit!.Dimension == type.Unit.Dimension ? value.Unit : type.Unit,
            }
            : null;
    }
}
