using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Warnings;

/// <summary>Warns of what was read one way and could have been meant another.</summary>
internal static class DoubtfulReadings
{
    public static IEnumerable<TraceWarning> Of(
        List<GivenNumber> numbers,
        IReadOnlyDictionary<string, InputReading> readings,
        Signature inputs
    )
    {
        foreach (var number in numbers)
        {
            if (!readings.TryGetValue(number.Path, out var reading))
            {
                continue;
            }

            if (reading.IsDoubtful)
            {
                yield return DecimalPointWarning(new(number.Path, inputs), reading.Typed);
            }

            if (IsTon(reading.Typed) && numbers.Exists(other => other.Value.Unit is { IsUs: true }))
            {
                yield return Ton(new(number.Path, inputs), reading.Typed);
            }
        }
    }

    /// <summary>A plain <c>ton</c> is refused as it is read. That leaves <c>tonf</c>, and the inputs of stored traces.</summary>
    private static bool IsTon(string typed) =>
        typed.Contains("ton", StringComparison.OrdinalIgnoreCase)
        && !typed.Contains("tonne", StringComparison.OrdinalIgnoreCase)
        && !typed.Contains("tonelada", StringComparison.OrdinalIgnoreCase);

    /// <summary>For a point that was read as a decimal mark, and may have been meant for thousands.</summary>
    public static TraceWarning DecimalPointWarning(InputName input, string typed) =>
        new(WarningKind.Reading, input.Path, input.Say("warning.reading.decimal-point", "path", ("typed", typed)));

    /// <summary>For a ton that was read as a metric tonne, in a case that has US units.</summary>
    private static TraceWarning Ton(InputName input, string typed) =>
        new(WarningKind.Reading, input.Path, input.Say("warning.reading.metric-ton", "path", ("typed", typed)));
}
