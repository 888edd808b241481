using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>What a dimension measures, and a step of length one towards the side on which it stands.</summary>
internal sealed record Measure(Point From, Point To, Point Side, int Tier, Caption Caption)
{
    /// <summary>How far out towards its side the measured thing reaches.</summary>
    public double Reach => Math.Max(Side.Dot(From), Side.Dot(To));

    public Point OnLine(Point point, double level) => point + (Side * (level - Side.Dot(point)));
}

/// <summary>Draws dimensions, each far enough out to clear what is already on the sheet.</summary>
internal static class Dimensions
{
    private const double FirstTier = 4;
    private const double TierStep = 5.5;
    private const double Push = 0.8;
    private const int MostPushes = 60;

    /// <summary>Between a body and the line that leads from it.</summary>
    private const double Gap = 0.7;

    public static Measure Of(PlacedShape shape, Caption caption)
    {
        var (from, to) = (shape.Points[0], shape.Points[1]);
        var side = ShapeAxes.Side(shape.Syntax.Words, to - from);
        var normal = (to - from).Unit.Normal;
        var aligned = normal.Dot(side) < 0 ? -normal : normal;
        return new(from, to, shape.Has(ShapeWords.Aligned) ? aligned : side, shape.Syntax.Tier, caption);
    }

    public static void Draw(Sheet sheet, IEnumerable<Measure> measures)
    {
        foreach (var chain in Chains(measures))
        {
            var level = chain.Max(each => each.Reach) + FirstTier + ((chain[0].Tier - 1) * TierStep);
            bool IsTaken(Measure each) => sheet.IsTaken(each.OnLine(each.From, level), each.OnLine(each.To, level));
            for (var push = 0; push < MostPushes && chain.Exists(IsTaken); push++)
            {
                level += Push;
            }

            // The lines come first, so that no caption is put where its neighbour's line will be.
            var groups = chain.ConvertAll(each => sheet.Draw(Lines(sheet, each, level)));
            foreach (var (measure, group) in chain.Zip(groups))
            {
                WriteCaption(sheet, measure, level, group);
            }
        }
    }

    /// <summary>Dimensions of one side and tier that start from nearly the same edge share a line, unless they overlap.</summary>
    private static List<List<Measure>> Chains(IEnumerable<Measure> measures)
    {
        var chains = new List<List<Measure>>();
        foreach (var measure in measures.OrderBy(each => each.Tier))
        {
            if (chains.Find(chain => chain.TrueForAll(other => CanShareLine(measure, other))) is { } shared)
            {
                shared.Add(measure);
            }
            else
            {
                chains.Add([measure]);
            }
        }

        return chains;
    }

    private static bool CanShareLine(Measure one, Measure other)
    {
        var along = one.Side.Normal;
        double Low(Measure measure) => Math.Min(along.Dot(measure.From), along.Dot(measure.To));
        double High(Measure measure) => Math.Max(along.Dot(measure.From), along.Dot(measure.To));
        return one.Side == other.Side
            && one.Tier == other.Tier
            && Math.Abs(one.Reach - other.Reach) < FirstTier
            && Math.Min(High(one), High(other)) - Math.Max(Low(one), Low(other)) < 1e-3;
    }

    private static Point Along(Measure measure) =>
        measure.Side.Normal.Dot(measure.To - measure.From) < 0 ? -measure.Side.Normal : measure.Side.Normal;

    private static InkPath[] Lines(Sheet sheet, Measure measure, double level)
    {
        var (from, to, side, _, _) = measure;
        var (start, end) = (measure.OnLine(from, level), measure.OnLine(to, level));
        var slash = (side + side.Normal) * 0.7;
        IReadOnlyList<Point>[] runs =
        [
            .. sheet.AroundTexts(from + (side * Gap), start + side),
            .. sheet.AroundTexts(to + (side * Gap), end + side),
            [start - Along(measure), end + Along(measure)],
        ];
        return
        [
            new(runs, Pens.Black, Pens.Hairline),
            new([[start - slash, start + slash], [end - slash, end + slash]], Pens.Black, Pens.Medium),
        ];
    }

    private static void WriteCaption(Sheet sheet, Measure measure, double level, int group)
    {
        var (from, to, side, _, caption) = measure;
        var (start, end) = (measure.OnLine(from, level), measure.OnLine(to, level));
        var along = Along(measure);
        var outside = side * (side.X != 0 || (end - start).Length < caption.Width + 1 ? 1.2 : 0.4);
        Spot[] spots =
        [
            caption.Beside(start.Towards(end, 0.5) + outside, side),
            caption.Beside(end + (along * 1.6), side.Y == 0 ? along + side : along),
            caption.Beside(start - (along * 1.6), side.Y == 0 ? side - along : -along),
            caption.Beside(start.Towards(end, 0.25) + outside, side),
            caption.Beside(start.Towards(end, 0.75) + outside, side),
            caption.Beside(start + outside, side + along),
            caption.Beside(end + outside, side - along),
        ];
        sheet.Write(group, caption, sheet.Choose(caption, spots, side), Pens.Black);
        if (side.X == 0 || side.Y == 0)
        {
            sheet.Reserve(Area.Around(start - (side * 1.5), end + (side * 1.5)));
        }
    }
}
