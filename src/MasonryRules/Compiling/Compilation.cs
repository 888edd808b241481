using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

/// <summary>
/// A compiled provision. Scalars go in and out in their declared units; lists and records as the evaluator's values.
/// </summary>
internal delegate CompiledOutcome Routine(
    ReadOnlySpan<double> inputs,
    Value?[] compoundInputs,
    Span<double> values,
    Value?[]? listValues
);

/// <summary>The compiling of one provision, with all that it calls.</summary>
internal sealed class Compilation
{
    /// <summary>Written out in place, functions that call each other twice over would grow without bound.</summary>
    private const int MostParts = 20_000;

    private readonly Dictionary<Table, TableIndex> tables = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> calls = [];
    private readonly HashSet<string> repeated = [];
    private readonly RoutineBuilder body = new();
    private readonly ParameterExpression buffers;
    private int reserved;
    private bool needsBuffers;

    private Compilation()
    {
        buffers = body.Declare(typeof(LoopBuffers));
        Verdicts = new(body);
    }

    public VerdictEmitter Verdicts { get; }

    /// <summary>How many parts of formulas have been written so far.</summary>
    public long Size { get; private set; }

    /// <summary>False for the rare rules that are left to the tracing evaluator whole.</summary>
    public bool IsFeasible { get; private set; } = true;

    /// <summary>
    /// The variable that holds the <see cref="LoopBuffers"/>. The routine sets it only if something asks for it.
    /// </summary>
    public ParameterExpression Buffers
    {
        get
        {
            needsBuffers = true;
            return buffers;
        }
    }

    /// <summary>The routine, and the patterns of its checks' names. Null when the provision cannot be compiled.</summary>
    public static (Routine Run, CheckName?[] Checks)? Of(
        Provision provision,
        SlotLayout slots,
        IReadOnlyDictionary<string, Value> given
    )
    {
        var compilation = new Compilation();
        var routine = Recursion.OnFreshStack(() => compilation.Write(provision, slots, given));
        return compilation.IsFeasible ? (routine.Compile(), [.. compilation.Verdicts.Names.Select(compilation.NameOf)]) : null;
    }

    /// <summary>Counts some more parts. False when the provision is not to be compiled after all.</summary>
    public bool Grow(long parts)
    {
        Size += parts;
        IsFeasible &= Size <= MostParts;
        return IsFeasible;
    }

    /// <summary>Sets aside some places in the buffers, and gives the first.</summary>
    public int Reserve(int count)
    {
        var first = reserved;
        reserved += count;
        IsFeasible &= reserved <= LoopBuffers.Slots;
        return first;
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

    /// <summary>
    /// Notes a call of a provision. A trace numbers a second call under one path only if the first was made, which is not
    /// known while compiling, so the checks under such a path get no name.
    /// </summary>
    public void NoteCall(CallPath path)
    {
        if (!calls.Add(path.Pattern))
        {
            repeated.Add(path.Pattern);
        }
    }

    private Expression<Routine> Write(Provision provision, SlotLayout slots, IReadOnlyDictionary<string, Value> given)
    {
        var inputs = Parameter(typeof(ReadOnlySpan<double>));
        var compoundInputs = Parameter(typeof(Value[]));
        var values = Parameter(typeof(Span<double>));
        var listValues = Parameter(typeof(Value[]));

        // An input takes the routine's argument, or else the compiled case's value, or else its default.
        void WriteInput(Input input, EmittedValue held, Action? writeDefault)
        {
            var fallback = given.TryGetValue(input.Name, out var value)
                ? () => body.Add(held.AssignFrom(Completed(Constant(value, typeof(Value)), input.Type)))
                : writeDefault ?? (() => body.Add(Goto(body.DeferExit)));
            if (held is EmittedScalar scalar)
            {
                var number = body.Hold(CallStatic(RoutineHelpers.Get, inputs, Constant(slots.Inputs.IndexOf(input))));
                Read(number, input.Type, scalar, fallback);
                return;
            }

            var boxed = body.Hold(ArrayIndex(compoundInputs, Constant(slots.CompoundInputs.IndexOf(input))));
            body.If(Equal(boxed, Constant(null, typeof(Value))), fallback, () =>
                body.Add(held.AssignFrom(Completed(boxed, input.Type)))
            );
        }

        // The steps are written first, since only then is it known whether they need the buffers.
        var steps = body.Nested(() =>
        {
            var names = new Emitter(this, body).Run(provision, WriteInput);
            WriteValues(slots, names, values, listValues);
        });
        if (needsBuffers)
        {
            body.Add(Assign(buffers, CallStatic(LoopBuffers.Fresh)), steps);
            var work = Property(buffers, nameof(LoopBuffers.Work));
            body.JumpUnless(LessThan(work, Constant(LoopBuffers.MostWork)), body.DeferExit);
        }
        else
        {
            body.Add(steps);
        }

        return Lambda<Routine>(body.Close(Verdicts.Outcome, VerdictEmitter.Deferred), inputs, compoundInputs, values, listValues);
    }

    /// <summary>Copies the steps' results to the routine's arrays. The caller may pass no array for the lists.</summary>
    private void WriteValues(
        SlotLayout slots,
        IReadOnlyDictionary<string, EmittedValue> names,
        Expression values,
        Expression listValues
    )
    {
        for (var at = 0; at < slots.Values.Count; at++)
        {
            var step = slots.Values[at];
            var inOwnUnit = Scaled(((EmittedScalar)names[step.Name]).Number, 1 / step.Type.ShownUnit.Scale);
            body.Add(CallStatic(RoutineHelpers.Set, values, Constant(at), inOwnUnit));
        }

        body.If(NotEqual(listValues, Constant(null, typeof(Value[]))), () =>
        {
            for (var at = 0; at < slots.ListValues.Count; at++)
            {
                var step = slots.ListValues[at];
                body.Add(Assign(ArrayAccess(listValues, Constant(at)), names[step.Name].Box(step.Type)));
            }
        });
    }

    /// <summary>Null when only a trace can name the check.</summary>
    private CheckName? NameOf(CallPath check) =>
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

        var record = body.Hold(
            CallStatic(BoxedValues.Validate, given, Constant(type, typeof(RuleType)), Constant(true), Buffers)
        );
        return body.Need(EmittedValue.From(record, type));
    }

    private static Expression Scaled(Expression number, double scale) => scale == 1 ? number : Multiply(number, Constant(scale));

    /// <summary>Reads a scalar input. NaN takes the fallback. Any other number outside the type is left to a trace.</summary>
    private void Read(Expression number, RuleType type, EmittedScalar held, Action fallback) =>
        body.If(
            type is NumberType
                ? Fits(number, Numbers.Largest / Math.Max(1, type.ShownUnit.Scale))
                : CallStatic(RoutineHelpers.IsIndex, number, Constant((type as ChoiceType)?.Cases.Count ?? 2)),
            () => body.Add(Assign(held.Number, Scaled(number, type.ShownUnit.Scale))),
            () =>
            {
                body.JumpUnless(CallStatic(double.IsNaN, number), body.DeferExit);
                fallback();
            }
        );
}
