using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;
using static MasonryRules.Evaluation.Arithmetic;

namespace MasonryRules.Evaluation;

/// <summary>Every operator and strict built-in function, by the name that the checker gives it.</summary>
internal static class PrimitiveOperations
{
    public static readonly Operation Pi = new(_ => new NameExpr("pi"), _ => new NumberValue(Math.PI));

    public static readonly Operation List = new(items => new ListExpr(items), items => new ListValue(items));

    private static readonly Dictionary<string, Func<IReadOnlyList<Value>, Value>> Computations = new()
    {
        ["+"] = v => Number(Numbers.Add(Si(v, 0), Si(v, 1))),
        ["-"] = v => Number(Numbers.Add(Si(v, 0), -Si(v, 1))),
        ["*"] = v => Number(Si(v, 0) * Si(v, 1)),
        ["/"] = v => Divide(Si(v, 0), Si(v, 1)),
        ["^"] = v => Power(Si(v, 0), Si(v, 1)),
        ["negate"] = v => Number(-Si(v, 0)),
        ["not"] = v => new TruthValue(!((TruthValue)v[0]).Holds),
        ["min"] = v => ListOperations.Extreme(v.Count == 1 ? Items(v, 0) : v, -1),
        ["max"] = v => ListOperations.Extreme(v.Count == 1 ? Items(v, 0) : v, 1),
        ["abs"] = v => Number(Math.Abs(Si(v, 0))),
        ["clamp"] = v =>
            Holds(v[1], ">", v[2]) ? NoValueReasons.CrossedLimits : ListOperations.Extreme([ListOperations.Extreme([v[0], v[1]], 1), v[2]], -1),
        ["sqrt"] = v => SquareRoot(Si(v, 0)),
        ["exp"] = v => Number(Math.Exp(Si(v, 0))),
        ["ln"] = v => Logarithm(Si(v, 0), Math.Log),
        ["log10"] = v => Logarithm(Si(v, 0), Math.Log10),
        ["sin"] = v => Number(Sin(Si(v, 0))),
        ["cos"] = v => Number(Cos(Si(v, 0))),
        ["tan"] = v => Tan(Si(v, 0)),
        ["asin"] = v => Arc(Si(v, 0), Math.Asin),
        ["acos"] = v => Arc(Si(v, 0), Math.Acos),
        ["atan"] = v => Number(Math.Atan(Si(v, 0))),
        ["round"] = v => Round(Si(v, 0), Step(v), HalfAway),
        ["ceil"] = v => Round(Si(v, 0), Step(v), Math.Ceiling),
        ["floor"] = v => Round(Si(v, 0), Step(v), Math.Floor),
        ["interpolate"] = v => ListOperations.Interpolate(Si(v, 0), Items(v, 1), Items(v, 2)),
        ["range"] = v => ListOperations.Range(Si(v, 0), Si(v, 1)),
        ["length"] = v => Number(Items(v, 0).Count),
        ["first"] = v => Items(v, 0) is [var first, ..] ? first : NoValueReasons.EmptyList,
        ["last"] = v => Items(v, 0) is [.., var last] ? last : NoValueReasons.EmptyList,
        ["reverse"] = v => new ListValue([.. Items(v, 0).Reverse()]),
        ["indexed"] = v => ListOperations.Indexed(Items(v, 0)),
        ["sum"] = v => ListOperations.Sum(Items(v, 0)),
        ["running_sum"] = v => ListOperations.RunningSum(Items(v, 0)),
        ["take"] = v => ListOperations.Slice(Items(v, 0), Si(v, 1), Enumerable.Take),
        ["skip"] = v => ListOperations.Slice(Items(v, 0), Si(v, 1), Enumerable.Skip),
        ["append"] = v => new ListValue([.. Items(v, 0), .. Items(v, 1)]),
    };

    private static readonly Dictionary<string, Operation> ByName = Computations.Keys.ToDictionary(
        name => name,
        name =>
            name switch
            {
                "negate" or "not" => new(operands => new UnaryExpr(name == "not" ? name : "-", operands[0]), Computations[name]),
                [_] => new(operands => new BinaryExpr(operands[0], name, operands[1]), Computations[name]),
                _ => Call(name, Computations[name]),
            }
    );

    public static Operation Named(string name) => ByName[name];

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
        new(operands => new RecordExpr(Named(names, operands)), v => new RecordValue(Sequences.Pair(names, v)));

    public static IReadOnlyList<Argument> Named(IEnumerable<string> names, IEnumerable<Expr> values) =>
        [.. names.Zip(values, (name, value) => new Argument(new(name), value))];

    private static double Si(IReadOnlyList<Value> operands, int at) => ((NumberValue)operands[at]).Si;

    private static double Step(IReadOnlyList<Value> operands) => operands.Count == 1 ? 1 : Si(operands, 1);

    private static IReadOnlyList<Value> Items(IReadOnlyList<Value> operands, int at) => ((ListValue)operands[at]).Items;
}
