using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

// A check that passes by either of several methods.
internal sealed partial class Binder
{
    /// <summary>The condition of the check being bound; null for any other statement.</summary>
    private Expr? wholeCheck;

    /// <summary>Whether a formula is all that a condition comes to, on one of its branches.</summary>
    private static bool IsOutcome(Expr formula, Expr? condition) =>
        Recursion.Guard(() =>
            condition switch
            {
                IfExpr branch => IsOutcome(formula, branch.Then) || IsOutcome(formula, branch.Else),
                MatchExpr match => match.Arms.Any(arm => IsOutcome(formula, arm.Body)),
                _ => ReferenceEquals(formula, condition),
            }
        );

    /// <summary>Methods are ranked by their utilisations, so each must have one.</summary>
    private static bool HasUtilisation(Bound method) =>
        method is ComparisonChain { Signs: ["<" or "<=" or ">" or ">="] } comparison
        && !comparison.Operands.Any(side => side.IsSignTest);

    private Bound BindEither(WrittenCall call)
    {
        if (!IsOutcome(call.Whole, wholeCheck))
        {
            return Fail(call.Whole, CallMessages.EitherOutsideCheck());
        }

        var methods = call.Arguments.Select(argument => Deeper(argument, () => BindCondition(argument))).ToList();
        return methods.Exists(method => method.IsUnknown) ? new Invalid(call.Whole)
            : methods.Find(method => !HasUtilisation(method)) is { } odd ? Fail(odd.Syntax, CallMessages.NotAMethod())
            : new EitherMethod(call.Whole, [.. methods.Cast<ComparisonChain>()]);
    }
}
