using System.Diagnostics;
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
    private const string Ink = "#1c2128";
    private const string Grey = "#8793a1";

    /// <summary>A line with more points than this does not mark them.</summary>
    private const int MostMarkedPoints = 60;

    /// <summary>Dots are translucent, so that a crowd of them shows darker.</summary>
    private const byte DotOpacity = 150;

    /// <summary>
    /// Told apart without full colour vision, and in grey by their dashes. Red and green are kept for verdicts.
    /// </summary>
    private static readonly string[] Colours = ["#17508f", "#c77700", "#6b3fa0", "#00838f", "#5d4037", "#c2478a", "#535c67"];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot];

    /// <param name="chart">The chart.</param>
    /// <param name="id">A name that nothing else in the page has.</param>
    /// <param name="language">For the decimal mark.</param>
    public static string Write(Chart chart, string id, Language language)
    {
        var svg = SvgExporter.ExportToString(ModelOf(chart, language), Width, Height, isDocument: false, new TextMeasurer());

        // The library's opening tag is replaced, and its clipping paths get names that no other chart in the page has.
        var content = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        content = ClipPathName().Replace(content, $"$1{id}-clip").ReplaceLineEndings("\n");
        var label = Markup.Escape(chart.Caption);
        return $"<svg class=\"chart\" viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"{label}\">"
            + LongDecimals().Replace(content, "$1");
    }

    private static PlotModel ModelOf(Chart chart, Language language)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica",
            DefaultFontSize = 13,
            TextColor = OxyColor.Parse(Ink),
            PlotAreaBorderColor = OxyColor.Parse(Grey),
        };
        var points = chart
            .Series.SelectMany(series => series.Points)
            .Concat(chart.Guides.SelectMany(guide => new[] { guide.From, guide.To }))
            .ToList();
        var hasBars = chart.Series.Any(series => series.Stroke == Stroke.Bars);
        model.Axes.Add(AxisOf(chart.X, AxisPosition.Bottom, points.Select(point => point.X), language, isCount: false));
        model.Axes.Add(AxisOf(chart.Y, AxisPosition.Left, points.Select(point => point.Y), language, isCount: hasBars));
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop,
                LegendSymbolLength = 28,
                LegendLineSpacing = 3,
            }
        );
        foreach (var (series, at) in chart.Series.Where(series => series.Points.Count > 0).Select((series, at) => (series, at)))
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
                    Color = OxyColor.Parse(Ink),
                    LineStyle = LineStyle.Dash,
                    StrokeThickness = 1,
                }
            );
        }

        return model;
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

        // An axis with a single value still needs a length.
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
            TicklineColor = OxyColor.Parse(Grey),
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#e6e9ed"),
            LabelFormatter = value =>
                scale.Names is null
                    ? language.Number(Numbers.Write(Math.Abs(value) < margin * 1e-6 ? 0 : value, 8))
                    : Label(scale.Names.ElementAtOrDefault((int)Math.Round(value)) ?? ""),
        };
    }

    private static XYAxisSeries Draw(Series series, int position) =>
        series.Stroke switch
        {
            Stroke.Line => Curve(series, position),
            Stroke.Bars => Histogram(series),
            Stroke.Dots => Marks(series, MarkerType.Circle, 2.5),
            Stroke.Crosses => Marks(series, MarkerType.Cross, 3.5),
            Stroke.Diamonds => Marks(series, MarkerType.Diamond, 5),
            Stroke.Triangles => Marks(series, MarkerType.Triangle, 3.5),
            _ => throw new UnreachableException(),
        };

    private static OxyColor ColourOf(Series series) =>
        OxyColor.Parse(
            series.Tone switch
            {
                Tone.Good => "#17663a",
                Tone.Bad => "#a8201a",
                Tone.Doubt => "#805200",
                Tone.Neutral => series.Stroke == Stroke.Diamonds ? Ink : "#5b7fa8",
                _ => throw new UnreachableException(),
            }
        );

    private static LineSeries Curve(Series series, int position)
    {
        var colour = OxyColor.Parse(Colours[position % Colours.Length]);
        return new()
        {
            ItemsSource = series.Points.Select(point => new DataPoint(point.X, point.Y)).ToList(),
            Color = colour,
            LineStyle = Dashes[position % Dashes.Length],
            StrokeThickness = 2,
            MarkerType = series.Points.Count <= MostMarkedPoints ? MarkerType.Circle : MarkerType.None,
            MarkerSize = 2,
            MarkerFill = colour,
        };
    }

    private static HistogramSeries Histogram(Series series)
    {
        // The library takes a bar's area, not its height.
        static HistogramItem BarOf(ChartPoint bar, ChartPoint next) => new(bar.X, next.X, bar.Y * (next.X - bar.X), (int)bar.Y);
        return new()
        {
            ItemsSource = series.Points.Zip(series.Points.Skip(1), BarOf).Where(bar => bar.Count > 0).ToList(),
            FillColor = ColourOf(series),
            StrokeColor = OxyColors.White,
            StrokeThickness = 1,
        };
    }

    private static ScatterSeries Marks(Series series, MarkerType shape, double size) =>
        new()
        {
            ItemsSource = series.Points.Select(point => new ScatterPoint(point.X, point.Y)).ToList(),
            MarkerType = shape,
            MarkerSize = size,
            MarkerFill = OxyColor.FromAColor(shape == MarkerType.Circle ? DotOpacity : byte.MaxValue, ColourOf(series)),
            MarkerStroke = shape == MarkerType.Cross ? ColourOf(series) : OxyColors.Undefined,
            MarkerStrokeThickness = shape == MarkerType.Cross ? 1.5 : 0,
        };

    /// <summary>The library's own estimate is too narrow for a browser's fonts, and would crop the key.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.55 * fontSize * (text?.Length ?? 0), 1.2 * fontSize);
    }

    [GeneratedRegex("(<clipPath id=\"|clip-path=\"url\\(#)clipPath")]
    private static partial Regex ClipPathName();

    /// <summary>A coordinate's digits past the first decimal, inside a tag.</summary>
    [GeneratedRegex(@"(\d\.\d)\d+(?=[^<>]*>)")]
    private static partial Regex LongDecimals();
}
