using System.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;
using static MasonryRules.Reports.Html.Markup;

namespace MasonryRules.Reports.Html;

/// <summary>Draws a graph. Each box links to its step, where a name or a value that is cut short here stands whole.</summary>
internal static class GraphSvg
{
    private const double BoxHeight = 40;
    private const double RowHeight = 72;
    private const int LongestLabel = 17;
    private const int LongestValue = 20;
    private const double WidestBox = 136;

    // In pixels: the space beside a label, and an em of a name and of a value.
    private const double Padding = 14;
    private const double NameEm = 14;
    private const double ValueEm = 11;

    private const string ArrowHead =
        "<marker id=\"~arrow\" viewBox=\"0 0 8 8\" refX=\"7\" refY=\"4\" markerUnits=\"userSpaceOnUse\" "
        + "markerWidth=\"7\" markerHeight=\"7\" orient=\"auto\"><path d=\"M0 0L8 4L0 8z\"/></marker>";

    public static string Write(Graph graph, string title, Words words)
    {
        var points = GraphLayout.Place(graph, node => BoxWidth(node, words));
        var width = Number(GraphLayout.Width);
        var height = Number((points.Max(point => point.Row) * RowHeight) + BoxHeight + 4);
        return string.Join(
            '\n',
            [
                $"<svg class=\"feed\" width=\"{width}\" height=\"{height}\" viewBox=\"0 -2 {width} {height}\" "
                    + $"role=\"group\" aria-label=\"{Escape(title)}\">",
                ArrowHead,
                .. points
                    .Where(point => point.Node is not null)
                    .Select(point => $"<g>{Arrows(point)}{Labelled(point, point.Node!, words)}</g>"),
                "</svg>",
            ]
        );
    }

    private static double BoxWidth(Node node, Words words) =>
        Math.Min(WidestBox, Padding + Math.Max(NameEm * Name(node).Width, ValueEm * Box.WidthOf(Value(node, words))));

    private static Box Name(Node node) => Box.Of(Symbols.Name(Short(node.Name)));

    private static string Short(string text) => text.Length <= LongestLabel ? text : text[..(LongestLabel - 1)] + "…";

    private static string Value(Node node, Words words)
    {
        var text = node.Value switch
        {
            null => "",
            TruthExpr truth => words.Keyword(truth.Value ? "true" : "false"),
            _ => Printer.Page(node.Value, words.Language),
        };
        text = text.Replace("^2", "²", StringComparison.Ordinal)
            .Replace("^3", "³", StringComparison.Ordinal)
            .Replace("^4", "⁴", StringComparison.Ordinal)
            .Replace('*', '·');
        return text.Length <= LongestValue ? text : "…";
    }

    private static string Arrows(GraphPoint from) => string.Concat(from.Below.Select(to => Arrow(from, to)));

    private static string Arrow(GraphPoint from, GraphPoint to)
    {
        var start = (from.Row * RowHeight) + BoxHeight;
        var end = to.Row * RowHeight;

        // Arrows into one box are spread along its top, so that their heads can be told apart.
        var rank = to.Above.OrderBy(each => each.X).ToList().IndexOf(from);
        var toX = Number(to.X + (to.Width * (((rank + 1.0) / (to.Above.Count + 1)) - 0.5)));
        var fromX = Number(from.X);
        var curve = $"M{fromX} {Number(start)}C{fromX} {Number(start + 16)} {toX} {Number(end - 20)} {toX} {Number(end)}";
        return to.Node is null
            ? $"<path d=\"{curve}v{Number(BoxHeight)}\"/>{Arrows(to)}"
            : $"<path d=\"{curve}\" marker-end=\"url(#~arrow)\"/>";
    }

    private static string Labelled(GraphPoint point, Node node, Words words)
    {
        var x = Number(point.X);
        var top = point.Row * RowHeight;
        var value = Value(node, words);
        var kind = node.IsInput ? "input" : Class(node.Tone) + (point.Below.Count == 0 ? " goal" : "");
        return $"<a href=\"#{Id(node.Target.Anchor)}\" class=\"{kind}\"><title>{Escape(node.Target.Description)}</title>"
            + $"<rect x=\"{Number(point.X - (point.Width / 2))}\" y=\"{Number(top)}\" "
            + $"width=\"{Number(point.Width)}\" height=\"{Number(BoxHeight)}\" rx=\"{(node.IsInput ? "14" : "2")}\"/>"
            + $"<text x=\"{x}\" y=\"{Number(top + (value.Length == 0 ? 25 : 16))}\">{Label(Name(node))}</text>"
            + $"<text x=\"{x}\" y=\"{Number(top + 34)}\">{Escape(value)}</text></a>";
    }

    private static string Label(Box box) =>
        box switch
        {
            Symbol symbol => symbol.IsItalic
                ? $"<tspan font-style=\"italic\">{Escape(symbol.Text)}</tspan>"
                : Escape(symbol.Text),
            Subscript script => $"{Label(script.Base)}<tspan dy=\"3\" font-size=\"11\">{Label(script.Index)}</tspan>",
            Group group => string.Concat(group.Boxes.Select(Label)),
            Sign sign => sign.Text,
            _ => throw new UnreachableException($"A name has no {box.GetType().Name} in it."),
        };
}
