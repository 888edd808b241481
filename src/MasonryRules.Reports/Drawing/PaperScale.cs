using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>
/// Takes metres to millimetres on paper. A body too thin to show its hatch is widened, by stretching that strip of the whole
/// drawing, so whatever touches it or lies inside it still does.
/// </summary>
internal sealed class PaperScale
{
    /// <summary>A body that is thinner on paper gains half of what it lacks, so a thicker one still looks thicker.</summary>
    private const double Legible = 4;
    private const double MostStretch = 8;
    private const double MostAdded = 9;

    private readonly Point origin;
    private readonly List<Strip> across;
    private readonly List<Strip> up;

    public PaperScale(IReadOnlyList<PlacedShape> shapes, Area extent, double factor)
    {
        Factor = factor;
        origin = new(extent.Left, extent.Bottom);
        var bodies = shapes
            .Where(shape => shape.Kind is ShapeKind.Rectangle or ShapeKind.Polygon)
            .Select(shape => Area.Around(shape.Points.Select(point => (point - origin) * factor)))
            .Where(body => body is { Width: > 0, Height: > 0 })
            .ToList();
        across = Strips(bodies.Select(body => new Strip(body.Left, body.Right, 0)));
        up = Strips(bodies.Select(body => new Strip(body.Bottom, body.Top, 0)));
    }

    public double Factor { get; }

    public Point ToPaper(Point place)
    {
        var (x, y) = (place - origin) * Factor;
        return new(Stretched(x, across), Stretched(y, up));
    }

    private static double Stretched(double place, List<Strip> strips)
    {
        var added = 0.0;
        foreach (var strip in strips)
        {
            added += strip.Gain * (Math.Clamp(place, strip.From, strip.To) - strip.From);
        }

        return place + added;
    }

    private static List<Strip> Strips(IEnumerable<Strip> bodies)
    {
        var thin = bodies
            .Where(body => body.Width is > 1e-6 and < Legible)
            .Distinct()
            .Select(body => body with { Gain = Math.Min(MostStretch, (Legible - body.Width) / 2 / body.Width) })
            .ToList();
        var edges = thin.SelectMany(body => (double[])[body.From, body.To]).Distinct().Order().ToList();

        // Where thin bodies overlap, the widest decides, so that a sliver beside a wall does not swell out of proportion.
        var strips = edges
            .Zip(edges.Skip(1), (from, to) => new Strip(from, to, GainOver(thin, from, to)))
            .Where(strip => strip.Gain > 0)
            .ToList();
        var share = Math.Min(1, MostAdded / strips.Sum(strip => strip.Gain * strip.Width));
        return strips.ConvertAll(strip => strip with { Gain = strip.Gain * share });
    }

    private static double GainOver(List<Strip> thin, double from, double to) =>
        thin.Where(body => body.From <= from && to <= body.To).MaxBy(body => body.Width)?.Gain ?? 0;

    /// <summary><paramref name="Gain"/> is what each of its millimetres gains.</summary>
    private sealed record Strip(double From, double To, double Gain)
    {
        public double Width => To - From;
    }
}
