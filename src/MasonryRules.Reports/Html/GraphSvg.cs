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

    public static string Write(Graph graph, string title, Words words)
    {
        var spots = GraphLayout.Place(graph, node =>
            Math.Min(136, 14 + Math.Max(14 * Box.Of(Symbols.Name(Short(node.Name))).Width, 11 * Box.WidthOf(Value(node, words))))
        );
        var (width, height) = (Number(GraphLayout.Width), Number((spots.Max(spot => spot.Row) * RowHeight) + BoxHeight + 4));
        return string.Join(
            '\n',
            [
                $"<svg class=\"feed\" width=\"{width}\" height=\"{height}\" viewBox=\"0 -2 {width} {height}\" role=\"group\" aria-label=\"{Escape(title)}\">",
                "<marker id=\"~arrow\" viewBox=\"0 0 8 8\" refX=\"7\" refY=\"4\" markerUnits=\"userSpaceOnUse\" markerWidth=\"7\" markerHeight=\"7\" orient=\"auto\"><path d=\"M0 0L8 4L0 8z\"/></marker>",
                .. spots
                    .Where(spot => spot.Node is not null)
                    .Select(spot => $"<g>{Arrows(spot)}{Labelled(spot, spot.Node!, words)}</g>"),
                "</svg>",
            ]
        );
    }

    private static string Short(string text) => text.Length <= LongestLabel ? text : text[..(LongestLabel - 1)] + "…";

    private static string Value(Node node, Words words)
    {
        var text =
            node.Value is TruthExpr truth ? words.Keyword(truth.Value ? "true" : "false")
            : node.Value is null ? ""
            : Printer.Page(node.Value, words.Language);
        text = text.Replace("^2", "²", StringComparison.Ordinal)
            .Replace("^3", "³", StringComparison.Ordinal)
            .Replace("^4", "⁴", StringComparison.Ordinal)
            .Replace('*', '·');
        return text.Length <= LongestLabel + 3 ? text : "…";
    }

    private static string Arrows(GraphPoint from) =>
        string.Concat(
            from.Below.Select(to =>
            {
                var (start, end) = ((from.Row * RowHeight) + BoxHeight, to.Row * RowHeight);

                // Arrows into one box are spread along its top, so that their heads can be told apart.
                var rank = to.Above.OrderBy(each => each.X).ToList().IndexOf(from);
                var x = Number(to.X + (to.Width * (((rank + 1.0) / (to.Above.Count + 1)) - 0.5)));
                var curve =
                    $"M{Number(from.X)} {Number(start)}C{Number(from.X)} {Number(start + 16)} {x} {Number(end - 20)} {x} {Number(end)}";
                return to.Node is null
                    ? $"<path d=\"{curve}v{Number(BoxHeight)}\"/>{Arrows(to)}"
                    : $"<path d=\"{curve}\" marker-end=\"url(#~arrow)\"/>";
            })
        );

    private static string Labelled(GraphPoint spot, Node node, Words words)
    {
        var (x, top, value) = (Number(spot.X), spot.Row * RowHeight, Value(node, words));
        var kind = node.IsInput ? "input" : Class(node.Tone) + (spot.Below.Count == 0 ? " goal" : "");
        return $"<a href=\"#{Id(node.Target.Anchor)}\" class=\"{kind}\"><title>{Escape(node.Target.Description)}</title>"
            + $"<rect x=\"{Number(spot.X - (spot.Width / 2))}\" y=\"{Number(top)}\" width=\"{Number(spot.Width)}\" height=\"{Number(BoxHeight)}\" rx=\"{(node.IsInput ? "14" : "2")}\"/>"
            + $"<text x=\"{x}\" y=\"{Number(top + (value.Length == 0 ? 25 : 16))}\">{Label(Box.Of(Symbols.Name(Short(node.Name))))}</text>"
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
            _ => ((Sign)box).Text,
        };
}
