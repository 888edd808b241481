using System.Runtime.CompilerServices;
using MasonryRules.Evaluation;
using MasonryRules.Units;

namespace MasonryRules.Compiling;

/// <summary>
/// The language's arithmetic on plain doubles, where NaN is no value. The emitter tests each result for overflow.
/// </summary>
internal static class DoubleArithmetic
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static double Get(ReadOnlySpan<double> numbers, int at) => numbers[at];

    [MethodImpl(Inline)]
    public static void Set(Span<double> numbers, int at, double number) => numbers[at] = number;

    [MethodImpl(Inline)]
    public static bool Below(double number, double limit) => Math.Abs(number) < limit;

    [MethodImpl(Inline)]
    public static double Add(double a, double b) =>
        a + b is var sum && Math.Abs(sum) <= Numbers.Cancellation * Math.Abs(a) ? sum - sum : sum;

    [MethodImpl(Inline)]
    public static double Divide(double a, double b) => Math.Abs(b) is > 0 and < Numbers.Largest ? a / b : double.NaN;

    [MethodImpl(Inline)]
    public static double Square(double number) => number * number;

    [MethodImpl(Inline)]
    public static double Cube(double number) => number * number * number;

    /// <summary>Less, and by more than the tolerance. Both are numbers.</summary>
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

    public static bool IsCount(double number) => Arithmetic.Whole(number) >= 0;

    [MethodImpl(Inline)]
    public static bool IsIndex(double number, int count) => number >= 0 && number < count && number == Math.Floor(number);

    /// <summary>One stretch of an interpolation. It keeps what an earlier stretch found.</summary>
    public static double Stretch(double found, double x, double x1, double x2, double y1, double y2) =>
        !double.IsNaN(found) ? found
        : Numbers.Same(x, x1) ? y1
        : Numbers.Same(x, x2) ? y2
        : (x < x1) != (x < x2) ? Arithmetic.Along(x, x1, x2, y1, y2)
        : double.NaN;

    private static double WithinOne(double ratio) => Less(1, Math.Abs(ratio)) ? double.NaN : Math.Clamp(ratio, -1, 1);
}
