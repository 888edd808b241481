using MasonryRules.Operations.Batching;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Impacts;

/// <summary>The section of an impact report on how utilisation changes: quantiles, a scatter chart and a histogram.</summary>
internal sealed class UtilisationSpread(string oldName, string newName, ReportStyle style)
{
    /// <summary>In one series. More are thinned.</summary>
    private const int MostDots = 1_500;

    /// <summary>The scatter chart goes at least to this utilisation, so that the limit of 1 is on it.</summary>
    private const double ShortestAxis = 1.2;

    /// <summary>Those that <c>Words.Quantiles</c> names.</summary>
    private static readonly double[] QuantileShares = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1];

    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);

    public List<Block> Write(List<UtilisationPair> all)
    {
        var pairs = all.FindAll(pair => float.IsFinite(pair.Old) && float.IsFinite(pair.Change));
        if (pairs.Count == 0)
        {
            return [];
        }

        var changes = pairs.Select(pair => (double)pair.Change).Order().ToList();
        var percentages = pairs.Where(pair => pair.Old > 0).Select(pair => 100.0 * pair.Change / pair.Old).Order().ToList();
        var rises = changes.Count(change => change > 0);
        var falls = changes.Count(change => change < 0);
        return
        [
            new Heading(2, words.ChangeInUtilisation),
            new Line(words.RisesAndFalls(rises, falls, changes.Count)),
            Sections.Table(
                ["", .. words.Quantiles],
                [1.7, .. QuantileShares.Select(_ => 1.0)],
                [QuantileRow(words.NewLessOld, changes), QuantileRow(words.PerCentOfOld, percentages)]
            ),
            Scatter(pairs),
            Histogram.Of(changes, words.ChangeInUtilisation, words.ChangeSpread, guideAt: 0, words),
        ];
    }

    private static double Larger(UtilisationPair pair) => Math.Max(pair.Old, pair.Old + pair.Change);

    private static List<ChartPoint> Thinned(IEnumerable<UtilisationPair> pairs) =>
        [.. pairs.Chunk(1 + (pairs.Count() / MostDots)).Select(run => new ChartPoint(run[0].Old, run[0].Old + run[0].Change))];

    private RichText[] QuantileRow(string name, List<double> sorted)
    {
        RichText Quantile(double share) => sorted.Count == 0 ? "" : blocks.Signed(ImpactSummary.Quantile(sorted, share));
        return [name, .. QuantileShares.Select(Quantile)];
    }

    private Chart Scatter(List<UtilisationPair> pairs)
    {
        // A few walls far out would squeeze the rest into a corner, so the axes end at 1.5 times the 95 % quantile.
        var sizes = pairs.Select(Larger).Order().ToList();
        var axisEnd = Math.Max(ShortestAxis, Math.Min(sizes[^1], 1.5 * ImpactSummary.Quantile(sizes, 0.95)));
        var turnedTo = pairs
            .Where(pair => Larger(pair) <= axisEnd)
            .ToLookup(pair => pair.Before == pair.After ? (Verdict?)null : pair.After);
        Series[] series =
        [
            new(words.SameVerdict, Stroke.Dots, Thinned(turnedTo[null])),
            new(words.Arrow(Verdict.Pass, Verdict.Fail), Stroke.Crosses, Thinned(turnedTo[Verdict.Fail]), Tone.Bad),
            new(words.Arrow(Verdict.Fail, Verdict.Pass), Stroke.Triangles, Thinned(turnedTo[Verdict.Pass]), Tone.Good),
        ];
        return new(
            words.ScatterCaption(series.Sum(each => each.Points.Count), pairs.Count),
            new($"{words.UtilisationHeading}, {oldName}"),
            new($"{words.UtilisationHeading}, {newName}"),
            series
        )
        {
            // The diagonal, and the limit of 1 on each axis.
            Guides = [(new(0, 0), new(axisEnd, axisEnd)), (new(1, 0), new(1, axisEnd)), (new(0, 1), new(axisEnd, 1))],
        };
    }
}
