using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using static MasonryRules.Compiling.RoutineBuilder;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

/// <summary>A compiled provision. Scalars go in and out in their declared units; lists and records as the evaluator's values.</summary>
internal delegate CompiledOutcome Routine(ReadOnlySpan<double> inputs, Value?[] wholeInputs, Span<double> values, Value?[]? wholeValues);

/// <summary>The compiling of one provision, with all that it calls.</summary>
internal sealed class Compilation
{
    /// <summary>Written out in place, functions that call each other twice over would grow without bound.</summary>
    private const int MostParts = 20_000;

    private readonly Dictionary<Table, TableIndex> tables = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> calls = [];
    private readonly HashSet<string> repeated = [];
    private readonly RoutineBuilder body = new();
    private readonly ParameterExpression scratch;
    private int reserved;
    private bool needsScratch;

    private Compilation() => (scratch, Tally) = (body.Declare(typeof(LoopBuffers)), new(body));

    public VerdictEmitter Tally { get; }

    public long Size { get; private set; }

    /// <summary>False for the rare rules that are left to the tracing evaluator whole.</summary>
    public bool IsFeasible { get; private set; } = true;

    public ParameterExpression Scratch
    {
        get
        {
            needsScratch = true;
            return scratch;
        }
    }

    /// <summary>The routine, and the patterns of its checks' names. Null when the provision cannot be compiled.</summary>
    public static (Routine Run, CheckName?[] Checks)? Of(
        Provision provision,
        SlotLayout slots,
        IReadOnlyDictionary<string, Value> given
    )
    {
        var whole = new Compilation();
        var routine = Recursion.OnFreshStack(() => whole.Write(provision, slots, given));
        return whole.IsFeasible ? (routine.Compile(), [.. whole.Tally.Names.Select(whole.Known)]) : null;
    }

    public bool Grow(long parts) => IsFeasible &= (Size += parts) <= MostParts;

    /// <summary>The first of some places in the scratch that nothing else uses.</summary>
    public int Reserve(int count)
    {
        IsFeasible &= (reserved += count) <= Compiling.LoopBuffers.Slots;
        return reserved - count;
    }

    public TableIndex IndexOf(Table table)
    {
        if (!tables.TryGetValue(table, out var index))
        {
            tables[table] = index = new(table);
            IsFeasible &= index.IsExact;
        }

        return index;
    }

    /// <summary>A second call under one path is numbered only if the first was made, which a pattern cannot say.</summary>
    public void Called(CallPath path)
    {
        if (!calls.Add(path.Pattern))
        {
            repeated.Add(path.Pattern);
        }
    }

    private Expression<Routine> Write(Provision provision, SlotLayout slots, IReadOnlyDictionary<string, Value> given)
    {
        ParameterExpression inputs = Parameter(typeof(ReadOnlySpan<double>)),
            wholeInputs = Parameter(typeof(Value[])),
            values = Parameter(typeof(Span<double>)),
            wholeValues = Parameter(typeof(Value[]));
        var steps = body.Apart(() =>
        {
            var names = new Emitter(this, body).Run(provision, (input, held, assume) =>
            {
                var fallback = given.TryGetValue(input.Name, out var value)
                    ? () => body.Add(held.Take(Completed(Constant(value, typeof(Value)), input.Type)))
                    : assume ?? (() => body.Add(Goto(body.Defer)));
                if (held is EmittedScalar scalar)
                {
                    Read(
                        body.Hold(Use(DoubleArithmetic.Get, inputs, Constant(slots.Inputs.IndexOf(input)))),
                        input.Type,
                        scalar,
                        fallback
                    );
                    return;
                }

                var whole = body.Hold(ArrayIndex(wholeInputs, Constant(slots.WholeInputs.IndexOf(input))));
                body.If(Equal(whole, Constant(null, typeof(Value))), fallback, () =>
                    body.Add(held.Take(Completed(whole, input.Type)))
                );
            });
            body.Add(
                slots.Values.Select(
                    (step, at) =>
                        Use(
                            DoubleArithmetic.Set,
                            values,
                            Constant(at),
                            Scaled(((EmittedScalar)names[step.Name]).Number, 1 / step.Type.ShownUnit.Scale)
                        )
                )
            );
            body.If(NotEqual(wholeValues, Constant(null, typeof(Value[]))), () =>
                body.Add(
                    slots.WholeValues.Select(
                        (step, at) => Assign(ArrayAccess(wholeValues, Constant(at)), names[step.Name].Box(step.Type))
                    )
                )
            );
        });
        body.Add(needsScratch ? [Assign(scratch, Use(Compiling.LoopBuffers.Fresh)), steps] : [steps]);
        body.Unless(
            needsScratch
                ? LessThan(Property(scratch, nameof(Compiling.LoopBuffers.Work)), Constant(Compiling.LoopBuffers.MostWork))
                : Constant(true),
            body.Defer
        );
        return Lambda<Routine>(body.Close(Tally.Outcome, VerdictEmitter.Deferred), inputs, wholeInputs, values, wholeValues);
    }

    /// <summary>Null when only a trace can name the check.</summary>
    private CheckName? Known(CallPath check) =>
        check.Offsets.Count > CallPath.MostOffsets
        || repeated.Any(call => check.Pattern.StartsWith(call + ".", StringComparison.Ordinal))
            ? null
            : new(check.Pattern, check.IsAdded);

    /// <summary>A record that was given may lack the fields that have defaults, so it cannot be taken apart as it is.</summary>
    private EmittedValue Completed(Expression given, RuleType type)
    {
        if (type is not RecordType)
        {
            return EmittedValue.From(given, type);
        }

        var record = body.Hold(Use(BoxedValues.Admit, given, Constant(type, typeof(RuleType)), Constant(true), Scratch));
        return body.Need(EmittedValue.From(record, type));
    }

    private static Expression Scaled(Expression number, double scale) => scale == 1 ? number : Multiply(number, Constant(scale));

    /// <summary>NaN takes the default. Whatever else is no value of the type is for a trace to refuse.</summary>
    private void Read(Expression number, RuleType type, EmittedScalar held, Action fallback) =>
        body.If(
            type is NumberType
                ? Fits(number, Numbers.Largest / Math.Max(1, type.ShownUnit.Scale))
                : Use(DoubleArithmetic.IsIndex, number, Constant((type as ChoiceType)?.Cases.Count ?? 2)),
            () => body.Add(Assign(held.Number, Scaled(number, type.ShownUnit.Scale))),
            () =>
            {
                body.Unless(Use(double.IsNaN, number), body.Defer);
                fallback();
            }
        );
}
