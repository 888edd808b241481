using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>Draws what has a size of its own: outlines, lines and bars. Their points are already on paper.</summary>
internal static class Bodies
{
    private const double LeastDot = 0.6;

    /// <summary>Past so many strokes in a view, further bodies get their fill alone.</summary>
    private const int MostHatchStrokes = 8_000;

    public static void Draw(Sheet sheet, IEnumerable<PlacedShape> shapes, bool withHatch)
    {
        var strokesLeft = withHatch ? MostHatchStrokes : 0;
        foreach (var shape in shapes)
        {
            if (shape.Kind == ShapeKind.Dot)
            {
                sheet.Draw([Pens.Solid(Pens.Circle(shape.Points[0], Math.Max(LeastDot, shape.Diameter / 2)), Pens.Black)]);
            }
            else if (shape.Kind == ShapeKind.Line)
            {
                sheet.Draw(Line(shape));
            }
            else
            {
                strokesLeft -= Body(sheet, shape, strokesLeft);
            }
        }
    }

    private static double WidthOf(PlacedShape shape) =>
        shape.Has(ShapeWords.Heavy) ? Pens.Heavy
        : shape.Has(ShapeWords.Thin | ShapeWords.Dashed) ? Pens.Thin
        : Pens.Medium;

    private static InkPath[] Line(PlacedShape shape)
    {
        var points = shape.Points;
        var line = Pens.Line(Pens.Black, WidthOf(shape), points) with { IsDashed = shape.Has(ShapeWords.Dashed) };
        return shape.Has(ShapeWords.Arrow)
            ? [line, Pens.Head(points[^1], (points[^1] - points[^2]).Unit, 2.2, Pens.Black)]
            : [line];
    }

    /// <summary>Gives the number of strokes in its hatch.</summary>
    private static int Body(Sheet sheet, PlacedShape shape, int mostStrokes)
    {
        var outline = shape.Kind switch
        {
            ShapeKind.Rectangle => Area.Around(shape.Points).Corners,
            ShapeKind.Circle => Pens.Circle(shape.Points[0], shape.Diameter / 2),
            _ => shape.Points,
        };
        var material = shape.Syntax.Words & ShapeForm.Materials;
        var edge = material == ShapeWords.Soil ? Surface(outline) : Pens.Outline(outline, 0, null);
        edge = edge with { Width = WidthOf(shape), IsDashed = shape.Has(ShapeWords.Dashed) };
        var hatch = Hatching.Of(material, outline, mostStrokes);
        InkPath[] paths = Hatching.Fill(material) is { } fill ? [Pens.Solid(outline, fill), hatch, edge] : [edge];
        sheet.Draw(paths);
        if (material is not (ShapeWords.None or ShapeWords.Blank))
        {
            sheet.AddBody(outline);
        }

        return hatch.Runs.Count;
    }

    /// <summary>The ground goes on sideways and downwards, so only the edges that face up are drawn.</summary>
    private static InkPath Surface(IReadOnlyList<Point> outline)
    {
        var edges = outline.Select((from, at) => (Point[])[from, outline[(at + 1) % outline.Count]]).ToList();
        var turn = Math.Sign(edges.Sum(edge => edge[0].Normal.Dot(edge[1])));
        return new([.. edges.Where(edge => (edge[0].X - edge[1].X) * turn > 1e-6)], Pens.Black, 0);
    }
}
