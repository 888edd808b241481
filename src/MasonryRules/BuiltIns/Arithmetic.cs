using System.Diagnostics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.BuiltIns;

/// <summary>The operations on single numbers, in SI. None gives NaN or infinity.</summary>
internal static class Arithmetic
{
    /// <summary>The step of a rounding that states none.</summary>
    public const double DefaultStep = 1;

    /// <summary>A sine or cosine below this comes from the rounding of pi, and means zero.</summary>
    private const double TrigNoise = 1e-13;

    /// <summary>The relative tolerance alone would take a large number with a real fraction for a whole one.</summary>
    private const double LargestRoundingError = 1e-6;

    public static Value Number(double value) => Numbers.Fits(value) ? new NumberValue(value) : ArithmeticFailures.TooLarge;

    public static Value Divide(double a, double b) => b == 0 ? ArithmeticFailures.DivisionByZero : Number(a / b);

    public static Value Power(double number, double exponent) =>
        number == 0 && exponent < 0 ? ArithmeticFailures.DivisionByZero
        : number >= 0 ? Number(Math.Pow(number, exponent))
        : Whole(exponent) is { } whole ? Number(Math.Pow(number, whole))
        : ArithmeticFailures.NegativeRoot;

    public static Value Sqrt(double number) => number < 0 ? ArithmeticFailures.NegativeRoot : Number(Math.Sqrt(number));

    public static Value Logarithm(double number, Func<double, double> log) =>
        number <= 0 ? ArithmeticFailures.BadLogarithm : Number(log(number));

    /// <summary>The result is one of the three values itself, so that the trace can tell which governs.</summary>
    public static Value Clamp(Value number, Value low, Value high) =>
        Holds(low, ">", high)
            ? ArithmeticFailures.CrossedLimits
            : ListOperations.Least([ListOperations.Greatest([number, low]), high]);

    public static double Sin(double angle)
    {
        // The tiny sine of a tiny angle is real.
        var sine = Math.Sin(angle);
        return Math.Abs(sine) < TrigNoise && Math.Abs(angle) > 1 ? 0 : sine;
    }

    public static double Cos(double angle)
    {
        var cosine = Math.Cos(angle);
        return Math.Abs(cosine) < TrigNoise ? 0 : cosine;
    }

    public static Value Tan(double angle) => Cos(angle) == 0 ? ArithmeticFailures.RightAngle : Number(Sin(angle) / Cos(angle));

    public static Value Arc(double ratio, Func<double, double> arc) =>
        Numbers.Compare(Math.Abs(ratio), 1) > 0 ? ArithmeticFailures.BeyondOne : Number(arc(Math.Clamp(ratio, -1, 1)));

    public static Value Round(double number, double step, Func<double, double> toWhole) =>
        step <= 0 ? ArithmeticFailures.BadStep : Number(ToStep(number, step, toWhole));

    public static double HalfAway(double number) => Math.Round(number, MidpointRounding.AwayFromZero);

    /// <summary>
    /// Rounds to a multiple of the step, or gives NaN. In binary 0.3 / 0.1 is just under 3, so a count of steps that is
    /// nearly a multiple of a half is first made exact.
    /// </summary>
    public static double ToStep(double number, double step, Func<double, double> toWhole)
    {
        var steps = number / step;
        var half = Math.Round(steps * 2) / 2;
        var rounded = toWhole(Numbers.Same(steps, half) && Math.Abs(steps - half) < LargestRoundingError ? half : steps) * step;
        return step > 0 && Numbers.Fits(rounded) ? Numbers.Tidy(rounded) : double.NaN;
    }

    /// <summary>The whole number that this is, or null.</summary>
    public static double? Whole(double number)
    {
        var whole = Math.Round(number);
        return Numbers.Same(number, whole) && Math.Abs(number - whole) < LargestRoundingError ? whole : null;
    }

    public static Value Between(double x, double x1, double x2, double y1, double y2) => Number(Along(x, x1, x2, y1, y2));

    /// <summary>
    /// The y at <paramref name="x"/> on the straight line through two points. If the second is at infinity, the line is
    /// straight in 1/x.
    /// </summary>
    public static double Along(double x, double x1, double x2, double y1, double y2) =>
        Numbers.Add(y1, (y2 - y1) * (double.IsPositiveInfinity(x2) ? 1 - (x1 / x) : (x - x1) / (x2 - x1)));

    public static bool Holds(Value left, string sign, Value right)
    {
        var order =
            left is NumberValue a ? Numbers.Compare(a.Si, ((NumberValue)right).Si)
            : ((NamedValue)left).Name == ((NamedValue)right).Name ? 0
            : 1;
        return sign switch
        {
            "=" => order == 0,
            "<>" => order != 0,
            "<" => order < 0,
            "<=" => order <= 0,
            ">" => order > 0,
            ">=" => order >= 0,
            _ => throw new UnreachableException($"There is no comparison '{sign}'."),
        };
    }
}
