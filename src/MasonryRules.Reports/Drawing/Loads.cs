using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>Draws forces and moments. An arrow's length is fixed on paper, and says nothing of the load's size.</summary>
internal static class Loads
{
    private const double PointLength = 8.5;
    private const double SpreadLength = 4.5;
    private const double TierStep = 5.3;
    private const double Gap = 0.7;
    private const int Colour = Pens.LoadColour;

    /// <summary>Draws the arrows, and gives what writes the caption.</summary>
    public static Action Draw(Sheet sheet, PlacedShape shape, Caption caption, IReadOnlyList<PlacedShape> others)
    {
        var load = Of(shape, caption, others);
        var group = sheet.Draw(Pens.Merged(load.Paths));

        // A dimension may cross a single arrow.
        if (shape.Points.Count > 1 || shape.Kind == ShapeKind.Moment)
        {
            sheet.Reserve(load.Paths);
        }

        return () => sheet.Write(group, caption, sheet.Choose(caption, load.Spots, load.Outwards), Colour);
    }

    private static DrawnLoad Of(PlacedShape shape, Caption caption, IReadOnlyList<PlacedShape> others)
    {
        var (from, to) = (shape.Points[0], shape.Points[^1]);
        if (ShapeAxes.Direction(shape.Syntax.Words) is not { } direction)
        {
            return Moment(from, shape.Has(ShapeWords.Clockwise), caption);
        }

        return (to - from).Length < 1e-6 ? AtPoint(shape, direction, caption)
            : Math.Abs((to - from).Unit.Dot(direction)) > 0.95 ? AlongEdge(shape, direction, caption)
            : Spread(shape, direction, caption, LengthAmong(others, shape, direction));
    }

    /// <summary>The loads on a tall wall's floors are shortened, so that each stays under the floor above.</summary>
    private static double LengthAmong(IReadOnlyList<PlacedShape> others, PlacedShape shape, Point direction)
    {
        const double Shortest = 2;
        var nearest = others
            .Where(other => other is { Kind: ShapeKind.Load, Points.Count: 2 } && other.Syntax == shape.Syntax)
            .Select(other => Math.Abs(direction.Dot(other.Points[0] - shape.Points[0])))
            .Where(distance => distance > Shortest)
            .DefaultIfEmpty(double.MaxValue)
            .Min();
        return Math.Clamp(nearest / 2, Shortest, SpreadLength);
    }

    private static DrawnLoad AtPoint(PlacedShape shape, Point direction, Caption caption)
    {
        var at = shape.Points[0];
        var isAway = shape.Has(ShapeWords.Away);
        var outwards = isAway ? direction : -direction;
        var end = at + (outwards * (PointLength + ((shape.Syntax.Tier - 1) * TierStep)));
        var side = outwards.X == 0 ? new Point(1, 0) : new(0, 1);
        var near = at + (outwards * 2.6);
        return new(
            Pens.Arrow(isAway ? at : end, isAway ? end : at, 0.45, 2.5, Colour),
            [
                caption.Beside(end + (outwards * Gap), outwards),
                caption.Beside(end + (side * 1.1), side - outwards),
                caption.Beside(end - (side * 1.1), -side - outwards),
                caption.Beside(near + (side * 1.1), side + outwards),
                caption.Beside(near - (side * 1.1), -side + outwards),
                caption.Beside(end + (outwards * Gap), outwards + side),
                caption.Beside(end + (outwards * Gap), outwards - side),
                caption.Beside(end + (side * 1.1), side),
                caption.Beside(end - (side * 1.1), -side),
            ],
            outwards
        );
    }

    private static DrawnLoad Spread(PlacedShape shape, Point direction, Caption caption, double length)
    {
        var isAway = shape.Has(ShapeWords.Away);
        var isTriangle = shape.Has(ShapeWords.Triangular);
        var outwards = isAway ? direction : -direction;
        var lift = outwards * (0.2 + ((shape.Syntax.Tier - 1) * TierStep));
        var feet = Pens.Along(shape.Points[0] + lift, shape.Points[1] + lift, 4);
        var ends = feet.Select((foot, at) => foot + (outwards * (length * (isTriangle ? 1.6 * at / (feet.Length - 1) : 1))))
            .ToList();
        var arrows = feet.Zip(ends)
            .Where(pair => (pair.Second - pair.First).Length > 1.6)
            .SelectMany(pair =>
                Pens.Arrow(isAway ? pair.First : pair.Second, isAway ? pair.Second : pair.First, 0.22, 1.5, Colour)
            );
        var along = (feet[^1] - feet[0]).Unit;
        Spot Over(double share, Point lean) =>
            caption.Beside(ends[0].Towards(ends[^1], share) + (outwards * Gap), outwards + lean);
        return new(
            [.. arrows, Pens.Line(Colour, 0.22, ends[0], ends[^1])],
            [
                isTriangle ? Over(1, -along) : Over(0.5, default),
                Over(0, along),
                Over(1, -along),
                Over(0.25, default),
                Over(0.75, default),
                caption.Beside(feet[^1].Towards(ends[^1], 0.6) + (along * 1.2), along),
                caption.Beside(feet[0].Towards(ends[0], 0.6) - (along * 1.2), -along),
                caption.Beside(feet[^1] + (along * 1.2) + outwards, along + outwards),
                caption.Beside(feet[0] - (along * 1.2) + outwards, outwards - along),
                Over(0.5, default).Moved(outwards * 3),
                Over(0.25, default).Moved(outwards * 3),
                Over(0.75, default).Moved(outwards * 3),
            ],
            outwards
        );
    }

    /// <summary>A shear: arrows one after another, above a level edge or to the right of an upright one.</summary>
    private static DrawnLoad AlongEdge(PlacedShape shape, Point direction, Caption caption)
    {
        var outwards = (direction.Y == 0 ? new Point(0, 1) : new(1, 0)) * (shape.Has(ShapeWords.Away) ? -1 : 1);
        var lift = outwards * (1.3 + ((shape.Syntax.Tier - 1) * TierStep));
        var ends = shape.Points.OrderBy(direction.Dot).Select(point => point + lift).ToList();
        var joints = Pens.Along(ends[0], ends[1], 6);
        var arrows = joints.Zip(joints.Skip(1))
            .SelectMany(pair => Pens.Arrow(pair.First.Towards(pair.Second, 0.15), pair.Second, 0.25, 1.6, Colour));
        double[] shares = [0.5, 0.2, 0.8];
        return new(
            [.. arrows],
            [.. shares.Select(share => caption.Beside(ends[0].Towards(ends[1], share) + outwards, outwards))],
            outwards
        );
    }

    private static DrawnLoad Moment(Point at, bool isClockwise, Caption caption)
    {
        const double Radius = 4.2;
        const int Steps = 20;
        Point OnArc(int step) => at + (Point.AtAngle(90 + ((isClockwise ? -1 : 1) * (-105 + (210.0 * step / Steps)))) * Radius);
        Point[] sides = [new(0, 1), new(1, 0), new(-1, 0), Point.AtAngle(45), Point.AtAngle(135)];
        return new(
            [
                Pens.Line(Colour, 0.4, [.. Enumerable.Range(0, Steps - 1).Select(OnArc)]),
                Pens.Head(OnArc(Steps), (OnArc(Steps) - OnArc(Steps - 3)).Unit, 2.3, Colour),
            ],
            [.. sides.Select(side => caption.Beside(at + (side * (Radius + 1)), side))],
            sides[0]
        );
    }

    /// <summary>A load's arrows, the spots for its caption in order of preference, and the way that leads away from it.</summary>
    private sealed record DrawnLoad(IReadOnlyList<InkPath> Paths, IReadOnlyList<Spot> Spots, Point Outwards);
}
