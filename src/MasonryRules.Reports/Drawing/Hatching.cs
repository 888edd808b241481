using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>
/// The strokes that show a material. They are worked out here, since no two formats have the same patterns. Every pattern
/// starts from the paper's origin, so it runs on unbroken through shapes that touch.
/// </summary>
internal static class Hatching
{
    public static int? Fill(ShapeWords material) =>
        material switch
        {
            ShapeWords.None => null,
            ShapeWords.Concrete => 0xDDDDDD,
            ShapeWords.Shade => 0xECECEC,
            ShapeWords.Steel => 0x444444,
            _ => Pens.White,
        };

    public static InkPath Of(ShapeWords material, IReadOnlyList<Point> outline, int mostStrokes)
    {
        Pattern[] patterns = material switch
        {
            ShapeWords.Masonry => [new(45, 1.2)],
            ShapeWords.Bricks => [new(0, 2), new(90, 2.5, Dash: 2, Period: 4)],
            ShapeWords.Concrete => [new(20, 1.3, Dash: 0.2, Period: 2.1)],
            ShapeWords.Soil => [new(135, 1.1, Dash: 1.5, Period: 3)],
            _ => [],
        };
        var width = material == ShapeWords.Concrete ? Pens.Medium : Pens.Hairline;
        return new([.. patterns.SelectMany(pattern => Strokes(pattern, outline)).Take(mostStrokes)], Pens.Grey, width);
    }

    public static bool IsInside(Point point, IReadOnlyList<Point> outline)
    {
        var isInside = false;
        for (var at = 0; at < outline.Count; at++)
        {
            var (from, to) = (outline[at], outline[(at + 1) % outline.Count]);
            isInside ^= from.Y < point.Y != to.Y < point.Y && from.Towards(to, (point.Y - from.Y) / (to.Y - from.Y)).X < point.X;
        }

        return isInside;
    }

    private static IEnumerable<Point[]> Strokes(Pattern pattern, IReadOnlyList<Point> outline)
    {
        var along = Point.AtAngle(pattern.Angle);
        var across = along.Normal;
        var last = outline.Max(across.Dot) / pattern.Spacing;
        for (var row = (int)Math.Ceiling(outline.Min(across.Dot) / pattern.Spacing); row <= last; row++)
        {
            var origin = across * (row * pattern.Spacing);
            var crossings = Crossings(outline, along, row * pattern.Spacing);
            for (var at = 1; at < crossings.Count; at += 2)
            {
                foreach (var (from, to) in Dashes(pattern, row, crossings[at - 1], crossings[at]))
                {
                    yield return [origin + (along * from), origin + (along * to)];
                }
            }
        }
    }

    /// <summary>Where a line enters and leaves an outline, in order.</summary>
    private static List<double> Crossings(IReadOnlyList<Point> outline, Point along, double offset)
    {
        var crossings = new List<double>();
        for (var at = 0; at < outline.Count; at++)
        {
            var (from, to) = (outline[at], outline[(at + 1) % outline.Count]);
            var (before, after) = (along.Normal.Dot(from) - offset, along.Normal.Dot(to) - offset);
            if (before < 0 != after < 0)
            {
                crossings.Add(along.Dot(from.Towards(to, before / (before - after))));
            }
        }

        crossings.Sort();
        return crossings;
    }

    private static IEnumerable<(double From, double To)> Dashes(Pattern pattern, int row, double from, double to)
    {
        if (pattern.Period == 0)
        {
            yield return (from, to);
            yield break;
        }

        var stagger = (row & 1) * pattern.Period / 2;
        for (var at = (Math.Floor((from - stagger) / pattern.Period) * pattern.Period) + stagger; at < to; at += pattern.Period)
        {
            if (at + pattern.Dash > from)
            {
                yield return (Math.Max(at, from), Math.Min(at + pattern.Dash, to));
            }
        }
    }

    /// <summary>Parallel lines. With a <paramref name="Period"/> they are dashed, each half a period on from the last.</summary>
    private sealed record Pattern(double Angle, double Spacing, double Dash = 0, double Period = 0);
}
