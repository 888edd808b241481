using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;

namespace MasonryRules.Reports.Drawing;

/// <summary>A view while it is being drawn. It knows what is on the paper, so that each caption can keep clear of it.</summary>
internal sealed class Sheet
{
    /// <summary>What it costs to cover a square millimetre of a text or of a body, or a millimetre of a line.</summary>
    private const double TextCost = 30;
    private const double BodyCost = 0.12;
    private const double LineCost = 2;

    /// <summary>What it costs to take a caption's next best place.</summary>
    private const double RankCost = 0.3;

    private const int MostShifts = 6;

    /// <summary>Captions do not avoid the lines after so many, which bounds the work of placing them.</summary>
    private const int MostLines = 1_500;

    private readonly List<InkGroup> groups = [];
    private readonly List<Segment> lines = [];
    private readonly List<Body> bodies = [];
    private readonly List<Area> texts = [];
    private readonly List<Area> reserved = [];

    public IReadOnlyList<InkGroup> Groups => groups;

    public Area Bounds =>
        Area.Around(
            groups
                .SelectMany(group => group.Paths)
                .SelectMany(path => path.Runs.SelectMany(run => run))
                .Concat(texts.SelectMany(text => text.Corners))
        );

    /// <summary>Draws some paths, and gives the number by which a caption can join them.</summary>
    public int Draw(IReadOnlyList<InkPath> paths)
    {
        groups.Add(new([.. paths.Where(path => path.Runs.Count > 0)], [], []));
        foreach (var path in paths.Where(path => path.Stroke != Pens.Grey && path is not { Stroke: null, Fill: Pens.White }))
        {
            foreach (var run in path.Runs)
            {
                for (var at = path.IsClosed ? 0 : 1; at < run.Count && lines.Count < MostLines; at++)
                {
                    lines.Add(new(run[(at + run.Count - 1) % run.Count], run[at]));
                }
            }
        }

        return groups.Count - 1;
    }

    /// <summary>A body with many corners counts as its box, which bounds the work of placing a caption.</summary>
    public void AddBody(IReadOnlyList<Point> outline)
    {
        const int MostCorners = 16;
        var box = Area.Around(outline);
        bodies.Add(new(box, outline.Count > MostCorners ? box.Corners : outline));
    }

    /// <summary>Keeps the lines of later dimensions out of the area of some paths.</summary>
    public void Reserve(IEnumerable<InkPath> paths) =>
        Reserve(Area.Around(paths.SelectMany(path => path.Runs.SelectMany(run => run))));

    public void Reserve(Area area) => reserved.Add(area);

    /// <summary>Whether a dimension's line here would run through a support, a load, a text or another dimension.</summary>
    public bool IsTaken(Point from, Point to)
    {
        const double Clearance = 1.2;

        // Dimensions in a chain share their ends, so the ends do not count.
        var inset = Math.Min(Clearance + 0.2, (to - from).Length / 2);
        var along = (to - from).Unit;
        var (start, end) = (from + (along * inset), to - (along * (inset - 0.01)));
        var across = along.Normal * Clearance;
        var strip = Area.Around(start - across, end + across, start + across, end - across);
        bool Meets(Area area) =>
            along.X == 0 || along.Y == 0 ? area.Overlap(strip) > 0 : area.Grown(Clearance).LengthOf(start, end) > 0;
        return reserved.Exists(Meets) || texts.Exists(Meets);
    }

    /// <summary>The pieces of a line that lie outside the texts.</summary>
    public IEnumerable<Point[]> AroundTexts(Point from, Point to)
    {
        var reached = 0.0;
        var covered = texts.Select(text => text.Crossing(from, to)).OfType<(double, double)>();
        foreach (var (enter, leave) in covered.Order().Append((1, 1)))
        {
            if (enter > reached)
            {
                yield return [from.Towards(to, reached), from.Towards(to, enter)];
            }

            reached = Math.Max(reached, leave);
        }
    }

    /// <summary>
    /// The best of some spots, which come in order of preference. If all are crowded, it moves the first outwards.
    /// </summary>
    public Spot Choose(Caption caption, IReadOnlyList<Spot> spots, Point outwards)
    {
        var stride = outwards * (Math.Abs(outwards.X) > Math.Abs(outwards.Y) ? (caption.Width / 3) + 1 : caption.Height + 0.2);
        var shifted = Enumerable.Range(1, MostShifts).Select(count => (spots[0].Moved(stride * count), 3.0 + (3 * count)));
        var (best, least) = (spots[0], double.MaxValue);
        foreach (var (spot, penalty) in spots.Select((spot, rank) => (spot, rank * RankCost)).Concat(shifted))
        {
            if (penalty < least && penalty + Cost(spot.Area) is var cost && cost < least)
            {
                (best, least) = (spot, cost);
            }
        }

        return best;
    }

    /// <summary>A text over a line or a hatch gets white paper behind it.</summary>
    public void Write(int group, Caption caption, Spot spot, int colour)
    {
        if (caption.Lines.Count == 0)
        {
            return;
        }

        InkPath[] backing = Cost(spot.Area) > RankCost ? [Pens.Solid(spot.Area.Corners, Pens.White)] : [];
        groups[group] = new([.. groups[group].Paths, .. backing], [.. caption.At(spot, colour)], caption.Inputs);
        texts.Add(spot.Area);
    }

    private double Cost(Area area)
    {
        var cost = 0.0;
        var padded = area with { Left = area.Left - 0.8, Right = area.Right + 0.8 };
        foreach (var text in texts)
        {
            cost += TextCost * padded.Overlap(text);
        }

        foreach (var body in bodies)
        {
            // A text that crosses the outline pays for that as a line.
            var shared = area.Overlap(body.Box);
            cost += shared > 0 && Hatching.IsInside(area.Centre, body.Outline) ? BodyCost * shared : 0;
        }

        foreach (var line in lines)
        {
            cost += LineCost * area.LengthOf(line.From, line.To);
        }

        return cost;
    }

    private sealed record Body(Area Box, IReadOnlyList<Point> Outline);

    private sealed record Segment(Point From, Point To);
}
