using MasonryRules.Evaluation;
using MasonryRules.Reports.Drawing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Sketching;

namespace MasonryRules.Reports.Contents;

/// <summary>A provision's sketches, drawn to one derivation's sizes.</summary>
internal static class SketchBlocks
{
    /// <summary>One <see cref="SketchFigure"/>, or nothing when the provision has no sketch.</summary>
    /// <param name="derivation">That of the provision that was run, or of one that it called.</param>
    /// <param name="style">The language, digits and units of the captions.</param>
    /// <param name="isSmall">Whether to keep the views smaller, for a report of one page.</param>
    internal static List<Block> Of(Derivation derivation, ReportStyle style, bool isSmall = false) =>
        derivation.Provision.Sketches.Count == 0 ? [] : Draw(derivation, style, isSmall);

    private static List<Block> Draw(Derivation derivation, ReportStyle style, bool isSmall)
    {
        var placed = derivation.Provision.Sketches.Select(sketch => SketchEvaluator.Place(sketch, derivation)).ToList();
        var views = ViewFitter.Fit(placed.FindAll(sketch => sketch.Shapes.Count > 0), new(derivation, style), isSmall);
        var notices = placed.Select(SketchReasons.Notice).OfType<Phrase>().Select(line => line.In(style.Language)).ToList();
        return views.Count + notices.Count == 0 ? [] : [new SketchFigure(views, notices)];
    }
}
