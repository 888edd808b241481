using MasonryRules.Cases;
using MasonryRules.Units;

namespace MasonryRules.Warnings;

/// <summary>Warns of what was read one way and could have been meant another.</summary>
internal static class DoubtfulReadings
{
    private static readonly string[] UsUnits = ["in", "ft", "lbf", "kip", "psi", "ksi"];

    public static IEnumerable<TraceWarning> Of(List<GivenNumber> numbers, IReadOnlyDictionary<string, Reading> readings)
    {
        foreach (var number in readings.Count == 0 ? [] : numbers)
        {
            if (!readings.TryGetValue(number.Path, out var reading))
            {
                continue;
            }

            if (reading.IsDoubtful)
            {
                yield return Point(number.Path, reading.Typed);
            }

            if (IsTon(reading.Typed) && numbers.Exists(other => IsUsUnit(other.Value.Unit)))
            {
                yield return Ton(number.Path, reading.Typed);
            }
        }
    }

    private static bool IsTon(string typed) => typed.Contains("ton", StringComparison.OrdinalIgnoreCase);

    private static bool IsUsUnit(Unit? unit) => unit?.Factors.Any(factor => UsUnits.Contains(factor.Named.Name)) == true;

    public static TraceWarning Point(string path, string typed) =>
        new(
            WarningKind.Reading,
            path,
            Phrase.Say(
                $"{path} is written {typed}. In a case file a point is always the decimal point, and it was read so. Write thousands with no mark.",
                $"{path} está escrito {typed}. En un archivo de caso el punto es siempre decimal, y así se leyó. Escriba los miles sin separador."
            )
        );

    private static TraceWarning Ton(string path, string typed) =>
        new(
            WarningKind.Reading,
            path,
            Phrase.Say(
                $"{path} is written {typed}, and was read in metric tonnes, though the case has US units. A US ton is 2 kip.",
                $"{path} está escrito {typed}, y se leyó en toneladas métricas, aunque el caso tiene unidades de EE. UU. Una tonelada corta son 2 kip."
            )
        );
}
