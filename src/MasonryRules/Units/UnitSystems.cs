namespace MasonryRules.Units;

/// <summary>Chooses the units that a report shows, when the reader asks for a system.</summary>
internal static class UnitSystems
{
    private static readonly string[] Metric = ["mm", "cm", "m", "km"];

    /// <summary>
    /// The unit that stands for another in a system. It is the same object when that one already belongs there.
    /// </summary>
    public static Unit For(this UnitSystem system, Unit unit)
    {
        if (system == UnitSystem.AsRules)
        {
            return unit;
        }

        var (force, stress) = system == UnitSystem.Si ? ("kN", "MPa") : ("kgf", "kgf/cm^2");
        var factors = unit.Factors.SelectMany(Unit.Expand).ToList();
        var lengths = factors
            .Where(factor => factor.Named.Dimension == Dimension.OfLength)
            .Select(factor => factor.Named)
            .ToList();
        var power = unit.Dimension.Force;

        // A load per square metre is no strength: wind in MPa would be a row of zeros.
        var isStrength = unit.Dimension == Dimension.OfStress.Pow(power) && !lengths.Exists(length => length.Name is "m" or "ft");
        var isMetric = lengths.TrueForAll(length => Metric.Contains(length.Name));
        var hasForce = factors.Exists(factor => factor.Named.Dimension == Dimension.OfForce && factor.Named.Name == force);
        string InSystem()
        {
            if (power.IsZero)
            {
                return isMetric ? unit.Text : Renamed(factors, force, lengths.Exists(length => length.Name == "in") ? "mm" : "m");
            }

            if (isStrength)
            {
                return Unit.Written(UnitGrammar.Read(stress)!.Raised(power));
            }

            return hasForce && isMetric ? unit.Text : Renamed(factors, force, "m");
        }

        var text = InSystem();
        return text == unit.Text ? unit : UnitGrammar.Read(text) ?? unit;
    }

    /// <summary>Factor by factor, so that a moment per length stays <c>kN*m/m</c>.</summary>
    private static string Renamed(IEnumerable<UnitFactor> factors, string force, string length) =>
        Unit.Written(
            factors.Select(factor =>
                factor.Named.Dimension == Dimension.OfForce ? factor with { Named = NamedUnit.Find(force)! }
                : factor.Named.Dimension == Dimension.OfLength ? factor with { Named = NamedUnit.Find(length)! }
                : factor
            )
        );
}
