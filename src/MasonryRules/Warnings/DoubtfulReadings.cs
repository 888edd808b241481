using MasonryRules.Tracing;
using MasonryRules.Units;

namespace MasonryRules.Warnings;

/// <summary>Warns of what was read one way and could have been meant another.</summary>
internal static class DoubtfulReadings
{
    private static readonly string[] UsUnits = ["in", "ft", "lbf", "kip", "psi", "ksi"];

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

            if (IsTon(reading.Typed) && numbers.Exists(other => IsUsUnit(other.Value.Unit)))
            {
                yield return Ton(number.Path, reading.Typed);
            }
        }
    }

    private static bool IsTon(string typed) => typed.Contains("ton", StringComparison.OrdinalIgnoreCase);

    private static bool IsUsUnit(Unit? unit) => unit?.Factors.Any(factor => UsUnits.Contains(factor.Named.Name)) == true;

    /// <summary>For a point that was read as a decimal mark, and may have been meant for thousands.</summary>
    public static TraceWarning DecimalPointWarning(string path, string typed) =>
        new(WarningKind.Reading, path, Phrase.Say("warning.reading.decimal-point", ("path", path), ("typed", typed)));

    /// <summary>For a ton that was read as a metric tonne, in a case that has US units.</summary>
    private static TraceWarning Ton(string path, string typed) =>
        new(WarningKind.Reading, path, Phrase.Say("warning.reading.metric-ton", ("path", path), ("typed", typed)));
}
