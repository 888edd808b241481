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
            return new Primitive(expr, RuleType.Truth, "not", [BindCondition(expr.Operand)]);
        }

        var operand = Numeric(Bind(expr.Operand, expected));
        return operand is Literal { Syntax: NumberExpr, Value: NumberValue written }
            ? new Literal(expr, operand.Type, new NumberValue(-written.Si, "-" + written.Digits, written.Unit))
            {
                Exact = -operand.Exact,
            }
            : new Primitive(expr, operand.Type, "negate", [operand]) { Exact = -operand.Exact };
    }

    private Bound BindBinary(BinaryExpr expr) =>
        expr.Sign switch
        {
            "and" or "or" => new LogicalOperation(expr, BindCondition(expr.Left), expr.Sign, BindCondition(expr.Right)),
            "+" or "-" => BindSum(expr),
            "^" => BindPower(expr),
            _ => BindProduct(expr),
        };

    private Bound BindSum(BinaryExpr expr)
    {
        var terms = BindNumbers([expr.Left, expr.Right], expr.Sign == "+" ? TypeMessages.Adds : TypeMessages.Subtracts);
        var (left, right) = (terms.Items[0].Exact, terms.Items[1].Exact);
        return new Primitive(expr, terms.Type, expr.Sign, terms.Items) { Exact = left + (expr.Sign == "+" ? right : -right) };
    }

    private Bound BindProduct(BinaryExpr expr)
    {
        var (left, right) = (Numeric(Bind(expr.Left)), Numeric(Bind(expr.Right)));
        var (a, b) = (left.Type.ShownUnit, right.Type.ShownUnit);
        return left.IsUnknown || right.IsUnknown ? new Invalid(expr)
            : expr.Sign == "*" ? InUnit(expr, a.Times(b), "*", [left, right]) with { Exact = left.Exact * right.Exact }
            : InUnit(expr, a.Over(b), "/", [left, right]) with { Exact = left.Exact / right.Exact };
    }

    private Bound BindPower(BinaryExpr expr)
    {
        var (number, exponent) = (Numeric(Bind(expr.Left)), Plain(Bind(expr.Right), Phrase.Say("binder.bind-power")));
        var unit = number.Type.ShownUnit;
        return number.IsUnknown || exponent.IsUnknown ? new Invalid(expr)
            : unit.Dimension.IsNone ? InUnit(expr, Unit.None, "^", [number, exponent])
            : exponent.Exact.IsValid ? InUnit(expr, unit.Pow(exponent.Exact), "^", [number, exponent])
            : Fail(expr.Right, TypeMessages.VariableExponent(unit));
    }

    private Bound BindComparison(CompareExpr expr)
    {
        var sides = BindAlike(expr.Operands, null, TypeMessages.Compares);
        var ordered = expr.Signs.Any(sign => sign is not ("=" or "<>"));
        return expr.Signs.Count > 1 && expr.Signs.Any(sign => sign == "<>" || sign[0] != expr.Signs[0][0])
                ? Fail(expr, SyntaxMessages.MixedChain())
            : sides.Type is ListType or RecordType || (ordered && sides.Type is ChoiceType or TruthType)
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

    private Bound InUnit(Expr expr, Unit unit, string name, IReadOnlyList<Bound> operands) =>
        unit.IsSound ? new Primitive(expr, new NumberType(unit), name, operands) : Fail(expr, TypeMessages.WildUnit());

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

    private Bound Plain(Bound bound, Phrase role) =>
        Numeric(bound) switch
        {
            { Type: NumberType { Unit.Dimension.IsNone: false } number } => Fail(
                bound.Syntax,
                TypeMessages.MustBePlain(role, number.Unit)
            ),
            var plain => plain,
        };
}
