using MasonryRules.Tracing;

namespace MasonryRules.Warnings;

/// <summary>Warns of what was read one way and could have been meant another.</summary>
internal static class DoubtfulReadings
{
    public static IEnumerable<TraceWarning> Of(List<GivenNumber> numbers, IReadOnlyDictionary<string, InputReading> readings)
    {
        foreach (var number in numbers)
        {
            if (!readings.TryGetValue(number.Path, out var reading))
            {
                continue;
            }

            if (reading.IsDoubtful)
            {
                yield return DecimalPointWarning(number.Path, reading.Typed);
            }

            if (IsTon(reading.Typed) && numbers.Exists(other => other.Value.Unit is { IsUs: true }))
            {
                yield return Ton(number.Path, reading.Typed);
            }
        }
    }

    /// <summary>A plain <c>ton</c> is refused as it is read. That leaves <c>tonf</c>, and the inputs of stored traces.</summary>
    private static bool IsTon(string typed) =>
        typed.Contains("ton", StringComparison.OrdinalIgnoreCase)
        && !typed.Contains("tonne", StringComparison.OrdinalIgnoreCase)
        && !typed.Contains("tonelada", StringComparison.OrdinalIgnoreCase);

    /// <summary>For a point that was read as a decimal mark, and may have been meant for thousands.</summary>
    public static TraceWarning DecimalPointWarning(string path, string typed) =>
        new(WarningKind.Reading, path, Phrase.Say("warning.reading.decimal-point", ("path", path), ("typed", typed)));

    /// <summary>For a ton that was read as a metric tonne, in a case that has US units.</summary>
    private static TraceWarning Ton(string path, string typed) =>
        new(WarningKind.Reading, path, Phrase.Say("warning.reading.metric-ton", ("path", path), ("typed", typed)));
}
