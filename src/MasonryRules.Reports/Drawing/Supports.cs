using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>Draws a support, at a point or along an edge, on the side where the ground is.</summary>
internal static class Supports
{
    private const double HalfBase = 3.2;
    private const double Height = 3;
    private const double Wheel = 0.55;
    private const double Tick = 1.4;

    public static void Draw(Sheet sheet, PlacedShape shape)
    {
        var (from, to) = (shape.Points[0], shape.Points[^1]);
        var side = ShapeAxes.Side(shape.Syntax.Words, to - from);
        var paths = (to - from).Length < 1e-6 ? AtPoint(shape, from, side) : Pens.Merged(AlongEdge(shape, from, to, side));
        sheet.Draw(paths);
        sheet.Reserve(paths);
    }

    private static List<InkPath> AtPoint(PlacedShape shape, Point at, Point side)
    {
        var half = side.Normal * HalfBase;
        if (shape.Has(ShapeWords.Fixed))
        {
            return Ground(at - half, at + half, side, Pens.Heavy);
        }

        var foot = at + (side * Height);
        var ground = shape.Has(ShapeWords.Roller) ? foot + (side * (2 * Wheel)) : foot;
        double[] wheels = shape.Has(ShapeWords.Roller) ? [-1, 1] : [];
        return
        [
            Triangle(at, side, Height),
            .. wheels.Select(each => Ring(foot + (side * Wheel) + (side.Normal * each), Wheel)),
            .. Ground(ground - half, ground + half, side, Pens.Medium),
            Ring(at, 0.45),
        ];
    }

    private static List<InkPath> AlongEdge(PlacedShape shape, Point from, Point to, Point side)
    {
        const double Depth = 1.8;
        var normal = (to - from).Unit.Normal;
        var outwards = normal.Dot(side) < 0 ? -normal : normal;
        if (shape.Has(ShapeWords.Fixed))
        {
            return Ground(from, to, outwards, Pens.Heavy);
        }

        var joints = Pens.Along(from, to, 5);
        var middles = joints.Zip(joints.Skip(1), (one, next) => one.Towards(next, 0.5));
        return
        [
            .. middles.Select(at =>
                shape.Has(ShapeWords.Roller) ? Ring(at + (outwards * (Depth / 2)), Depth / 2) : Triangle(at, outwards, Depth)
            ),
            Pens.Line(Pens.Black, Pens.Thin, from + (outwards * Depth), to + (outwards * Depth)),
        ];
    }

    private static InkPath Ring(Point centre, double radius) => Pens.Outline(Pens.Circle(centre, radius), Pens.Thin, Pens.White);

    private static InkPath Triangle(Point tip, Point side, double height)
    {
        var foot = tip + (side * height);
        var half = side.Normal * (height * 0.6);
        return Pens.Outline([tip, foot + half, foot - half], Pens.Thin * 1.3, Pens.White);
    }

    private static List<InkPath> Ground(Point from, Point to, Point side, double width)
    {
        var slant = (side - side.Normal) * Tick;
        var ticks = Pens.Along(from, to, 1.3).Select(IReadOnlyList<Point> (at) => [at, at + slant]);
        return [new([.. ticks], Pens.Black, Pens.Thin), Pens.Line(Pens.Black, width, from, to)];
    }
}
