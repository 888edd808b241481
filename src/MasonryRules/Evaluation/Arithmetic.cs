using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>The operations on single numbers, in SI. None gives NaN or infinity.</summary>
internal static class Arithmetic
{
    /// <summary>Below this a sine or cosine is the noise of pi, and means zero.</summary>
    private const double TrigNoise = 1e-13;

    public static Value Number(double value) => Numbers.Fits(value) ? new NumberValue(value) : NoValueReasons.TooLarge;

    public static Value Divide(double a, double b) => b == 0 ? NoValueReasons.DivisionByZero : Number(a / b);

    public static Value Power(double number, double exponent) =>
        number == 0 && exponent < 0 ? NoValueReasons.DivisionByZero
        : number >= 0 ? Number(Math.Pow(number, exponent))
        : Whole(exponent) is { } whole ? Number(Math.Pow(number, whole))
        : NoValueReasons.NegativeRoot;

    public static Value SquareRoot(double number) => number < 0 ? NoValueReasons.NegativeRoot : Number(Math.Sqrt(number));

    public static Value Logarithm(double number, Func<double, double> log) =>
        number <= 0 ? NoValueReasons.BadLogarithm : Number(log(number));

    public static double Sin(double angle) =>
        Math.Sin(angle) is var sine && Math.Abs(sine) < TrigNoise && Math.Abs(angle) > 1 ? 0 : sine;

    public static double Cos(double angle) => Math.Cos(angle) is var cosine && Math.Abs(cosine) < TrigNoise ? 0 : cosine;

    public static Value Tan(double angle) => Cos(angle) == 0 ? NoValueReasons.RightAngle : Number(Sin(angle) / Cos(angle));

    public static Value Arc(double ratio, Func<double, double> arc) =>
        Numbers.Compare(Math.Abs(ratio), 1) > 0 ? NoValueReasons.BeyondOne : Number(arc(Math.Clamp(ratio, -1, 1)));

    public static Value Round(double number, double step, Func<double, double> toWhole) =>
        step <= 0 ? NoValueReasons.BadStep : Number(ToStep(number, step, toWhole));

    public static double HalfAway(double number) => Math.Round(number, MidpointRounding.AwayFromZero);

    /// <summary>To a multiple of the step, or NaN. 0.3 / 0.1 is a hair under 3 in binary, so near halves are first made exact.</summary>
    public static double ToStep(double number, double step, Func<double, double> toWhole)
    {
        var steps = number / step;
        var half = Math.Round(steps * 2) / 2;
        var rounded = toWhole(Numbers.Same(steps, half) && Math.Abs(steps - half) < 1e-6 ? half : steps) * step;
        return step > 0 && Numbers.Fits(rounded) ? Numbers.Tidy(rounded) : double.NaN;
    }

    /// <summary>The whole number that this is, or null.</summary>
    public static double? Whole(double number) =>
        Math.Round(number) is var whole && Numbers.Same(number, whole) && Math.Abs(number - whole) < 1e-6 ? whole : null;

    public static Value Between(double x, double x1, double x2, double y1, double y2) => Number(Along(x, x1, x2, y1, y2));

    public static double Along(double x, double x1, double x2, double y1, double y2) =>
        Numbers.Add(y1, (y2 - y1) * ((x - x1) / (x2 - x1)));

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
            _ => order >= 0,
        };
    }
}
