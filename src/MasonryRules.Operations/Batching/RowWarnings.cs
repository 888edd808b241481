using MasonryRules.Cases;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Tracing;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules.Operations.Batching;

/// <summary>
/// The warnings of a table's rows. Most rows have none, and a cheap look at their numbers shows it, so only the others are
/// examined in full. Safe to share between threads.
/// </summary>
internal sealed class RowWarnings
{
    private readonly CompiledProvision compiled;
    private readonly IReadOnlyDictionary<string, InputReading> sharedReadings;
    private readonly Func<SheetRow, InputReader> readInFull;

    /// <summary>The places of the inputs whose default a pass could rest on, if a row leaves them out.</summary>
    private readonly int[] triedSlots;

    /// <summary>True when the doubles do not tell: there are lists or records, or an input for all rows has a warning.</summary>
    private readonly bool looksAtEveryRow;

    /// <param name="compiled">The provision, with the inputs for all rows.</param>
    /// <param name="sharedReadings">How those were typed.</param>
    /// <param name="readInFull">Reads a row as a case, which keeps the digits and units as they were typed.</param>
    public RowWarnings(
        CompiledProvision compiled,
        IReadOnlyDictionary<string, InputReading> sharedReadings,
        Func<SheetRow, InputReader> readInFull
    )
    {
        this.compiled = compiled;
        this.sharedReadings = sharedReadings;
        this.readInFull = readInFull;
        var inputs = compiled.Slots.Inputs;
        var shared = compiled.Given([], [])!;
        triedSlots =
        [
            .. Enumerable
                .Range(0, inputs.Count)
                .Where(at => compiled.Defaults.IsTried(inputs[at]) && !shared.ContainsKey(inputs[at].Name)),
        ];
        looksAtEveryRow =
            compiled.Slots.CompoundInputs.Count > 0 || compiled.Warnings(shared, sharedReadings, Verdict.Computed).Count > 0;
    }

    public IReadOnlyList<TraceWarning> Of(SheetRow row, ReadOnlySpan<double> inputs, Value?[] wholeInputs, Verdict verdict)
    {
        if (HasUnusual(inputs))
        {
            var reader = readInFull(row);
            return compiled.Warnings(reader.Values, reader.Readings, verdict);
        }

        return looksAtEveryRow || (verdict == Verdict.Pass && LeavesOutTried(inputs))
            ? compiled.Warnings(compiled.Given(inputs, wholeInputs)!, sharedReadings, verdict)
            : [];
    }

    private bool HasUnusual(ReadOnlySpan<double> inputs)
    {
        for (var at = 0; at < inputs.Length; at++)
        {
            var input = compiled.Slots.Inputs[at];
            var isGiven = !double.IsNaN(inputs[at]);
            if (isGiven && input.Type is NumberType type && UnusualValues.IsUnusual(input, inputs[at] * type.Unit.Scale))
            {
                return true;
            }
        }

        return false;
    }

    private bool LeavesOutTried(ReadOnlySpan<double> inputs)
    {
        foreach (var at in triedSlots)
        {
            if (double.IsNaN(inputs[at]))
            {
                return true;
            }
        }

        return false;
    }
}
