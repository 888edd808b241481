namespace MasonryRules.Units;

/// <summary>A unit with a name of its own, and its size in newtons, metres, seconds, radians and kelvins.</summary>
/// <param name="Name">The name as rule files write it.</param>
/// <param name="Scale">Its size in SI.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="ForceAndLength">
/// For a force over some power of a length, those two units, so that MPa times mm^2 is shown in N.
/// </param>
internal sealed record NamedUnit(string Name, double Scale, Dimension Dimension, string[]? ForceAndLength = null)
{
    private const double KilogramForce = 9.80665;
    private const double Pound = 0.45359237;
    private const double PoundForce = Pound * KilogramForce;
    private const double Inch = 0.0254;
    private const double Foot = 0.3048;

    /// <summary>In the order in which a product writes them: kN*m, not m*kN.</summary>
    public static readonly IReadOnlyList<NamedUnit> All =
    [
        new("N", 1, Dimension.OfForce),
        new("daN", 10, Dimension.OfForce),
        new("kN", 1e3, Dimension.OfForce),
        new("MN", 1e6, Dimension.OfForce),
        new("kgf", KilogramForce, Dimension.OfForce),
        new("tf", 1e3 * KilogramForce, Dimension.OfForce),
        new("lbf", PoundForce, Dimension.OfForce),
        new("kip", 1e3 * PoundForce, Dimension.OfForce),
        new("Pa", 1, Dimension.OfStress, ["N", "m"]),
        new("kPa", 1e3, Dimension.OfStress, ["kN", "m"]),
        new("MPa", 1e6, Dimension.OfStress, ["N", "mm"]),
        new("GPa", 1e9, Dimension.OfStress, ["kN", "mm"]),
        new("psi", PoundForce / (Inch * Inch), Dimension.OfStress, ["lbf", "in"]),
        new("ksi", 1e3 * PoundForce / (Inch * Inch), Dimension.OfStress, ["kip", "in"]),
        new("psf", PoundForce / (Foot * Foot), Dimension.OfStress, ["lbf", "ft"]),
        new("ksf", 1e3 * PoundForce / (Foot * Foot), Dimension.OfStress, ["kip", "ft"]),
        new("plf", PoundForce / Foot, Dimension.OfForce with { Length = -1 }, ["lbf", "ft"]),
        new("klf", 1e3 * PoundForce / Foot, Dimension.OfForce with { Length = -1 }, ["kip", "ft"]),
        new("pcf", PoundForce / (Foot * Foot * Foot), Dimension.OfForce with { Length = -3 }, ["lbf", "ft"]),
        new("kg", 1, Dimension.OfMass),
        new("tonne", 1e3, Dimension.OfMass),
        new("lbm", Pound, Dimension.OfMass),
        new("mm", 1e-3, Dimension.OfLength),
        new("cm", 1e-2, Dimension.OfLength),
        new("m", 1, Dimension.OfLength),
        new("km", 1e3, Dimension.OfLength),
        new("in", Inch, Dimension.OfLength),
        new("ft", Foot, Dimension.OfLength),
        new("s", 1, Dimension.OfTime),
        new("min", 60, Dimension.OfTime),
        new("h", 3600, Dimension.OfTime),
        new("day", 24 * 3600, Dimension.OfTime),

        // A temperature is always a difference, so no unit has an offset.
        new("K", 1, Dimension.OfTemperature),
        new("°C", 1, Dimension.OfTemperature),
        new("°F", 5.0 / 9, Dimension.OfTemperature),
        new("deg", Math.PI / 180, Dimension.OfAngle),
        new("rad", 1, Dimension.OfAngle),
        new("%", 0.01, Dimension.None),
    ];

    private static readonly Dictionary<string, NamedUnit> ByName = All.ToDictionary(unit => unit.Name);

    public bool IsUs => Name is "in" or "ft" or "lbf" or "kip" or "lbm" || ForceAndLength is [_, "in" or "ft"];

    public static NamedUnit? Find(string name) => ByName.GetValueOrDefault(name);
}
