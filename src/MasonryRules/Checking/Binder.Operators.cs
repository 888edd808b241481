using System.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Checking;

// Arithmetic, comparisons and logic.
internal sealed partial class Binder
{
    private Bound BindUnary(UnaryExpr expr, RuleType? expected)
    {
        if (expr.Sign == "not")
        {
            return new OperatorCall(expr, RuleType.Truth, Operator.Not, [BindCondition(expr.Operand)]);
        }

        var operand = Numeric(Bind(expr.Operand, expected));
        return operand is Literal { Syntax: NumberExpr, Value: NumberValue written }
            ? new Literal(expr, operand.Type, new NumberValue(-written.Si, "-" + written.Digits, written.Unit))
            {
                Exact = -operand.Exact,
            }
            : new OperatorCall(expr, operand.Type, Operator.Negate, [operand]) { Exact = -operand.Exact };
    }

    private Bound BindBinary(BinaryExpr expr) =>
        expr.Sign switch
        {
            "and" or "or" => new LogicalOperation(expr, BindCondition(expr.Left), expr.Sign, BindCondition(expr.Right)),
            "+" or "-" => BindSum(expr),
            "^" => BindPower(expr),
            "*" or "/" => BindProduct(expr),
            _ => throw new UnreachableException($"There is no operator '{expr.Sign}'."),
        };

    private Bound BindSum(BinaryExpr expr)
    {
        var adds = expr.Sign == "+";
        var terms = BindNumbers([expr.Left, expr.Right], adds ? TypeMessages.Adds : TypeMessages.Subtracts);
        var left = terms.Items[0].Exact;
        var right = terms.Items[1].Exact;
        return new OperatorCall(expr, terms.Type, adds ? Operator.Add : Operator.Subtract, terms.Items)
        {
            Exact = left + (adds ? right : -right),
        };
    }

    private Bound BindProduct(BinaryExpr expr)
    {
        var left = Numeric(Bind(expr.Left));
        var right = Numeric(Bind(expr.Right));
        if (left.IsUnknown || right.IsUnknown)
        {
            return new Invalid(expr);
        }

        var leftUnit = left.Type.ShownUnit;
        var rightUnit = right.Type.ShownUnit;
        return expr.Sign == "*"
            ? InUnit(expr, leftUnit.Times(rightUnit), Operator.Multiply, [left, right]) with { Exact = left.Exact * right.Exact }
            : InUnit(expr, leftUnit.Over(rightUnit), Operator.Divide, [left, right]) with { Exact = left.Exact / right.Exact };
    }

    private Bound BindPower(BinaryExpr expr)
    {
        var number = Numeric(Bind(expr.Left));
        var exponent = Plain(Bind(expr.Right), Phrase.Say("error.types.role.exponent"));
        if (number.IsUnknown || exponent.IsUnknown)
        {
            return new Invalid(expr);
        }

        var unit = number.Type.ShownUnit;
        if (unit.Dimension.IsNone)
        {
            return InUnit(expr, Unit.None, Operator.Power, [number, exponent]);
        }

        return exponent.Exact.IsValid
            ? InUnit(expr, unit.Pow(exponent.Exact), Operator.Power, [number, exponent])
            : Fail(expr.Right, TypeMessages.VariableExponent(unit));
    }

    private Bound BindComparison(CompareExpr expr)
    {
        var sides = BindAlike(expr.Operands, null, TypeMessages.Compares);

        // The links of a chain must all run one way, which the first character of a sign tells.
        if (expr.Signs.Count > 1 && expr.Signs.Any(sign => sign == "<>" || sign[0] != expr.Signs[0][0]))
        {
            return Fail(expr, SyntaxMessages.MixedChain());
        }

        var needsOrder = expr.Signs.Any(sign => sign is not ("=" or "<>"));
        return sides.Type is ListType or RecordType or TextType || (needsOrder && sides.Type is ChoiceType or TruthType)
            ? Fail(expr, TypeMessages.CannotCompare(sides.Type))
            : new ComparisonChain(expr, sides.Items, expr.Signs);
    }

    /// <summary>Numbers that must all measure the same thing. The result takes the first one's unit.</summary>
    private Alike BindNumbers(IReadOnlyList<Expr> exprs, Func<RuleType, RuleType, Phrase> clash)
    {
        var alike = BindAlike(exprs, null, clash);
        return alike with
        {
            Type = alike.Type switch
            {
                NumberType number => new NumberType(number.Unit),
                UnknownType => alike.Type,
                _ => Numeric(alike.Items.First(item => !item.IsUnknown)).Type,
            },
        };
    }

    private Bound InUnit(Expr expr, Unit unit, Operator sign, IReadOnlyList<Bound> operands) =>
        unit.IsSound ? new OperatorCall(expr, new NumberType(unit), sign, operands) : Fail(expr, TypeMessages.WildUnit());

    /// <summary>The same formula if it gives a number; otherwise an error.</summary>
    private Bound Numeric(Bound bound) =>
        bound.Type is NumberType or UnknownType
            ? bound
            : Fail(
                bound.Syntax,
                TypeMessages.NotNumeric(
                    bound.Type,
                    bound.Type is ListType ? TypeMessages.ReduceList : DimensionAdvice.For(bound, RuleType.Number)
                )
            );

    /// <summary>The same formula if it gives a number with no dimension. The error says what it is for: its role.</summary>
    private Bound Plain(Bound bound, Phrase role)
    {
        var numeric = Numeric(bound);
        return numeric.Type is NumberType { Unit.Dimension.IsNone: false } number
            ? Fail(bound.Syntax, TypeMessages.MustBePlain(role, number.Unit))
            : numeric;
    }
}
