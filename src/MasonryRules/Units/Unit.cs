namespace MasonryRules.Units;

/// <summary>A named unit raised to a power, such as the <c>cm^-2</c> of <c>daN/cm^2</c>.</summary>
internal sealed record UnitFactor(NamedUnit Named, Rational Power);

/// <summary>
/// How a quantity is shown. Values are held in SI, so a unit never affects a result. A unit that someone wrote keeps
/// its text (<c>kN*m/m</c>); one built by arithmetic is made of its operands' units.
/// </summary>
internal sealed class Unit
{
    public static readonly Unit None = new([], "");

    public Unit(IReadOnlyList<UnitFactor> factors, string text)
    {
        Factors = factors;
        Text = text;
        foreach (var factor in factors)
        {
            Scale *= Math.Pow(factor.Named.Scale, factor.Power.Value);
            Dimension = Dimension.Times(factor.Named.Dimension.Pow(factor.Power));
        }
    }

    public IReadOnlyList<UnitFactor> Factors { get; }

    public string Text { get; }

    /// <summary>The size of one of this unit in SI.</summary>
    public double Scale { get; } = 1;

    public Dimension Dimension { get; } = Dimension.None;

    public bool IsNone => Factors.Count == 0;

    /// <summary>Whether it was typed with a word such as <c>ton</c>, which was read as metric and is smaller in the US.</summary>
    public bool MayBeUsTon { get; init; }

    public bool IsUs => Factors.Any(factor => factor.Named.IsUs);

    /// <summary>False once powers have grown past anything that a double can convert.</summary>
    public bool IsSound => Dimension.IsValid && Scale is > 1e-100 and < 1e100;

    public Phrase Description => Dimension.Name ?? Phrase.Say("kind.description.quantity", ("text", Text));

    /// <summary>Tidied, so that 12 cm, 120 mm and 0.12 m are the very same double.</summary>
    public double ToSi(double number) => Scale == 1 ? number : Numbers.Tidy(number * Scale);

    public double FromSi(double si) => si / Scale;

    /// <summary>A unit with no dimension, such as %, gives way to one that has a dimension.</summary>
    public Unit Times(Unit other)
    {
        if (other.IsNone || (other.Dimension.IsNone && !Dimension.IsNone))
        {
            return this;
        }

        if (IsNone || (Dimension.IsNone && !other.Dimension.IsNone))
        {
            return other;
        }

        return Build([.. Factors, .. other.Factors]);
    }

    public Unit Over(Unit other) =>
        other.IsNone || (other.Dimension.IsNone && !Dimension.IsNone) ? this : Build([.. Factors, .. other.Raised(-1)]);

    public Unit Pow(Rational power) => power == 1 ? this : Build([.. Raised(power)]);

    public IEnumerable<UnitFactor> Raised(Rational power) =>
        Factors.Select(factor => factor with { Power = factor.Power * power });

    /// <summary>A stress, or a load per length or volume, as its force and its length.</summary>
    public static UnitFactor[] Expand(UnitFactor factor) =>
        factor.Named.ForceAndLength is [var force, var length]
            ?
            [
                new(NamedUnit.Find(force)!, factor.Power),
                new(NamedUnit.Find(length)!, factor.Power * factor.Named.Dimension.Length),
            ]
            : [factor];

    /// <summary>Factors as a rule file writes them, those with a negative power last: <c>kN*m/s</c>.</summary>
    public static string Written(IEnumerable<UnitFactor> factors)
    {
        var sides = factors.ToLookup(f => f.Power.Numerator < 0 ? "/" : "*");
        return string.Join('*', sides["*"].Select(f => Write(f.Named, f.Power)).DefaultIfEmpty("1"))
            + string.Concat(sides["/"].Select(f => "/" + Write(f.Named, -f.Power)));
    }

    /// <summary>Cancels and merges. Of two units for one thing the smaller is kept: m times mm is mm^2.</summary>
    private static Unit Build(List<UnitFactor> factors)
    {
        var merged = AsForce(Merge(factors));
        var hasParts = merged.Any(f => f.Named.Dimension == Dimension.OfForce || f.Named.Dimension == Dimension.OfLength);
        if (hasParts || merged.Count(f => f.Named.ForceAndLength is not null) > 1)
        {
            merged = Merge([.. merged.SelectMany(Expand)]);
        }

        return merged.Count == 0 ? None : new(merged, Written(merged));
    }

    /// <summary>A mass times an acceleration is shown in newtons. Any other factors stay as they are.</summary>
    private static List<UnitFactor> AsForce(List<UnitFactor> merged)
    {
        var mass = merged.Find(f => f.Named.Dimension == Dimension.OfMass);
        var time = merged.Find(f => f.Named.Dimension == Dimension.OfTime);
        return mass is null || time?.Power != mass.Power * -2
            ? merged
            : Merge([
                .. merged.Except([mass, time]),
                new(NamedUnit.Find("N")!, mass.Power),
                new(NamedUnit.Find("m")!, -mass.Power),
            ]);
    }

    private static List<UnitFactor> Merge(List<UnitFactor> factors)
    {
        var merged = new List<UnitFactor>();
        foreach (var factor in factors.Where(f => !f.Named.Dimension.IsNone))
        {
            var at = merged.FindIndex(f => f.Named.Dimension == factor.Named.Dimension);
            if (at < 0)
            {
                merged.Add(factor);
                continue;
            }

            var smaller = factor.Named.Scale < merged[at].Named.Scale ? factor.Named : merged[at].Named;
            merged[at] = new(smaller, merged[at].Power + factor.Power);
        }

        return [.. NamedUnit.All.SelectMany(named => merged.Where(f => ReferenceEquals(f.Named, named) && !f.Power.IsZero))];
    }

    private static string Write(NamedUnit named, Rational power) => power == 1 ? named.Name : $"{named.Name}^{power}";
}
