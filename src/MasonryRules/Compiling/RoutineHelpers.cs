using System.Runtime.CompilerServices;
using MasonryRules.BuiltIns;

namespace MasonryRules.Compiling;

/// <summary>What a compiled routine calls to read, write and test its doubles.</summary>
internal static class RoutineHelpers
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // An expression tree cannot index a span, whose indexer returns a reference.
    [MethodImpl(Inline)]
    public static double Get(ReadOnlySpan<double> numbers, int at) => numbers[at];

    [MethodImpl(Inline)]
    public static void Set(Span<double> numbers, int at, double number) => numbers[at] = number;

    /// <summary>False for NaN, so one test finds both a missing value and an overflow.</summary>
    [MethodImpl(Inline)]
    public static bool Below(double number, double limit) => Math.Abs(number) < limit;

    public static bool IsCount(double number) => Arithmetic.Whole(number) >= 0;

    [MethodImpl(Inline)]
    public static bool IsIndex(double number, int count) => number >= 0 && number < count && number == Math.Floor(number);
}
