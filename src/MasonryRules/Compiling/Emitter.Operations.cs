using System.Linq.Expressions;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;
using static MasonryRules.Compiling.RoutineBuilder;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

// Operators, built-in functions and tables.
internal sealed partial record Emitter
{
    /// <summary>These need numbers, and may give one that is too large.</summary>
    private static readonly Dictionary<string, Delegate> Functions = new()
    {
        ["^"] = DoubleArithmetic.Power,
        ["exp"] = Math.Exp,
        ["ln"] = (Func<double, double>)Math.Log,
        ["log10"] = Math.Log10,
        ["sin"] = Arithmetic.Sin,
        ["cos"] = Arithmetic.Cos,
        ["tan"] = DoubleArithmetic.Tan,
        ["asin"] = DoubleArithmetic.Asin,
        ["acos"] = DoubleArithmetic.Acos,
        ["atan"] = Math.Atan,
        ["clamp"] = DoubleArithmetic.Clamp,
        ["round"] = DoubleArithmetic.Round,
        ["ceil"] = DoubleArithmetic.Ceiling,
        ["floor"] = DoubleArithmetic.Floor,
    };

    private EmittedValue Apply(Primitive primitive)
    {
        if (
            primitive is { Name: "interpolate", Operands: [var x, NewList keys, NewList results] }
            && keys.Items.Count == results.Items.Count
            && keys.Items.Count > 1
        )
        {
            return Interpolate(Number(x), [.. keys.Items.Select(Number)], [.. results.Items.Select(Number)]);
        }

        if (primitive.Type is not NumberType || primitive.Operands.Any(operand => operand.Type is not NumberType))
        {
            return ListOperation(PrimitiveOperations.Named(primitive.Name), primitive.Operands, primitive.Type);
        }

        var operands = primitive.Operands.Select(operand => ((EmittedScalar)Emit(operand)).Number).ToList();
        return operands.TrueForAll(operand => operand is ConstantExpression { Value: not double.NaN })
            ? EmittedValue.From(
                PrimitiveOperations
                    .Named(primitive.Name)
                    .Compute([.. operands.Select(operand => new NumberValue((double)((ConstantExpression)operand).Value!))]),
                primitive.Type
            )
            : new EmittedScalar(Compute(primitive.Name, operands));
    }

    private Expression Compute(string name, List<Expression> operands) =>
        (name, operands) switch
        {
            ("+", [var a, var b]) => Use(DoubleArithmetic.Add, a, b),
            ("-", [var a, var b]) => Use(DoubleArithmetic.Add, a, Negate(b)),
            ("*", [var a, var b]) => Multiply(a, b),
            ("/", [var a, ConstantExpression { Value: not 0.0 } b]) => Divide(a, b),
            ("/", [var a, var b]) => Use(DoubleArithmetic.Divide, a, b),
            ("^", [var a, ConstantExpression { Value: 2.0 }]) => Use(DoubleArithmetic.Square, a),
            ("^", [var a, ConstantExpression { Value: 3.0 }]) => Use(DoubleArithmetic.Cube, a),
            ("^", [var a, ConstantExpression { Value: 4.0 }]) => Use(DoubleArithmetic.Square, Use(DoubleArithmetic.Square, a)),
            ("negate", [var a]) => Negate(a),
            ("abs", [var a]) => Use((Func<double, double>)Math.Abs, a),
            ("sqrt", [var a]) => Use(Math.Sqrt, a),
            ("min" or "max", _) => operands
                .ConvertAll(Body.Need)
                .Aggregate((best, next) => Use(name == "min" ? DoubleArithmetic.Min : DoubleArithmetic.Max, best, next)),
            ("round" or "ceil" or "floor", [var a]) => Compute(name, [a, Constant(1.0)]),
            _ => Body.Need(Use(Functions[name], operands.ConvertAll(Body.Need))),
        };

    private EmittedScalar Interpolate(Expression x, List<Expression> keys, List<Expression> results)
    {
        Expression Ordered(int step) =>
            Enumerable
                .Range(1, keys.Count - 1)
                .Select(
                    Expression (at) =>
                        step > 0 ? Use(DoubleArithmetic.Less, keys[at - 1], keys[at]) : Use(DoubleArithmetic.Less, keys[at], keys[at - 1])
                )
                .Aggregate(AndAlso);
        Body.Unless(OrElse(Ordered(1), Ordered(-1)), Body.Lack);
        return new(
            Enumerable
                .Range(1, keys.Count - 1)
                .Aggregate((Expression)EmittedValue.NoNumber, (found, at) =>
                    Body.Hold(Use(DoubleArithmetic.Stretch, found, x, keys[at - 1], keys[at], results[at - 1], results[at]))
                )
        );
    }

    private EmittedValue ListOperation(Operation operation, IReadOnlyList<Bound> operands, RuleType type)
    {
        var result = Body.Hold(
            Use(
                BoxedValues.Apply,
                Constant(operation),
                NewArrayInit(typeof(Value), operands.Select(operand => Need(operand).Box(operand.Type)).ToList()),
                Whole.Scratch
            )
        );
        Spend(0);
        return Unboxed(result, type);
    }

    private EmittedValue Lookup(TableCall call)
    {
        var (index, keys) = (Whole.IndexOf(call.Table), call.Arguments.Select(Number).ToList());
        var (offset, numbers) = (Whole.Reserve(keys.Count), Body.Hold(Property(Whole.Scratch, nameof(LoopBuffers.Numbers))));
        Body.Add(keys.Select((key, at) => Assign(ArrayAccess(numbers, Constant(offset + at)), key)));
        EmittedScalar Column(int at) =>
            new(
                Body.Hold(
                    Expression.Call(Constant(index), nameof(TableIndex.Find), null, numbers, Constant(offset), Constant(at))
                )
            );
        return call.Type is RecordType record
            ? Body.Need(
                new EmittedRecord(
                    record.Fields.Select((field, at) => KeyValuePair.Create(field.Name, (EmittedValue)Column(at))).ToDictionary(),
                    Fits(Column(record.Fields.Count).Number)
                )
            )
            : Column(0);
    }
}
