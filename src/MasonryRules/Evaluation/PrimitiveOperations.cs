using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;
using static MasonryRules.BuiltIns.Arithmetic;
using static MasonryRules.BuiltIns.Operands;

namespace MasonryRules.Evaluation;

/// <summary>
/// The <see cref="Operation"/> of each operator, built-in function and other form that a trace's line can hold.
/// </summary>
internal static class PrimitiveOperations
{
    public static readonly Operation Pi = new(_ => new NameExpr("pi"), _ => new NumberValue(Math.PI));

    public static readonly Operation List = new(items => new ListExpr(items), items => new ListValue(items));

    private static readonly Operation Add = Binary("+", v => Number(Numbers.Add(Si(v, 0), Si(v, 1))));
    private static readonly Operation Subtract = Binary("-", v => Number(Numbers.Add(Si(v, 0), -Si(v, 1))));
    private static readonly Operation Multiply = Binary("*", v => Number(Si(v, 0) * Si(v, 1)));
    private static readonly Operation Divide = Binary("/", v => Arithmetic.Divide(Si(v, 0), Si(v, 1)));
    private static readonly Operation Power = Binary("^", v => Arithmetic.Power(Si(v, 0), Si(v, 1)));
    private static readonly Operation Negate = Unary("-", v => Number(-Si(v, 0)));
    private static readonly Operation Not = Unary("not", v => new TruthValue(!((TruthValue)v[0]).Holds));

    private static readonly Dictionary<string, Operation> Functions = BuiltInFunctions
        .Entries.Where(function => function.Traced is not null)
        .ToDictionary(function => function.Name, function => Call(function.Name, function.Traced!));

    public static Operation Of(Primitive primitive) =>
        primitive switch
        {
            OperatorCall call => Of(call.Operator),
            BuiltInCall call => Functions.GetValueOrDefault(call.Name)
                ?? throw new UnreachableException($"The built-in function '{call.Name}' has no arithmetic."),
            _ => throw new UnreachableException(),
        };

    public static Operation Call(string name, Func<IReadOnlyList<Value>, Value> compute) =>
        new(operands => new CallExpr(new(name), [.. operands.Select(operand => new Argument(null, operand))]), compute);

    public static Operation Comparison(IReadOnlyList<string> signs) =>
        new(
            operands => new CompareExpr(operands, signs),
            v => new TruthValue(Sequences.ForAll(signs.Count, at => Holds(v[at], signs[at], v[at + 1])))
        )
        {
            Signs = signs,
        };

    /// <summary><c>and</c> or <c>or</c>, on as many operands as were needed to decide it.</summary>
    public static Operation Logic(string sign) =>
        new(
            operands => operands.Count == 1 ? operands[0] : new BinaryExpr(operands[0], sign, operands[1]),
            v => new TruthValue(
                sign == "and" ? v.All(value => ((TruthValue)value).Holds) : v.Any(value => ((TruthValue)value).Holds)
            )
        );

    public static Operation Record(IReadOnlyList<string> names) =>
        new(operands => new RecordExpr(NamedArguments(names, operands)), v => new RecordValue(Sequences.Pair(names, v)));

    public static IReadOnlyList<Argument> NamedArguments(IEnumerable<string> names, IEnumerable<Expr> values) =>
        [.. names.Zip(values, (name, value) => new Argument(new(name), value))];

    public static Operation Of(Operator sign) =>
        sign switch
        {
            Operator.Add => Add,
            Operator.Subtract => Subtract,
            Operator.Multiply => Multiply,
            Operator.Divide => Divide,
            Operator.Power => Power,
            Operator.Negate => Negate,
            Operator.Not => Not,
            _ => throw new UnreachableException(),
        };

    private static Operation Unary(string sign, Func<IReadOnlyList<Value>, Value> compute) =>
        new(operands => new UnaryExpr(sign, operands[0]), compute);

    private static Operation Binary(string sign, Func<IReadOnlyList<Value>, Value> compute) =>
        new(operands => new BinaryExpr(operands[0], sign, operands[1]), compute);
}
