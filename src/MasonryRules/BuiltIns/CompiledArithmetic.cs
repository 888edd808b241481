using System.Runtime.CompilerServices;
using MasonryRules.Units;

namespace MasonryRules.BuiltIns;

/// <summary>
/// <see cref="Arithmetic"/> on plain doubles, where NaN is no value. Compiled rules call it for every case, so it allocates
/// nothing. The emitter tests each result for overflow.
/// </summary>
internal static class CompiledArithmetic
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Terms that cancel give zero. It is written <c>sum - sum</c> so that an infinite sum gives NaN.</summary>
    [MethodImpl(Inline)]
    public static double Add(double a, double b)
    {
        var sum = a + b;
        return Math.Abs(sum) <= Numbers.Cancellation * Math.Abs(a) ? sum - sum : sum;
    }

    [MethodImpl(Inline)]
    public static double Divide(double a, double b) => Math.Abs(b) is > 0 and < Numbers.Largest ? a / b : double.NaN;

    [MethodImpl(Inline)]
    public static double Square(double number) => number * number;

    [MethodImpl(Inline)]
    public static double Cube(double number) => number * number * number;

    /// <summary>Less, and by more than the tolerance. Neither may be NaN.</summary>
    [MethodImpl(Inline)]
    public static bool Less(double a, double b) =>
        a < b && b - a > Numbers.Tolerance * Math.Abs(a) && b - a > Numbers.Tolerance * Math.Abs(b);

    [MethodImpl(Inline)]
    public static double Min(double a, double b) => Less(b, a) ? b : a;

    [MethodImpl(Inline)]
    public static double Max(double a, double b) => Less(a, b) ? b : a;

    public static double Clamp(double number, double low, double high) =>
        Less(high, low) ? double.NaN : Min(Max(number, low), high);

    public static double Power(double number, double exponent) =>
        Math.Pow(number, number >= 0 ? exponent : Arithmetic.Whole(exponent) ?? double.NaN);

    public static double Tan(double angle) => Divide(Arithmetic.Sin(angle), Arithmetic.Cos(angle));

    public static double Asin(double ratio) => Math.Asin(WithinOne(ratio));

    public static double Acos(double ratio) => Math.Acos(WithinOne(ratio));

    public static double Round(double number, double step) => Arithmetic.ToStep(number, step, Arithmetic.HalfAway);

    public static double Ceiling(double number, double step) => Arithmetic.ToStep(number, step, Math.Ceiling);

    public static double Floor(double number, double step) => Arithmetic.ToStep(number, step, Math.Floor);

    /// <summary>One segment of an interpolation. It keeps what an earlier segment <paramref name="found"/>.</summary>
    public static double Segment(double found, double x, double x1, double x2, double y1, double y2) =>
        !double.IsNaN(found) ? found
        : Numbers.Same(x, x1) ? y1
        : Numbers.Same(x, x2) ? y2
        : (x < x1) != (x < x2) ? Arithmetic.Along(x, x1, x2, y1, y2)
        : double.NaN;

    private static double WithinOne(double ratio) => Less(1, Math.Abs(ratio)) ? double.NaN : Math.Clamp(ratio, -1, 1);
}
