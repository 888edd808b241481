using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>Draws labels, clear of what is already on the sheet.</summary>
internal static class TextLabels
{
    private const double Gap = 0.7;

    public static void Draw(Sheet sheet, PlacedShape shape, Caption caption)
    {
        var at = shape.Points[0];
        var named = ShapeAxes.Direction(shape.Syntax.Words);
        if (shape.Has(ShapeWords.Leader))
        {
            Leader(sheet, at, named ?? new(1, 0), caption);
            return;
        }

        var side = named ?? default;
        var first = caption.Beside(at + (side * 1.1), side);
        var aside = side.Y == 0 ? new Point(0, caption.Height * 0.6) : new((caption.Width / 2) + 1, 0);
        var spot = sheet.Choose(caption, [first, first.Moved(aside), first.Moved(-aside)], named ?? new(0, 1));
        sheet.Write(sheet.Draw([]), caption, spot, Pens.Black);
    }

    private static void Leader(Sheet sheet, Point at, Point side, Caption caption)
    {
        double[] reaches = [6, 10, 15, 21, 28, 36, 46];
        double[] slants = [3, -3, 0, 7, -7];
        var across = side.Y == 0 ? new Point(0, 1) : new(1, 0);
        var ends = reaches.SelectMany(reach => slants.Select(slant => at + (side * reach) + (across * slant))).ToList();
        var spots = ends.ConvertAll(end => caption.Beside(end + (side * Gap), side));
        var spot = sheet.Choose(caption, spots, default);
        InkPath[] paths =
        [
            new([.. sheet.AroundTexts(at, ends[Math.Max(0, spots.IndexOf(spot))])], Pens.Black, Pens.Hairline),
            Pens.Solid(Pens.Circle(at, 0.35), Pens.Black),
        ];
        sheet.Write(sheet.Draw(paths), caption, spot, Pens.Black);
    }
}
