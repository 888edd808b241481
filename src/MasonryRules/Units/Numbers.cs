using System.Globalization;

namespace MasonryRules.Units;

/// <summary>How doubles are compared, rounded and written, so that they behave as the decimals that users mean.</summary>
internal static class Numbers
{
    /// <summary>The significant digits of a result on the page.</summary>
    public const int ShownDigits = 4;

    /// <summary>Enough digits to tell any two doubles apart.</summary>
    public const int AllDigits = 17;

    public const double Tolerance = 1e-9;

    /// <summary>Terms that cancel to within this part of their size give zero.</summary>
    public const double Cancellation = 1e-13;

    /// <summary>Finite, with room to be rounded up.</summary>
    public const double Largest = 1e307;

    /// <summary>The digits that survive a conversion of units; the rest is binary noise.</summary>
    private const int TrustedDigits = 15;

    /// <summary>The powers of ten between which a number is written without an exponent.</summary>
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 5;

    public static bool Same(double a, double b, double tolerance = Tolerance)
    {
        var gap = Math.Abs(a - b);
        return gap <= tolerance * Math.Abs(a) || gap <= tolerance * Math.Abs(b);
    }

    /// <summary>Negative, zero or positive; zero for values that are <see cref="Same"/>.</summary>
    public static int Compare(double a, double b) =>
        Same(a, b) ? 0
        : a < b ? -1
        : 1;

    public static bool Fits(double value) => Math.Abs(value) < Largest;

    /// <summary>A sum in which terms that cancel give exactly zero, as 0.1 + 0.2 - 0.3 does on paper.</summary>
    public static double Add(double a, double b) => Same(a, -b, Cancellation) ? 0 : a + b;

    /// <summary>Rounds to <see cref="TrustedDigits"/>, which removes the binary noise of a conversion.</summary>
    public static double Tidy(double value)
    {
        Span<char> digits = stackalloc char[32];
        return value != 0 && value.TryFormat(digits, out var length, "E14", CultureInfo.InvariantCulture)
            ? double.Parse(digits[..length], CultureInfo.InvariantCulture)
            : 0;
    }

    public static double Parse(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>One unit in the last digit written: 0.01 for "18.70", 1e6 for "8.28e8".</summary>
    public static double LastDigit(string text)
    {
        var parts = text.Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var exponent = parts.Length > 1 ? Parse(parts[1]) : 0;
        var decimals = point < 0 ? 0 : parts[0].Length - point - 1;
        return Math.Pow(10, exponent - decimals);
    }

    /// <summary>
    /// Significant digits, a half rounded away from zero, with no trailing zeros. Below a million the whole part is
    /// kept in full; very large and very small numbers take an exponent.
    /// </summary>
    public static string Write(double value, int digits = ShownDigits)
    {
        if (value == 0)
        {
            return "0";
        }

        // Rounding the decimal digits, not the double, is what takes 1.005 to 1.01.
        var parts = Math.Abs(value).ToString(digits > TrustedDigits ? "E16" : "E14", CultureInfo.InvariantCulture).Split('E');
        var figures = parts[0].Remove(1, 1);
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        var kept = exponent <= GreatestPlainExponent ? Math.Max(digits, exponent + 1) : digits;
        if (kept < figures.Length)
        {
            var rounded = long.Parse(figures[..kept], CultureInfo.InvariantCulture) + (figures[kept] >= '5' ? 1 : 0);
            figures = rounded.ToString(CultureInfo.InvariantCulture);
            exponent += figures.Length - kept;
        }

        figures = figures.TrimEnd('0');
        return (value < 0 ? "-" : "")
            + exponent switch
            {
                < LeastPlainExponent or > GreatestPlainExponent => string.Create(
                    CultureInfo.InvariantCulture,
                    $"{figures[0]}{(figures.Length > 1 ? "." : "")}{figures[1..]}e{exponent}"
                ),
                < 0 => "0." + new string('0', -exponent - 1) + figures,
                _ when figures.Length <= exponent + 1 => figures.PadRight(exponent + 1, '0'),
                _ => figures.Insert(exponent + 1, "."),
            };
    }

    /// <summary>The fewest digits at which a value does not look like any of the limits that it differs from.</summary>
    public static int DigitsApart(double value, params IEnumerable<double> limits) => DigitsApart(ShownDigits, value, limits);

    /// <summary>The same, but no fewer than <paramref name="digits"/>.</summary>
    public static int DigitsApart(int digits, double value, IEnumerable<double> limits)
    {
        while (digits < AllDigits && !Agrees(Parse(Write(value, digits))))
        {
            digits++;
        }

        return digits;

        bool Agrees(double shown) => limits.All(limit => Compare(shown, limit) == Compare(value, limit));
    }
}
