using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;

namespace MasonryRules.Reports.Drawing;

/// <summary>Moves and joins views that are already drawn.</summary>
internal static class Views
{
    /// <summary>In millimetres: a little under the text's width on A4.</summary>
    public const double PageWidth = 168;

    /// <summary>Between views that stand side by side.</summary>
    public const double Gutter = 5;

    /// <summary>A view with everything in it moved, and then scaled, texts included.</summary>
    public static SketchView Moved(SketchView view, Point by, double factor = 1)
    {
        Point Move(Point point) => (point + by) * factor;
        IReadOnlyList<Point> MoveRun(IReadOnlyList<Point> run) => [.. run.Select(Move)];
        InkText MoveText(InkText text) =>
            text with { At = Move(text.At), Width = text.Width * factor, Size = text.Size * factor };
        InkGroup MoveGroup(InkGroup group) =>
            new(
                [.. group.Paths.Select(path => path with { Runs = [.. path.Runs.Select(MoveRun)] })],
                [.. group.Texts.Select(MoveText)],
                group.Inputs
            );

        return new(view.Description, view.Width * factor, view.Height * factor, [.. view.Groups.Select(MoveGroup)]);
    }

    /// <summary>As many views as fit across the page, joined into one, for each row.</summary>
    public static List<SketchView> Rows(IEnumerable<SketchView> views)
    {
        var rows = new List<SketchView>();
        foreach (var view in views)
        {
            if (rows is [.., var row] && row.Width + Gutter + view.Width <= PageWidth)
            {
                rows[^1] = new(
                    $"{row.Description}. {view.Description}",
                    row.Width + Gutter + view.Width,
                    Math.Max(row.Height, view.Height),
                    [.. row.Groups, .. Moved(view, new(row.Width + Gutter, 0)).Groups]
                );
            }
            else
            {
                rows.Add(view);
            }
        }

        return rows;
    }
}
