namespace MasonryRules.Units;

/// <summary>
/// What a quantity measures. Force is a base dimension, since the codes seldom speak of mass. Angle is one too,
/// so that a bare number cannot pass for an angle.
/// </summary>
internal sealed record Dimension(Rational Force, Rational Length, Rational Time, Rational Angle, Rational Temperature)
{
    public static readonly Dimension None = new(0, 0, 0, 0, 0);
    public static readonly Dimension OfForce = new(1, 0, 0, 0, 0);
    public static readonly Dimension OfLength = new(0, 1, 0, 0, 0);
    public static readonly Dimension OfStress = new(1, -2, 0, 0, 0);
    public static readonly Dimension OfTime = new(0, 0, 1, 0, 0);
    public static readonly Dimension OfAngle = new(0, 0, 0, 1, 0);
    public static readonly Dimension OfMass = new(1, -1, 2, 0, 0);
    public static readonly Dimension OfTemperature = new(0, 0, 0, 0, 1);

    public bool IsNone => this == None;

    public bool IsValid => Force.IsValid && Length.IsValid && Time.IsValid && Angle.IsValid && Temperature.IsValid;

    public bool IsWhole => Force.IsWhole && Length.IsWhole && Time.IsWhole && Angle.IsWhole && Temperature.IsWhole;

    /// <summary>What an engineer calls it, or null when it has no common name.</summary>
    public Phrase? Name =>
        !IsWhole
            ? null
            : (Force.Numerator, Length.Numerator, Time.Numerator, Angle.Numerator, Temperature.Numerator) switch
            {
                (0, 0, 0, 0, 0) => Phrase.Say("kind.name.plain-number"),
                (0, 1, 0, 0, 0) => Phrase.Say("kind.name.length"),
                (0, 2, 0, 0, 0) => Phrase.Say("kind.name.area"),
                (0, 3, 0, 0, 0) => Phrase.Say("kind.name.volume-or-section"),
                (0, 4, 0, 0, 0) => Phrase.Say("kind.name.second-moment-area"),
                (1, 0, 0, 0, 0) => Phrase.Say("kind.name.force"),
                (1, 1, 0, 0, 0) => Phrase.Say("kind.name.moment"),
                (1, -1, 0, 0, 0) => Phrase.Say("kind.name.force-per-length"),
                (1, -2, 0, 0, 0) => Phrase.Say("kind.name.stress"),
                (1, -3, 0, 0, 0) => Phrase.Say("kind.name.weight-per-volume"),
                (0, 0, 1, 0, 0) => Phrase.Say("kind.name.time"),
                (0, 1, -1, 0, 0) => Phrase.Say("kind.name.speed"),
                (0, 0, 0, 1, 0) => Phrase.Say("kind.name.angle"),
                (1, -1, 2, 0, 0) => Phrase.Say("kind.name.mass"),
                (1, -4, 2, 0, 0) => Phrase.Say("kind.name.density"),
                (0, 0, 0, 0, 1) => Phrase.Say("kind.name.temperature-difference"),
                _ => null,
            };

    public Dimension Times(Dimension other) =>
        new(Force + other.Force, Length + other.Length, Time + other.Time, Angle + other.Angle, Temperature + other.Temperature);

    public Dimension Pow(Rational power) =>
        new(Force * power, Length * power, Time * power, Angle * power, Temperature * power);
}
