using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

// Comparisons, logic, if and match.
internal sealed partial record Emitter
{
    /// <summary>Writes a condition as a bool, where <see cref="Emit"/> would give a double.</summary>
    private Expression Test(Bound bound)
    {
        switch (bound)
        {
            case ComparisonChain comparison:
                return Holds(comparison, [.. comparison.Operands.Select(Number)]);
            case OperatorCall { Operator: Operator.Not, Operands: [var operand] }:
                return Not(Recursion.Guard(() => Test(operand)));
            case LogicalOperation logic:
                var answer = Body.Declare(typeof(bool));
                Body.Add(Assign(answer, Recursion.Guard(() => Test(logic.Left))));
                Body.If(logic.Sign == "and" ? answer : Not(answer), () =>
                    Body.Add(Assign(answer, Recursion.Guard(() => Test(logic.Right))))
                );
                return answer;
            default:
                return NotEqual(Number(bound), EmittedValue.Truth(false));
        }
    }

    private Expression Holds(ComparisonChain comparison, List<Expression> sides)
    {
        // Choices have no tolerance, and a relative one is nothing at zero, so a plain comparison serves for both.
        Expression Less(Expression a, Expression b) =>
            comparison.Operands[0].Type is not NumberType
            || a is ConstantExpression { Value: 0.0 }
            || b is ConstantExpression { Value: 0.0 }
                ? LessThan(a, b)
                : CallStatic(CompiledArithmetic.Less, a, b);

        Expression Link(Expression a, string sign, Expression b) =>
            sign switch
            {
                "<" => Less(a, b),
                ">" => Less(b, a),
                "<=" => Not(Less(b, a)),
                ">=" => Not(Less(a, b)),
                "<>" => OrElse(Less(a, b), Less(b, a)),
                "=" => Not(OrElse(Less(a, b), Less(b, a))),
                _ => throw new UnreachableException($"There is no comparison '{sign}'."),
            };

        return Body.Hold(comparison.Signs.Select((sign, at) => Link(sides[at], sign, sides[at + 1])).Aggregate(AndAlso));
    }

    /// <summary>The value of an <c>if</c> or a <c>match</c>.</summary>
    private EmittedValue Chosen(Bound bound)
    {
        var result = Body.Declare(bound.Type);
        Branch(bound, leaf => Body.Add(result.AssignFrom(Emit(leaf))));
        return result;
    }

    /// <summary>Writes something for each formula that a branch may come to, under the tests that lead there.</summary>
    private void Branch(Bound bound, Action<Bound> write) =>
        Recursion.Guard(() =>
        {
            switch (bound)
            {
                case Conditional branch:
                    Body.If(Test(branch.Condition), () => Branch(branch.Then, write), () => Branch(branch.Else, write));
                    break;
                case MatchSelection match:
                    BranchOnArms(match, write);
                    break;
                default:
                    write(bound);
                    break;
            }

            // The guard needs a result.
            return true;
        });

    private void BranchOnArms(MatchSelection match, Action<Bound> write)
    {
        var subject = Number(match.Subject);
        Expression IsCase(string name) =>
            Equal(
                subject,
                match.Subject.Type is ChoiceType choice ? Constant(choice.PositionOf(name)) : EmittedValue.Truth(name == "true")
            );

        // Cases that share an arm share its code.
        IEqualityComparer<Bound> sameArm = ReferenceEqualityComparer.Instance;
        foreach (var cases in match.Arms.GroupBy(arm => arm.Value, arm => arm.Key, sameArm))
        {
            Body.If(cases.Select(IsCase).Aggregate(OrElse), () => Branch(cases.Key, write));
        }
    }
}
