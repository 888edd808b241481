using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Batching;

/// <summary>A chart of how many walls have each size of a value.</summary>
internal static class Histogram
{
    private const int MostBars = 24;

    /// <summary>A bar is no narrower than the largest value divided by this, however close together the values are.</summary>
    private const int FinestDivision = 500;

    private const double WidthWhenAllAreZero = 0.01;

    /// <summary>The share of a bar's width by which a value may pass its upper edge and still count as on it.</summary>
    private const double EdgeTolerance = 1e-5;

    /// <summary>
    /// The outer bars take in the last hundredth at each end, so that a few far values do not squeeze the rest.
    /// </summary>
    /// <param name="sorted">At least one value, in rising order.</param>
    /// <param name="axisTitle">What the values are.</param>
    /// <param name="caption">The sentence under the chart.</param>
    /// <param name="guideAt">The value at which a dashed line stands.</param>
    /// <param name="words">The language.</param>
    public static Chart Of(IReadOnlyList<double> sorted, string axisTitle, string caption, double guideAt, Words words)
    {
        var outliers = sorted.Count / 100;
        var low = sorted[outliers];
        var high = sorted[^(outliers + 1)];
        var width = BarWidth(low, high);

        // A bar holds its upper edge, so that a utilisation of exactly 1 stands with those that pass.
        double BarOf(double value) => Math.Ceiling((Math.Clamp(value, low, high) / width) - EdgeTolerance) - 1;
        var counts = sorted.CountBy(BarOf).ToDictionary();
        var edges = Enumerable
            .Range(0, (int)(BarOf(high) - BarOf(low)) + 2)
            .Select(at => BarOf(low) + at)
            .Select(bar => new ChartPoint(bar * width, counts.GetValueOrDefault(bar)))
            .ToList();
        var hasValuesOutside = sorted[0] < edges[0].X || sorted[^1] > edges[^1].X + (width / 1000);
        return new(
            hasValuesOutside ? $"{caption} {words.OuterBars}" : caption,
            new(axisTitle),
            new(words.Walls),
            [new(null, Stroke.Bars, edges)]
        )
        {
            Guides = [(new(guideAt, 0), new(guideAt, counts.Values.Max()))],
        };
    }

    /// <summary>1, 2 or 5 times a power of ten.</summary>
    private static double BarWidth(double low, double high)
    {
        var needed = Math.Max((high - low) / MostBars, Math.Max(Math.Abs(high), Math.Abs(low)) / FinestDivision);
        var least = needed > 0 ? needed : WidthWhenAllAreZero;
        var powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double[] multiples = [1, 2, 5, 10];
        return multiples.Select(multiple => multiple * powerOfTen).First(width => width >= least);
    }
}
