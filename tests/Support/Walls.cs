using System.Globalization;

namespace MasonryRules.Testing;

/// <summary>Runs the shipped rules.</summary>
internal static class Walls
{
    /// <summary>Inputs are <c>name=value</c>, with semicolons between them. A name given again replaces the first.</summary>
    public static Trace Run(string provision, FormattableString inputs)
    {
        var given = inputs.ToString(CultureInfo.InvariantCulture).Split(';', StringSplitOptions.TrimEntries);
        return Rules.Shipped.Run(WallCase.For(provision).With(DecimalMark.Point).Given(given)).Value;
    }

    /// <summary>A case with more inputs, each as <c>name=value</c>.</summary>
    public static WallCase Given(this WallCase wall, IEnumerable<string> inputs) =>
        inputs.Select(input => input.Split('=', 2)).Aggregate(wall, (each, input) => each.With(input[0], input[1]));

    /// <summary>A value in the unit that the rule shows it in.</summary>
    public static double At(this Trace trace, string name) => trace.Values[name].Number!.Value;

    public static bool Warns(this Trace trace, string words) =>
        trace.Caveats.Any(caveat => caveat.Text.English.Contains(words, StringComparison.Ordinal));

    public static void Near(double expected, double actual, double share = 1e-8) =>
        Assert.True(Math.Abs(expected - actual) <= share * Math.Abs(expected), $"{actual} is not {expected}");

    public static void AtLeast(double actual, double least) =>
        Assert.True(actual >= least - (1e-9 * Math.Abs(least)), $"{actual} is less than {least}");
}
