using System.Collections.Immutable;
using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

/// <summary>
/// Writes checked formulas as code on plain doubles, with every function and provision written out in place. The other
/// parts of this class hold conditions, operations, loops and provisions.
/// </summary>
internal sealed partial record Emitter(Compilation Compilation, RoutineBuilder Body)
{
    /// <summary>The inputs and steps of the provision in hand.</summary>
    private Dictionary<string, EmittedValue> Names { get; init; } = [];

    private ImmutableDictionary<string, EmittedValue> Locals { get; init; } = [];

    /// <summary>The path that a provision called from here would have.</summary>
    private CallPath Path { get; init; } = CallPath.Root;

    private bool WithoutChecks { get; init; }

    /// <summary>
    /// Writes a formula. A list or record that it gives is never missing. A scalar may be NaN, which Need tests.
    /// </summary>
    private EmittedValue Emit(Bound bound)
    {
        var emitted = Compilation.Grow(bound.Type.Size)
            ? Recursion.Guard(() => EmitUnchecked(bound))
            : Body.Declare(bound.Type);

        // A trace gives no value to any part of a formula that is too large, even if a later part would make it small again.
        var isComputed = bound is not (Literal or NameRef or LocalRef or ConstantRef or PassedOn);
        if (isComputed && emitted is EmittedScalar scalar && bound.Type is NumberType type)
        {
            return new EmittedScalar(Body.Need(scalar.Number, LargestIn(type)));
        }

        return emitted;
    }

    /// <summary>The limit, in SI, below which a number fits both in SI and in its type's unit.</summary>
    private static double LargestIn(RuleType type) => Numbers.Largest * Math.Min(1, type.ShownUnit.Scale);

    private EmittedValue EmitUnchecked(Bound bound) =>
        bound switch
        {
            Literal b => EmittedValue.From(b.Value, b.Type),
            NameRef b => Present(Names[b.Name]),
            ConstantRef b => Present(EmittedValue.From(new Frame(new(), "", b.Owner).Constant(b.Step, b.Owner), b.Type)),
            LocalRef b => Locals[b.Name],
            ComparisonChain or LogicalOperation or OperatorCall { Operator: Operator.Not } => new EmittedScalar(
                Condition(Test(bound), EmittedValue.Truth(true), EmittedValue.Truth(false))
            ),
            Presence b => new EmittedScalar(
                Condition(IsMissing(Peek(b.Subject)), EmittedValue.Truth(false), EmittedValue.Truth(true))
            ),
            PassedOn b => Peek(b.Subject),
            OperatorCall b => OnNumbers(b, operands => Operate(b.Operator, operands)),
            BuiltInCall b => Call(b),
            Conditional or MatchSelection => Chosen(bound),
            NewList b => BoxedOperation(PrimitiveOperations.List, b.Items, b.Type),
            NewRecord b => new EmittedRecord(
                b.Fields.ToDictionary(field => field.Key, field => Need(field.Value)),
                Constant(true)
            ),
            FieldOf b => Field(Emit(b.Target), b),
            ItemOf b => Unboxed(CallStatic(BoxedValues.Item, Emit(b.Target).Box(b.Target.Type), Number(b.Index)), b.Type),
            TypeConstraint b => Validated(Need(b.Value), b.Value.Type, b.Type, isInput: false),
            FunctionCall b => Call(b),
            TableCall b => Lookup(b),
            ProvisionCall b => Call(b),
            ForEach b => Each(b),
            Fold b => Accumulate(b),
            Fixpoint b => Iterate(nameof(LoopBuffers.Fixpoint), b.Function, b.Start),
            RootSearch b => Iterate(nameof(LoopBuffers.Root), b.Function, b.Low, b.High),
            Invalid => throw new UnreachableException("A formula with an error was compiled."),
            _ => throw new UnreachableException(),
        };

    private EmittedValue Call(FunctionCall call)
    {
        var arguments = call.Function.Syntax.Parameters.Zip(call.Arguments, (parameter, argument) =>
            KeyValuePair.Create(parameter.Id.Name, Need(argument))
        );
        var inside = this with { Locals = arguments.ToImmutableDictionary() };
        return inside.Emit(call.Function.Body);
    }

    /// <summary>Tests that a list or a record has a value. A scalar's test is left to whatever uses it.</summary>
    private EmittedValue Present(EmittedValue value) => value is EmittedScalar ? value : Body.Need(value);

    /// <summary>Writes a formula, and a jump out if it has no value.</summary>
    private EmittedValue Need(Bound bound) => bound is PassedOn ? Emit(bound) : Body.Need(Emit(bound));

    /// <summary>An optional input or field, which is NaN if it was left out.</summary>
    private EmittedValue Peek(Bound subject) =>
        subject is FieldOf field ? ((EmittedRecord)Need(field.Target)).Parts[field.Name] : Names[((NameRef)subject).Name];

    private static Expression IsMissing(EmittedValue scalar) => CallStatic(double.IsNaN, ((EmittedScalar)scalar).Number);

    private Expression Number(Bound bound) => ((EmittedScalar)Need(bound)).Number;

    private EmittedValue Unboxed(Expression value, RuleType type) => Present(EmittedValue.From(Body.Hold(value), type));

    private EmittedValue Field(EmittedValue target, FieldOf field) =>
        target switch
        {
            EmittedRecord record => Present(record.Parts[field.Name]),
            EmittedList list => Unboxed(CallStatic(BoxedValues.Field, list.List, Constant(field.Name)), field.Type),
            _ => throw new UnreachableException("A scalar has no fields."),
        };

    /// <summary>Holds a value to a declared type, as <see cref="InputValidator"/> does.</summary>
    private EmittedValue Validated(EmittedValue value, RuleType from, RuleType type, bool isInput)
    {
        if (value is EmittedScalar scalar)
        {
            if (type is NumberType { IsCount: true })
            {
                Body.JumpUnless(CallStatic(RoutineHelpers.IsCount, scalar.Number), Body.NoValueExit);
            }

            return value;
        }

        var declared = Constant(type, typeof(RuleType));
        var validated = Body.Hold(
            CallStatic(BoxedValues.Validate, value.Box(from), declared, Constant(isInput), Compilation.Buffers)
        );
        Body.JumpUnless(NotEqual(validated, Constant(null, typeof(Value))), Body.DeferExit);
        return EmittedValue.From(validated, type);
    }
}
