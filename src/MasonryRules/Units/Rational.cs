using System.Globalization;

namespace MasonryRules.Units;

/// <summary>An exact exponent. A result too fine or too large to be one is invalid, and stays so, like NaN.</summary>
internal readonly record struct Rational
{
    private const long Largest = 1_000_000_000;

    private Rational(long numerator, long denominator) => (Numerator, Denominator) = (numerator, denominator);

    public static Rational Invalid => default;

    public long Numerator { get; }

    public long Denominator { get; }

    public bool IsValid => Denominator != 0;

    public bool IsZero => IsValid && Numerator == 0;

    public bool IsWhole => Denominator == 1;

    public double Value => (double)Numerator / Denominator;

    public static implicit operator Rational(int whole) => new(whole, 1);

    public static Rational operator +(Rational a, Rational b) =>
        Of((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator *(Rational a, Rational b) => Of(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => a * Of(b.Denominator, b.Numerator);

    public static Rational Of(long numerator, long denominator)
    {
        if (denominator == 0)
        {
            return Invalid;
        }

        var divisor = GreatestCommonDivisor(Math.Abs(numerator), Math.Abs(denominator)) * Math.Sign(denominator);
        numerator /= divisor;
        denominator /= divisor;
        return Math.Abs(numerator) > Largest || denominator > Largest ? Invalid : new(numerator, denominator);
    }

    /// <summary>The fraction that a number of up to nine decimals stands for: 0.7 is 7/10.</summary>
    public static Rational FromDecimal(double value)
    {
        var scaled = Math.Round(value * Largest);
        return Math.Abs(value) <= 1e6 && scaled / Largest == value ? Of((long)scaled, Largest) : Invalid;
    }

    /// <summary>A decimal if three places hold it exactly, and otherwise a fraction in brackets.</summary>
    public override string ToString() =>
        IsValid && 1000 % Denominator == 0
            ? Value.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"({Numerator}/{Denominator})");

    private static long GreatestCommonDivisor(long a, long b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);
}
