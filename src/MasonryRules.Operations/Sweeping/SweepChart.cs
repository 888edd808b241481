using MasonryRules.Operations.Batching;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Sweeping;

/// <summary>The chart of one output against the first varied input, with a line for each curve.</summary>
internal sealed class SweepChart(DesignTable table, SweepOutput output, ReportStyle style)
{
    /// <summary>A chart that went higher would flatten the part around 1, which is the part that is read.</summary>
    private const double MostUtilisation = 3;

    private readonly Words words = style.Words;
    private readonly SweepLabels labels = new(table, style);
    private readonly Variation along = table.Varied[0];

    private ValueColumn Column => field ??= labels.ColumnOf(output);

    /// <summary>The chart, or no block when no case has a value to draw.</summary>
    public List<Block> Draw(IReadOnlyList<Curve> curves)
    {
        var points = Finite(curves.SelectMany(Points));
        if (points.Count == 0)
        {
            return [];
        }

        var failures = Finite(curves.SelectMany(FailingPoints));
        var limits = Finite(curves.SelectMany(LimitPoints));
        Series[] series =
        [
            .. curves.Select(LineOf),
            new(words.Short(Verdict.Fail), Stroke.Crosses, failures, Tone.Bad),
            new(words.Boundary, Stroke.Diamonds, limits),
        ];
        var top = output.IsUtilisation && points.Exists(point => point.Y <= 1) ? MostUtilisation : double.MaxValue;
        var title = labels.Title(along);
        var choices = new Slot(output.Name, output.Type).Choices?.Select(name => labels.Choice(name, output.Type)).ToList();
        var x = new Scale(title, along.Type is NumberType ? null : [.. along.Values.Select(value => labels.Text(0, value))]);
        var y = new Scale(Column.Title, choices, top);
        var chart = new Chart(words.SweepCaption(Column.Title, title, limits.Count > 0), x, y, series);
        if (output.IsUtilisation)
        {
            chart = chart with { Guides = [(new(points.Min(point => point.X), 1), new(points.Max(point => point.X), 1))] };
        }

        return [chart];
    }

    private static List<ChartPoint> Finite(IEnumerable<ChartPoint> points) =>
        [.. points.Where(point => double.IsFinite(point.Y))];

    private ChartPoint PointAt(double x, RowResult result) =>
        new(x, result.Verdict is null or Verdict.OutOfScope ? double.NaN : output.Of(result) * Column.Factor);

    private IEnumerable<ChartPoint> Points(Curve curve) =>
        curve.Results.Select((result, at) => PointAt(along.Type is NumberType ? along.Values[at].Number : at, result));

    private IEnumerable<ChartPoint> FailingPoints(Curve curve) =>
        Points(curve).Where((_, at) => curve.Results[at].Verdict == Verdict.Fail);

    private IEnumerable<ChartPoint> LimitPoints(Curve curve) => curve.PassLimits.Select(limit => PointAt(limit.At, limit.Result));

    private Series LineOf(Curve curve)
    {
        var line = new List<ChartPoint>();
        foreach (var point in Points(curve).Concat(LimitPoints(curve)).OrderBy(point => point.X))
        {
            // A line from one choice to another would cross those between them, so a NaN breaks it.
            if (output.Type is not NumberType && line.Count > 0 && line[^1].Y != point.Y)
            {
                line.Add(new(point.X, double.NaN));
            }

            line.Add(point);
        }

        return new(curve.Held is [var second, ..] ? labels.Setting(1, second) : null, Stroke.Line, line);
    }
}
