using System.Runtime.CompilerServices;
using MasonryRules.Cases;
using MasonryRules.Compiling;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules;

/// <summary>
/// A provision as machine code, for many cases and no trace. It gives a trace's verdict, and its values but for the
/// rounding of their last digits. Immutable, and safe to share between threads.
/// </summary>
public sealed class CompiledProvision
{
    private readonly Edition edition;
    private readonly Provision provision;
    private readonly IReadOnlyDictionary<string, Value> given;
    private readonly Routine? routine;
    private readonly CheckName?[] checks = [];

    /// <summary>A null for each list or record input, so that it keeps its value in the case that was compiled.</summary>
    private readonly Value?[] noWholeInputs;
    private readonly int inputCount;
    private readonly int valueCount;

    internal CompiledProvision(Edition edition, Provision provision, IReadOnlyDictionary<string, Value> given)
    {
        this.edition = edition;
        this.provision = provision;
        this.given = given;
        Slots = new(provision);
        Inputs = Slots.Inputs.ConvertAll(input => new Slot(input.Name, input.Type)).AsReadOnly();
        Values = Slots.Values.ConvertAll(step => new Slot(step.Name, step.Type)).AsReadOnly();
        noWholeInputs = new Value?[Slots.CompoundInputs.Count];
        inputCount = Inputs.Count;
        valueCount = Values.Count;
        if (Compilation.Of(provision, Slots, given) is { } compiled)
        {
            (routine, checks) = compiled;
        }
    }

    /// <summary>
    /// The inputs that are numbers, truth values or choices, in the order that
    /// <see cref="Evaluate(ReadOnlySpan{double}, Span{double})"/> takes them.
    /// </summary>
    public IReadOnlyList<Slot> Inputs { get; }

    /// <summary>The provision's own values of those kinds, in the order that it gives them.</summary>
    public IReadOnlyList<Slot> Values { get; }

    internal SlotLayout Slots { get; }

    internal DefaultTrials Defaults => field ??= new(provision);

    /// <summary>How the inputs of the case that was compiled were typed.</summary>
    private IReadOnlyDictionary<string, InputReading> Readings { get; init; } = new Dictionary<string, InputReading>();

    /// <summary>Works one case. It allocates nothing, unless the rules use lists or the case is refused.</summary>
    /// <param name="inputs">
    /// A number for each of <see cref="Inputs"/>. NaN takes the value in the case that was compiled, or else the default.
    /// </param>
    /// <param name="values">
    /// Receives a number for each of <see cref="Values"/>; NaN for one that has no value or does not apply.
    /// </param>
    /// <exception cref="ArgumentException">Either has the wrong length.</exception>
    public CaseResult Evaluate(ReadOnlySpan<double> inputs, Span<double> values) =>
        inputs.Length == inputCount && values.Length == valueCount
            ? Evaluate(inputs, noWholeInputs, values, null)
            : throw WrongLength();

    /// <summary>
    /// The warnings of one case, as <see cref="Trace.Warnings"/> gives them. It is slower than an evaluation, and
    /// allocates.
    /// </summary>
    /// <param name="inputs">As for <see cref="Evaluate(ReadOnlySpan{double}, Span{double})"/>.</param>
    /// <returns>Empty when the inputs are refused.</returns>
    /// <exception cref="ArgumentException">It has the wrong length.</exception>
    public IReadOnlyList<TraceWarning> Warnings(ReadOnlySpan<double> inputs) =>
        Evaluate(inputs, new double[valueCount]).Verdict is { } verdict
            ? Warnings(Given(inputs, noWholeInputs)!, Readings, verdict)
            : [];

    /// <summary>An input that the case lacks may be given with each evaluation, unless it is a list or a record.</summary>
    internal static Result<CompiledProvision> Of(Edition edition, Provision provision, WallCase wall)
    {
        var reader = new InputReader(wall, provision);
        var errors = reader
            .Errors.Except(reader.MissingInputs.Where(each => EmittedValue.IsScalar(each.Input.Type)).Select(each => each.Error))
            .ToList();
        return errors.Count > 0
            ? new(errors)
            : new(new CompiledProvision(edition, provision, reader.Values) { Readings = reader.Readings });
    }

    /// <summary>The warnings of a case that is not refused. Its defaults are tried with the compiled rules.</summary>
    internal List<TraceWarning> Warnings(
        IReadOnlyDictionary<string, Value> inputs,
        IReadOnlyDictionary<string, InputReading> readings,
        Verdict verdict
    ) => CaseWarnings.Of(Defaults, inputs, readings, verdict, other => Evaluate(other));

    /// <summary>All that a case gives, by name, with what was compiled in. Null when a number is no value of its input.</summary>
    internal Dictionary<string, Value>? Given(ReadOnlySpan<double> inputs, Value?[] wholeInputs)
    {
        var all = new Dictionary<string, Value>(given);
        for (var at = 0; at < inputs.Length; at++)
        {
            var slot = Inputs[at];
            var si = inputs[at] * slot.Type.ShownUnit.Scale;
            if (double.IsNaN(si))
            {
                continue;
            }

            var isValid = slot.Choices is { } choices ? RoutineHelpers.IsIndex(si, choices.Count) : Numbers.Fits(si);
            if (!isValid)
            {
                return null;
            }

            all[slot.Name] = BoxedValues.FromDouble(si, slot.Type);
        }

        for (var at = 0; at < wholeInputs.Length; at++)
        {
            if (wholeInputs[at] is { } whole)
            {
                all[Slots.CompoundInputs[at].Name] = whole;
            }
        }

        return all;
    }

    /// <summary>Null when the compiled rules cannot tell the result.</summary>
    internal CaseResult? TryEvaluate(
        ReadOnlySpan<double> inputs,
        Value?[] wholeInputs,
        Span<double> values,
        Value?[]? wholeValues
    ) =>
        routine is not null && TryRead(routine(inputs, wholeInputs, values, wholeValues), out var result) ? result : null;

    internal CaseResult Evaluate(ReadOnlySpan<double> inputs, Value?[] wholeInputs, Span<double> values, Value?[]? wholeValues) =>
        routine is not null && TryRead(routine(inputs, wholeInputs, values, wholeValues), out var result)
            ? result
            : Traced(inputs, wholeInputs, values, wholeValues);

    /// <summary>False when only a trace can tell the result. It is hot: it runs once for every case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(CompiledOutcome outcome, out CaseResult result)
    {
        if (outcome.Rank is >= CheckRank.PassesWithRatio and <= CheckRank.NoCapacity)
        {
            var name = checks[outcome.Check];
            result = new(
                outcome.Rank == CheckRank.PassesWithRatio ? Verdict.Pass : Verdict.Fail,
                outcome.Ratio,
                name,
                outcome.Offsets
            );
            return name is not null;
        }

        var verdict =
            outcome.Rank == CheckRank.NoCheck ? Verdict.Computed
            : outcome.Rank == CheckRank.Passes ? Verdict.Pass
            : Verdict.OutOfScope;
        result = new(verdict, double.NaN, null, 0);
        return outcome.Rank != CheckRank.Deferred;
    }

    private CaseResult Evaluate(IReadOnlyDictionary<string, Value> inputs) =>
        Evaluate(Slots.Numbers(inputs), Slots.Compounds(inputs), new double[valueCount], null);

    private ArgumentException WrongLength() =>
        new(FormattableString.Invariant($"{provision.FullName} takes {inputCount} inputs and gives {valueCount} values."));

    /// <summary>The slow way, for a case that the compiled rules cannot settle.</summary>
    private CaseResult Traced(ReadOnlySpan<double> inputs, Value?[] wholeInputs, Span<double> values, Value?[]? wholeValues)
    {
        var trace =
            Given(inputs, wholeInputs) is { } all
            && !provision.Signature.Missing(all.ContainsKey).Any()
            && CaseRunner.Run(edition, provision, all, null, new Dictionary<string, InputReading>()) is { IsOk: true } run
                ? run.Value
                : null;
        Value? ValueOf(string name) => trace?.Values.GetValueOrDefault(name)?.Value;

        Slots.Values.ConvertAll(step => SlotLayout.Of(ValueOf(step.Name), step.Type)).CopyTo(values);
        if (wholeValues is not null)
        {
            Slots.ListValues.ConvertAll(step => ValueOf(step.Name)).CopyTo(wholeValues);
        }

        return trace is null ? default : CaseResult.Of(trace);
    }
}
