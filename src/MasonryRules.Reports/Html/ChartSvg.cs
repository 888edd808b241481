using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Units;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Series = MasonryRules.Reports.Layout.Series;

namespace MasonryRules.Reports.Html;

/// <summary>A chart as SVG inside a page.</summary>
internal static partial class ChartSvg
{
    private const int Width = 800;
    private const int Height = 400;

    /// <summary>Told apart without full colour vision, and in grey by their dashes. Red and green are kept for verdicts.</summary>
    private static readonly string[] Colours = ["#17508f", "#c77700", "#6b3fa0", "#00838f", "#5d4037", "#c2478a", "#535c67"];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot];

    /// <param name="chart">The chart.</param>
    /// <param name="id">A name that nothing else in the page has.</param>
    /// <param name="language">For the decimal mark.</param>
    public static string Write(Chart chart, string id, Language language)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica",
            DefaultFontSize = 13,
            TextColor = OxyColor.Parse("#1c2128"),
            PlotAreaBorderColor = OxyColor.Parse("#8793a1"),
        };
        var spots = chart
            .Series.SelectMany(series => series.Spots)
            .Concat(chart.Guides.SelectMany(guide => new[] { guide.From, guide.To }))
            .ToList();
        var hasBars = chart.Series.Any(series => series.Stroke == Stroke.Bars);
        model.Axes.Add(AxisOf(chart.X, AxisPosition.Bottom, spots.Select(spot => spot.X), language, isCount: false));
        model.Axes.Add(AxisOf(chart.Y, AxisPosition.Left, spots.Select(spot => spot.Y), language, isCount: hasBars));
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop,
                LegendSymbolLength = 28,
                LegendLineSpacing = 3,
            }
        );
        foreach (var (series, at) in chart.Series.Where(series => series.Spots.Count > 0).Select((series, at) => (series, at)))
        {
            var drawn = Draw(series, at);
            drawn.Title = series.Title is null ? null : Label(series.Title);
            model.Series.Add(drawn);
        }

        foreach (var (from, to) in chart.Guides)
        {
            model.Annotations.Add(
                new PolylineAnnotation
                {
                    Points = { new(from.X, from.Y), new(to.X, to.Y) },
                    Color = OxyColor.Parse("#1c2128"),
                    LineStyle = LineStyle.Dash,
                    StrokeThickness = 1,
                }
            );
        }

        var svg = SvgExporter.ExportToString(model, Width, Height, isDocument: false, new Ruler());
        return $"<svg class=\"chart\" viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"{Markup.Escape(chart.Caption)}\">"
            + LongDecimals()
                .Replace(
                    Clip()
                        .Replace(svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..], $"$1{id}-clip")
                        .ReplaceLineEndings("\n"),
                    "$1"
                );
    }

    /// <summary>The library would read <c>_{</c> and <c>^{</c> as its own markup.</summary>
    private static string Label(string text) =>
        PlainText.Of(text).Replace("{", "(", StringComparison.Ordinal).Replace("}", ")", StringComparison.Ordinal);

    private static LinearAxis AxisOf(
        Scale scale,
        AxisPosition position,
        IEnumerable<double> values,
        Language language,
        bool isCount
    )
    {
        var known = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (low, high) = scale.Names is null
            ? (isCount ? 0 : known.Min(), Math.Min(known.Max(), scale.Most))
            : (-0.4, scale.Names.Count - 0.6);
        var margin = Numbers.Same(low, high, 1e-6) ? Math.Max(Math.Abs(high) / 10, high == 0 ? 1 : 0) : (high - low) * 0.03;
        return new()
        {
            Position = position,
            Title = Label(scale.Title),
            Minimum = isCount ? 0 : low - margin,
            Maximum = high + margin,
            MajorStep = scale.Names is null ? double.NaN : 1,
            MinimumMajorStep = isCount ? 1 : 0,
            MinorTickSize = 0,
            AxisTitleDistance = 10,
            TicklineColor = OxyColor.Parse("#8793a1"),
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#e6e9ed"),
            LabelFormatter = value =>
                scale.Names is null
                    ? language.Number(Numbers.Write(Math.Abs(value) < margin * 1e-6 ? 0 : value, 8))
                    : Label(scale.Names.ElementAtOrDefault((int)Math.Round(value)) ?? ""),
        };
    }

    private static XYAxisSeries Draw(Series series, int position)
    {
        var colour = OxyColor.Parse(
            series.Tone switch
            {
                Tone.Good => "#17663a",
                Tone.Bad => "#a8201a",
                Tone.Doubt => "#805200",
                _ => series.Stroke == Stroke.Diamonds ? "#1c2128" : "#5b7fa8",
            }
        );
        return series.Stroke switch
        {
            Stroke.Line => new LineSeries
            {
                ItemsSource = series.Spots.Select(spot => new DataPoint(spot.X, spot.Y)).ToList(),
                Color = OxyColor.Parse(Colours[position % Colours.Length]),
                LineStyle = Dashes[position % Dashes.Length],
                StrokeThickness = 2,
                MarkerType = series.Spots.Count <= 60 ? MarkerType.Circle : MarkerType.None,
                MarkerSize = 2,
                MarkerFill = OxyColor.Parse(Colours[position % Colours.Length]),
            },
            Stroke.Bars => new HistogramSeries
            {
                ItemsSource = series
                    .Spots.Zip(series.Spots.Skip(1), (bar, next) =>
                        new HistogramItem(bar.X, next.X, bar.Y * (next.X - bar.X), (int)bar.Y)
                    )
                    .Where(bar => bar.Count > 0)
                    .ToList(),
                FillColor = colour,
                StrokeColor = OxyColors.White,
                StrokeThickness = 1,
            },
            _ => new ScatterSeries
            {
                ItemsSource = series.Spots.Select(spot => new ScatterPoint(spot.X, spot.Y)).ToList(),
                MarkerType = series.Stroke switch
                {
                    Stroke.Crosses => MarkerType.Cross,
                    Stroke.Diamonds => MarkerType.Diamond,
                    Stroke.Triangles => MarkerType.Triangle,
                    _ => MarkerType.Circle,
                },
                MarkerSize =
                    series.Stroke == Stroke.Diamonds ? 5
                    : series.Stroke == Stroke.Dots ? 2.5
                    : 3.5,
                MarkerFill = OxyColor.FromAColor(series.Stroke == Stroke.Dots ? (byte)150 : (byte)255, colour),
                MarkerStroke = series.Stroke == Stroke.Crosses ? colour : OxyColors.Undefined,
                MarkerStrokeThickness = series.Stroke == Stroke.Crosses ? 1.5 : 0,
            },
        };
    }

    /// <summary>The library's own estimate is too narrow for a browser's fonts, and would crop the key.</summary>
    private sealed class Ruler() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.55 * fontSize * (text?.Length ?? 0), 1.2 * fontSize);
    }

    [GeneratedRegex("(<clipPath id=\"|clip-path=\"url\\(#)clipPath")]
    private static partial Regex Clip();

    /// <summary>A coordinate's digits past the first decimal, inside a tag.</summary>
    [GeneratedRegex(@"(\d\.\d)\d+(?=[^<>]*>)")]
    private static partial Regex LongDecimals();
}
