using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using static MasonryRules.Reports.Drawing.Views;

namespace MasonryRules.Reports.Drawing;

/// <summary>Chooses the size of each view: as large as its room allows, with less room for a simple one.</summary>
internal static class ViewFitter
{
    /// <summary>In millimetres, as are all sizes here.</summary>
    private const double PageHeight = 200;

    /// <summary>The longer side of what is drawn to scale stays between these.</summary>
    private const double LeastSize = 24;
    private const double MostSize = 95;

    private const int Halvings = 5;

    public static List<SketchView> Fit(IReadOnlyList<PlacedSketch> sketches, CaptionWriter writer, bool isSmall)
    {
        var drawers = sketches.Select(sketch => new ViewDrawer(sketch, writer, isSmall ? 2.8 : 3.15)).ToList();
        var most = isSmall ? MostSize * 0.75 : MostSize;
        var fits = drawers.ConvertAll(drawer => Largest(drawer, most, PageWidth, HeightFor(drawer, isSmall)));

        // Views that nearly fit side by side are made to. Others keep their size, and the writer starts a new row.
        var room = PageWidth - (Gutter * (drawers.Count - 1));
        for (var share = 0.9; share > 0.35 && fits.Sum(fit => fit.Width) > room; share -= 0.1)
        {
            var smaller = drawers
                .Zip(fits, (drawer, fit) => Trial(drawer, Math.Max(LeastSize, Math.Min(fit.Size, most * share))))
                .ToList();
            fits = smaller.Sum(fit => fit.Width) <= room ? smaller : fits;
        }

        return [.. drawers.Zip(fits, (drawer, fit) => OnPage(drawer.Draw(fit.Size, withHatch: true)))];
    }

    private static double HeightFor(ViewDrawer drawer, bool isSmall) =>
        isSmall
            ? Math.Clamp(30 + (3 * drawer.Captions), 50, 62)
            : Math.Min(75, 40 + (3 * drawer.Captions) + (10 * drawer.Uprightness));

    private static TrialSize Trial(ViewDrawer drawer, double size)
    {
        var view = drawer.Draw(size, withHatch: false);
        return new(size, view.Width, view.Height);
    }

    /// <summary>If its captions are too many for the room at any size, it takes the size at which it overflows least.</summary>
    private static TrialSize Largest(ViewDrawer drawer, double most, double width, double height)
    {
        double Excess(TrialSize trial) => Math.Max(1, Math.Max(trial.Width / width, trial.Height / height));
        List<TrialSize> trials = [Trial(drawer, most)];
        var (low, high) = (LeastSize, most);
        for (var round = 0; round < Halvings && Excess(trials[0]) > 1; round++)
        {
            trials.Add(Trial(drawer, (low + high) / 2));
            (low, high) = Excess(trials[^1]) > 1 ? (low, trials[^1].Size) : (trials[^1].Size, high);
        }

        var least = trials.Min(Excess);
        return trials.Where(trial => Excess(trial) <= (least > 1 ? least * 1.1 : 1)).MaxBy(trial => trial.Size)!;
    }

    /// <summary>The last resort against clipping: the texts shrink with the rest.</summary>
    private static SketchView OnPage(SketchView view) =>
        Math.Min(PageWidth / view.Width, PageHeight / view.Height) is < 1 and var factor ? Moved(view, default, factor) : view;

    private sealed record TrialSize(double Size, double Width, double Height);
}
