using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;

namespace MasonryRules.Reports.Drawing;

/// <summary>The colours and line widths of a sketch, and the small figures that many shapes share.</summary>
internal static class Pens
{
    public const int Black = 0x111111;
    public const int White = 0xFFFFFF;
    public const int Grey = 0x858585;
    public const int LoadColour = 0x17508F;

    public const double Hairline = 0.13;
    public const double Thin = 0.18;
    public const double Medium = 0.32;
    public const double Heavy = 0.7;

    public static InkPath Line(int colour, double width, params IReadOnlyList<Point> points) => new([points], colour, width);

    public static InkPath Outline(IReadOnlyList<Point> points, double width, int? fill) =>
        new([points], Black, width, fill) { IsClosed = true };

    public static InkPath Solid(IReadOnlyList<Point> points, int colour) => new([points], null, 0, colour) { IsClosed = true };

    /// <summary>Paths that look alike as one, for those whose order does not matter. Word makes a shape of each path.</summary>
    public static List<InkPath> Merged(IEnumerable<InkPath> paths) =>
        [
            .. paths
                .GroupBy(path => (path.Stroke, path.Width, path.Fill, path.IsClosed, path.IsDashed))
                .Select(alike => alike.First() with { Runs = [.. alike.SelectMany(path => path.Runs)] }),
        ];

    public static InkPath Head(Point tip, Point direction, double length, int colour)
    {
        var back = tip - (direction * length);
        var side = direction.Normal * (length * 0.3);
        return Solid([tip, back + side, back - side], colour);
    }

    /// <summary>The shaft stops inside the head, so that the tip stays sharp.</summary>
    public static InkPath[] Arrow(Point tail, Point tip, double width, double head, int colour)
    {
        var direction = (tip - tail).Unit;
        return [Line(colour, width, tail, tip - (direction * (head * 0.8))), Head(tip, direction, head, colour)];
    }

    /// <summary>A circle as a polygon, with enough sides that none shows.</summary>
    public static Point[] Circle(Point centre, double radius)
    {
        var sides = (int)Math.Clamp(16 * Math.Sqrt(radius), 12, 96);
        return [.. Enumerable.Range(0, sides).Select(at => centre + (Point.AtAngle(360.0 * at / sides) * radius))];
    }

    /// <summary>Points from one end to the other, both included, about so far apart.</summary>
    public static Point[] Along(Point from, Point to, double spacing)
    {
        var gaps = Math.Max(1, (int)Math.Round((to - from).Length / spacing));
        return [.. Enumerable.Range(0, gaps + 1).Select(at => from.Towards(to, (double)at / gaps))];
    }
}
