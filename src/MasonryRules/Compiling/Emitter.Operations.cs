using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.BuiltIns;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

// Operators, built-in functions and tables.
internal sealed partial record Emitter
{
    /// <summary>A call of a static method or of a lambda, whose method belongs to an object.</summary>
    private static Expression CallOf(Delegate function, params IEnumerable<Expression> operands) =>
        function.Target is null
            ? CallStatic(function, operands)
            : Expression.Call(Constant(function.Target), function.Method, operands);

    /// <summary>An operation that takes and gives numbers. If all of them are known, it is worked while compiling.</summary>
    private EmittedValue OnNumbers(Primitive primitive, Func<List<Expression>, Expression> write)
    {
        var operands = primitive.Operands.Select(operand => ((EmittedScalar)Emit(operand)).Number).ToList();
        if (!operands.TrueForAll(operand => operand is ConstantExpression { Value: not double.NaN }))
        {
            return new EmittedScalar(write(operands));
        }

        var known = operands.ConvertAll(Value (operand) => new NumberValue((double)((ConstantExpression)operand).Value!));
        return EmittedValue.From(PrimitiveOperations.Of(primitive).Compute(known), primitive.Type);
    }

    private Expression Operate(Operator sign, List<Expression> operands) =>
        (sign, operands) switch
        {
            (Operator.Add, [var a, var b]) => CallStatic(CompiledArithmetic.Add, a, b),
            (Operator.Subtract, [var a, var b]) => CallStatic(CompiledArithmetic.Add, a, Negate(b)),
            (Operator.Multiply, [var a, var b]) => Multiply(a, b),
            (Operator.Divide, [var a, ConstantExpression { Value: not 0.0 } b]) => Divide(a, b),
            (Operator.Divide, [var a, var b]) => CallStatic(CompiledArithmetic.Divide, a, b),
            (Operator.Power, [var a, ConstantExpression { Value: 2.0 }]) => CallStatic(CompiledArithmetic.Square, a),
            (Operator.Power, [var a, ConstantExpression { Value: 3.0 }]) => CallStatic(CompiledArithmetic.Cube, a),
            (Operator.Power, [var a, ConstantExpression { Value: 4.0 }]) => CallStatic(
                CompiledArithmetic.Square,
                CallStatic(CompiledArithmetic.Square, a)
            ),
            (Operator.Power, _) => Guarded(CompiledArithmetic.Power, operands),
            (Operator.Negate, [var a]) => Negate(a),
            _ => throw new UnreachableException($"{sign} is no operator on {operands.Count} numbers."),
        };

    private EmittedValue Call(BuiltInCall call)
    {
        var form = BuiltInFunctions.Get(call.Name).Compiled;
        if (
            form is UnrolledInterpolation
            && call.Operands is [var x, NewList keys, NewList results]
            && keys.Items.Count == results.Items.Count
            && keys.Items.Count > 1
        )
        {
            return Interpolate(Number(x), [.. keys.Items.Select(Number)], [.. results.Items.Select(Number)]);
        }

        var isOnNumbers = call.Type is NumberType && call.Operands.All(operand => operand.Type is NumberType);
        return form is not null && isOnNumbers
            ? OnNumbers(call, operands => Apply(form, operands))
            : BoxedOperation(PrimitiveOperations.Of(call), call.Operands, call.Type);
    }

    private Expression Apply(CompiledForm form, List<Expression> operands) =>
        form switch
        {
            GuardedCall call => Guarded(call.Function, operands),
            UnguardedCall call => CallOf(call.Function, operands),
            PairwiseCall call => operands.ConvertAll(Body.Need).Aggregate((best, next) => CallOf(call.Function, best, next)),
            RoundingCall call => Guarded(
                call.Function,
                operands.Count == 1 ? [operands[0], Constant(Arithmetic.DefaultStep)] : operands
            ),
            UnrolledInterpolation => throw new UnreachableException("An interpolation takes lists."),
            _ => throw new UnreachableException(),
        };

    private Expression Guarded(Delegate function, List<Expression> operands) =>
        Body.Need(CallOf(function, operands.ConvertAll(Body.Need)));

    private EmittedScalar Interpolate(Expression x, List<Expression> keys, List<Expression> results)
    {
        static Expression Rising(IEnumerable<Expression> numbers) =>
            numbers.Zip(numbers.Skip(1), Expression (a, b) => CallStatic(CompiledArithmetic.Less, a, b)).Aggregate(AndAlso);

        Body.JumpUnless(OrElse(Rising(keys), Rising(Enumerable.Reverse(keys))), Body.NoValueExit);
        Expression found = EmittedValue.NoNumber;
        for (var at = 1; at < keys.Count; at++)
        {
            found = Body.Hold(
                CallStatic(CompiledArithmetic.Segment, found, x, keys[at - 1], keys[at], results[at - 1], results[at])
            );
        }

        return new(found);
    }

    /// <summary>Calls the tracing evaluator's own arithmetic, on operands that are boxed as its values.</summary>
    private EmittedValue BoxedOperation(Operation operation, IReadOnlyList<Bound> operands, RuleType type)
    {
        var result = Body.Hold(
            CallStatic(
                BoxedValues.Apply,
                Constant(operation),
                NewArrayInit(typeof(Value), operands.Select(operand => Need(operand).Box(operand.Type)).ToList()),
                Compilation.Buffers
            )
        );

        // The operation has counted its own work, so this only tests the total.
        Spend(0);
        return Unboxed(result, type);
    }

    private EmittedValue Lookup(TableCall call)
    {
        var index = Compilation.IndexOf(call.Table);
        var keys = call.Arguments.Select(Number).ToList();
        var offset = Compilation.Reserve(keys.Count);
        var numbers = Body.Hold(Property(Compilation.Buffers, nameof(LoopBuffers.Numbers)));
        Body.Add(keys.Select((key, at) => Assign(ArrayAccess(numbers, Constant(offset + at)), key)));
        EmittedScalar Column(int at) =>
            new(
                Body.Hold(
                    Expression.Call(Constant(index), nameof(TableIndex.Find), null, numbers, Constant(offset), Constant(at))
                )
            );
        if (call.Type is not RecordType record)
        {
            return Column(0);
        }

        var fields = new Dictionary<string, EmittedValue>();
        for (var at = 0; at < record.Fields.Count; at++)
        {
            fields[record.Fields[at].Name] = Column(at);
        }

        return Body.Need(new EmittedRecord(fields, IsPresent: Fits(Column(record.Fields.Count).Number)));
    }
}
