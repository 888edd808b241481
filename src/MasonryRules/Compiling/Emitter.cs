using System.Collections.Immutable;
using System.Linq.Expressions;
using MasonryRules.BuiltIns;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using static MasonryRules.Compiling.RoutineBuilder;
using static System.Linq.Expressions.Expression;
using Conditional = MasonryRules.Semantics.Conditional;

namespace MasonryRules.Compiling;

/// <summary>
/// Writes checked formulas as code on plain doubles, with every function and provision written out in place. The other
/// parts of this class hold operations, loops and provisions.
/// </summary>
internal sealed partial record Emitter(Compilation Whole, RoutineBuilder Body)
{
    /// <summary>The inputs and steps of the provision in hand.</summary>
    private Dictionary<string, EmittedValue> Names { get; init; } = [];

    private ImmutableDictionary<string, EmittedValue> Locals { get; init; } = [];

    /// <summary>The path that a provision called from here would have.</summary>
    private CallPath Path { get; init; } = CallPath.Root;

    private bool WithoutChecks { get; init; }

    /// <summary>A list or a record that it gives is always there. A scalar may be NaN, until something needs it.</summary>
    private EmittedValue Emit(Bound bound)
    {
        var code = EmitUnchecked(bound);

        // A trace gives no value to any part of a formula that is too large, even if a later part would make it small again.
        if (code is EmittedScalar scalar && bound is { Type: NumberType type } and not (Literal or NameRef or LocalRef or ConstantRef))
        {
            return new EmittedScalar(Body.Need(scalar.Number, Numbers.Largest * Math.Min(1, type.Unit.Scale)));
        }

        return code;
    }

    private EmittedValue EmitUnchecked(Bound bound) =>
        !Whole.Grow(bound.Type.Size)
            ? Body.Declare(bound.Type)
            : Recursion.Guard(() =>
                bound switch
                {
                    Literal b => EmittedValue.From(b.Value, b.Type),
                    NameRef b => Present(Names[b.Name]),
                    ConstantRef b => Present(EmittedValue.From(new Frame(new(), "", b.Owner).Constant(b.Step, b.Owner), b.Type)),
                    LocalRef b => Locals[b.Name],
                    ComparisonChain or LogicalOperation or OperatorCall { Operator: Operator.Not } => new EmittedScalar(
                        Condition(Test(bound), Constant(1.0), Constant(0.0))
                    ),
                    OperatorCall b => OnNumbers(b, operands => Operate(b.Operator, operands)),
                    BuiltInCall b => Call(b),
                    Conditional or MatchSelection => Chosen(bound),
                    NewList b => BoxedOperation(PrimitiveOperations.List, b.Items, b.Type),
                    NewRecord b => new EmittedRecord(
                        b.Fields.ToDictionary(field => field.Key, field => Need(field.Value)),
                        Constant(true)
                    ),
                    FieldOf b => Field(Emit(b.Target), b),
                    ItemOf b => Unboxed(Use(BoxedValues.Item, Emit(b.Target).Box(b.Target.Type), Number(b.Index)), b.Type),
                    TypeConstraint b => Admitted(Need(b.Value), b.Value.Type, b.Type, isInput: false),
                    FunctionCall b => (
                        this with
                        {
                            Locals = b
                                .Function.Syntax.Parameters.Zip(b.Arguments, (parameter, argument) =>
                                    KeyValuePair.Create(parameter.Id.Name, Need(argument))
                                )
                                .ToImmutableDictionary(),
                        }
                    ).Emit(b.Function.Body),
                    TableCall b => Lookup(b),
                    ProvisionCall b => Call(b),
                    ForEach b => Each(b),
                    Fold b => Accumulate(b),
                    Fixpoint b => Iterate(nameof(LoopBuffers.Fixpoint), b.Function, b.Start),
                    RootSearch b => Iterate(nameof(LoopBuffers.Root), b.Function, b.Low, b.High),
                    _ => throw new System.Diagnostics.UnreachableException(),
                }
            );

    private EmittedValue Present(EmittedValue code) => code is EmittedScalar ? code : Body.Need(code);

    private EmittedValue Need(Bound bound) => Body.Need(Emit(bound));

    private Expression Number(Bound bound) => ((EmittedScalar)Need(bound)).Number;

    private EmittedValue Unboxed(Expression value, RuleType type) => Present(EmittedValue.From(Body.Hold(value), type));

    private EmittedValue Field(EmittedValue target, FieldOf field) =>
        target is EmittedRecord record
            ? Present(record.Parts[field.Name])
            : Unboxed(Use(BoxedValues.Field, ((EmittedList)target).List, Constant(field.Name)), field.Type);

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
                return NotEqual(Number(bound), Constant(0.0));
        }
    }

    private Expression Holds(ComparisonChain comparison, List<Expression> sides)
    {
        // No tolerance reaches zero, nor from one choice to another.
        Expression Less(Expression a, Expression b) =>
            comparison.Operands[0].Type is not NumberType
            || a is ConstantExpression { Value: 0.0 }
            || b is ConstantExpression { Value: 0.0 }
                ? LessThan(a, b)
                : Use(CompiledArithmetic.Less, a, b);
        return Body.Hold(
            comparison
                .Signs.Select(
                    (sign, at) =>
                        (sign, sides[at], sides[at + 1]) switch
                        {
                            ("<", var a, var b) => Less(a, b),
                            (">", var a, var b) => Less(b, a),
                            ("<=", var a, var b) => Not(Less(b, a)),
                            (">=", var a, var b) => Not(Less(a, b)),
                            ("<>", var a, var b) => OrElse(Less(a, b), Less(b, a)),
                            var (_, a, b) => Not(OrElse(Less(a, b), Less(b, a))),
                        }
                )
                .Aggregate(AndAlso)
        );
    }

    private EmittedValue Chosen(Bound bound)
    {
        var result = Body.Declare(bound.Type);
        Branch(bound, leaf => Body.Add(result.Take(Emit(leaf))));
        return result;
    }

    /// <summary>Writes something for each formula that an <c>if</c> or a <c>match</c> may come to, under the tests that lead there.</summary>
    private bool Branch(Bound bound, Action<Bound> write) =>
        Recursion.Guard(() =>
        {
            switch (bound)
            {
                case Conditional branch:
                    Body.If(Test(branch.Condition), () => Branch(branch.Then, write), () => Branch(branch.Else, write));
                    break;
                case MatchSelection match:
                    var (subject, type) = (Number(match.Subject), match.Subject.Type);
                    foreach (
                        var arm in match.Arms.GroupBy(
                            arm => arm.Value,
                            arm => arm.Key,
                            (IEqualityComparer<Bound>)ReferenceEqualityComparer.Instance
                        )
                    )
                    {
                        var cases = arm.Select(name =>
                            Equal(
                                subject,
                                Constant(
                                    type is ChoiceType choice ? choice.PositionOf(name)
                                    : name == "true" ? 1.0
                                    : 0.0
                                )
                            )
                        );
                        Body.If(cases.Aggregate(OrElse), () => Branch(arm.Key, write));
                    }

                    break;
                default:
                    write(bound);
                    break;
            }

            return true;
        });

    private EmittedValue Admitted(EmittedValue value, RuleType from, RuleType type, bool isInput)
    {
        if (value is EmittedScalar scalar)
        {
            Body.Unless(type is NumberType { IsCount: true } ? Use(DoubleArithmetic.IsCount, scalar.Number) : Constant(true), Body.Lack);
            return value;
        }

        var admitted = Body.Hold(
            Use(BoxedValues.Admit, value.Box(from), Constant(type, typeof(RuleType)), Constant(isInput), Whole.Scratch)
        );
        Body.Unless(NotEqual(admitted, Constant(null, typeof(Value))), Body.Defer);
        return EmittedValue.From(admitted, type);
    }
}
