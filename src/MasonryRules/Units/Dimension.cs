namespace MasonryRules.Units;

/// <summary>
/// What a quantity measures. Force is a base, since the codes never speak of mass; so is angle, so that a bare
/// number cannot pass for one.
/// </summary>
internal sealed record Dimension(Rational Force, Rational Length, Rational Time, Rational Angle)
{
    public static readonly Dimension None = new(0, 0, 0, 0);
    public static readonly Dimension OfForce = new(1, 0, 0, 0);
    public static readonly Dimension OfLength = new(0, 1, 0, 0);
    public static readonly Dimension OfStress = new(1, -2, 0, 0);
    public static readonly Dimension OfTime = new(0, 0, 1, 0);
    public static readonly Dimension OfAngle = new(0, 0, 0, 1);

    public bool IsNone => this == None;

    public bool IsValid => Force.IsValid && Length.IsValid && Time.IsValid && Angle.IsValid;

    public bool IsWhole => Force.IsWhole && Length.IsWhole && Time.IsWhole && Angle.IsWhole;

    /// <summary>What an engineer calls it, or null when it has no common name.</summary>
    public Phrase? Name =>
        !IsWhole
            ? null
            : (Force.Numerator, Length.Numerator, Time.Numerator, Angle.Numerator) switch
            {
                (0, 0, 0, 0) => new("a plain number", "un número sin unidad"),
                (0, 1, 0, 0) => new("a length", "una longitud"),
                (0, 2, 0, 0) => new("an area", "un área"),
                (0, 3, 0, 0) => new("a volume or section modulus", "un volumen o módulo resistente"),
                (0, 4, 0, 0) => new("a second moment of area", "un momento de inercia"),
                (1, 0, 0, 0) => new("a force", "una fuerza"),
                (1, 1, 0, 0) => new("a moment", "un momento"),
                (1, -1, 0, 0) => new("a force per length", "una fuerza por unidad de longitud"),
                (1, -2, 0, 0) => new("a stress", "una tensión"),
                (1, -3, 0, 0) => new("a weight per volume", "un peso específico"),
                (0, 0, 1, 0) => new("a time", "un tiempo"),
                (0, 1, -1, 0) => new("a speed", "una velocidad"),
                (0, 0, 0, 1) => new("an angle", "un ángulo"),
                _ => null,
            };

    public Dimension Times(Dimension other) =>
        new(Force + other.Force, Length + other.Length, Time + other.Time, Angle + other.Angle);

    public Dimension Pow(Rational power) => new(Force * power, Length * power, Time * power, Angle * power);
}
