using System.Text;
using MasonryRules.Reports.Layout;
using static MasonryRules.Reports.Html.Markup;

namespace MasonryRules.Reports.Html;

/// <summary>
/// Writes sketches as inline SVG, with no identifier and no style attribute, so that any page can hold any number.
/// </summary>
internal static class SketchSvg
{
    /// <summary>A printed report's em. A sketch is sized in ems, so that on a screen it grows as the text does.</summary>
    private const double MillimetresPerEm = 25.4 * 10 / 72;

    private const string Font = "'Times New Roman', 'Liberation Serif', Times, serif";

    public static string Write(SketchFigure figure) =>
        "<figure class=\"sketch\">\n"
        + string.Concat(figure.Views.Select(Write))
        + string.Concat(figure.Notices.Select(notice => $"<p>{Escape(notice)}</p>\n"))
        + "</figure>";

    private static string Write(SketchView view)
    {
        var svg = new StringBuilder(
            $"<svg role=\"img\" aria-label=\"{Escape(view.Description)}\""
                + $" viewBox=\"0 0 {Number(view.Width)} {Number(view.Height)}\""
                + $" width=\"{Number(view.Width / MillimetresPerEm)}em\" height=\"{Number(view.Height / MillimetresPerEm)}em\""
                + $" font-family=\"{Font}\" text-rendering=\"geometricPrecision\""
                + " fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
        );
        foreach (var group in view.Groups)
        {
            svg.Append(group.Inputs.Count > 0 ? $"<g data-input=\"{Escape(string.Join(' ', group.Inputs))}\">" : "<g>")
                .AppendJoin("", group.Paths.Select(path => Write(path, view.Height)))
                .AppendJoin("", group.Texts.Select(text => Write(text, view.Height)))
                .Append("</g>\n");
        }

        return svg.Append("</svg>\n").ToString();
    }

    private static string Colour(int colour) => FormattableString.Invariant($"#{colour:x6}");

    private static string Write(InkPath path, double height)
    {
        var runs = path.Runs.Select(run =>
            "M"
            + string.Join(' ', run.Select(point => $"{Number(point.X)},{Number(height - point.Y)}"))
            + (path.IsClosed ? "Z" : "")
        );
        var stroke = path.Stroke is { } pen ? $" stroke=\"{Colour(pen)}\" stroke-width=\"{Number(path.Width)}\"" : "";
        var dashes = path.IsDashed ? $" stroke-dasharray=\"{Number(InkPath.Dash)} {Number(InkPath.DashGap)}\"" : "";
        var fill = path.Fill is { } paint ? $" fill=\"{Colour(paint)}\"" : "";

        // The style sheet lights an arrow's head with its shaft, and leaves the paper behind a caption white.
        var solid = path is { Stroke: null, Fill: Drawing.Pens.Black or Drawing.Pens.LoadColour } ? " class=\"solid\"" : "";
        return $"<path{solid} d=\"{string.Concat(runs)}\"{stroke}{dashes}{fill}/>";
    }

    /// <summary>A script is moved with <c>dy</c> and moved back, since not every browser has <c>baseline-shift</c>.</summary>
    private static string Write(InkText text, double height)
    {
        var spans = new StringBuilder();
        var drop = 0.0;
        foreach (var run in text.Runs)
        {
            var wanted = text.Size * (run.Level == TextLevel.Subscript ? 0.2 : run.Level == TextLevel.Superscript ? -0.36 : 0);
            var attributes =
                (wanted == drop ? "" : $" dy=\"{Number(wanted - drop)}\"")
                + (run.Level == TextLevel.Base ? "" : $" font-size=\"{Number(text.Size * InkText.ScriptSize)}\"")
                + (run.IsItalic ? " font-style=\"italic\"" : "");
            spans.Append(attributes.Length == 0 ? Escape(run.Text) : $"<tspan{attributes}>{Escape(run.Text)}</tspan>");
            drop = wanted;
        }

        return $"<text x=\"{Number(text.At.X)}\" y=\"{Number(height - text.At.Y)}\" font-size=\"{Number(text.Size)}\""
            + $" text-anchor=\"{text.Anchor.ToString().ToLowerInvariant()}\" fill=\"{Colour(text.Colour)}\">{spans}</text>";
    }
}
