using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Html;

/// <summary>A box, or with no <see cref="Node"/> a place where one source's arrows pass a row.</summary>
internal sealed class GraphPoint(Node? node, int row, double width)
{
    public Node? Node => node;

    public int Row => row;

    public double Width => width;

    public double X { get; set; }

    public List<GraphPoint> Above { get; } = [];

    public List<GraphPoint> Below { get; } = [];
}

/// <summary>
/// Lays a graph out in rows, with its arrows pointing down and passing between the boxes. General layout libraries let
/// a picture grow as wide as it likes; here a row holds only what an A4 page can show at a readable size.
/// </summary>
internal static class GraphLayout
{
    public const double Width = 760;

    private const int MostInRow = 5;
    private const int Sweeps = 12;
    private const double Spacing = 12;

    public static List<GraphPoint> Place(Graph graph, Func<Node, double> widthOf)
    {
        var rows = Rows(graph);
        var spots = graph.Nodes.Select((node, at) => new GraphPoint(node, rows[at], widthOf(node))).ToList();
        foreach (var (source, at) in spots.ToList().Select((spot, at) => (spot, at)))
        {
            // All the arrows from one source share a trunk, and leave it in the row above their target.
            var end = source;
            foreach (
                var target in spots.Where(spot => spot.Node?.Sources.Contains(at) == true).OrderBy(spot => spot.Row).ToList()
            )
            {
                while (end.Row < target.Row - 1)
                {
                    spots.Add(end = Join(end, new(null, end.Row + 1, 0)));
                }

                Join(end, target);
            }
        }

        var lines = spots.GroupBy(spot => spot.Row).OrderBy(row => row.Key).Select(row => row.ToList()).ToList();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            var upward = sweep % 2 == 0;
            foreach (var line in upward ? Enumerable.Reverse(lines) : lines)
            {
                Spread(line, spot => (
                        sweep >= Sweeps / 2 ? [.. spot.Above, .. spot.Below]
                        : upward ? spot.Below
                        : spot.Above
                    ).Select(other => other.X).DefaultIfEmpty(sweep == 0 ? Width / 2 : spot.X).Average());
            }
        }

        var offCentre = (spots.Min(spot => spot.X - (spot.Width / 2)) + spots.Max(spot => spot.X + (spot.Width / 2)) - Width) / 2;
        spots.ForEach(spot => spot.X -= offCentre);
        return spots;
    }

    private static GraphPoint Join(GraphPoint from, GraphPoint to)
    {
        from.Below.Add(to);
        to.Above.Add(from);
        return to;
    }

    /// <summary>Each node as low as those that read it allow, and one row higher while that row is full.</summary>
    private static int[] Rows(Graph graph)
    {
        var (heights, filled) = (new int[graph.Nodes.Count], new int[graph.Nodes.Count]);
        for (var at = heights.Length - 1; at >= 0; at--)
        {
            while (filled[heights[at]] == MostInRow)
            {
                heights[at]++;
            }

            filled[heights[at]]++;
            foreach (var source in graph.Nodes[at].Sources)
            {
                heights[source] = Math.Max(heights[source], heights[at] + 1);
            }
        }

        return [.. heights.Select(height => heights.Max() - height)];
    }

    /// <summary>Moves each spot toward where it wants to be. Packed from the left and from the right, the mean overlaps nothing.</summary>
    private static void Spread(List<GraphPoint> line, Func<GraphPoint, double> wanted)
    {
        var order = line.Select(spot => (Spot: spot, X: wanted(spot))).OrderBy(each => each.X).ToList();
        var spacing = Math.Clamp((Width - line.Sum(spot => spot.Width)) / line.Count, 1, Spacing);
        var offsets = new double[order.Count];
        for (var at = 1; at < order.Count; at++)
        {
            offsets[at] = offsets[at - 1] + ((order[at - 1].Spot.Width + order[at].Spot.Width) / 2) + spacing;
        }

        var shifts = order.Select((each, at) => each.X - offsets[at]).ToList();
        var (least, most) = ((order[0].Spot.Width / 2) + 2, Width - offsets[^1] - (order[^1].Spot.Width / 2) - 2);
        for (var at = 0; at < order.Count; at++)
        {
            order[at].Spot.X = offsets[at] + Math.Max(least, Math.Min(most, (shifts[..(at + 1)].Max() + shifts[at..].Min()) / 2));
        }
    }
}
