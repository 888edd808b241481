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

    /// <summary>Keeps the outline of a box inside the picture.</summary>
    private const double Margin = 2;

    public static List<GraphPoint> Place(Graph graph, Func<Node, double> widthOf)
    {
        var rowOf = Rows(graph);
        var boxes = graph.Nodes.Select((node, at) => new GraphPoint(node, rowOf[at], widthOf(node))).ToList();
        List<GraphPoint> points = [.. boxes, .. Connect(boxes)];
        var rows = points.GroupBy(point => point.Row).OrderBy(row => row.Key).Select(row => row.ToList()).ToList();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var row in IsUpward(sweep) ? Enumerable.Reverse(rows) : rows)
            {
                Spread(row, point => WantedX(point, sweep));
            }
        }

        var left = points.Min(point => point.X - (point.Width / 2));
        var right = points.Max(point => point.X + (point.Width / 2));
        var offCentre = (left + right - Width) / 2;
        points.ForEach(point => point.X -= offCentre);
        return points;
    }

    /// <summary>Joins each box to those that read it, and gives the points at which the arrows pass a row.</summary>
    private static List<GraphPoint> Connect(List<GraphPoint> boxes)
    {
        var passes = new List<GraphPoint>();
        for (var at = 0; at < boxes.Count; at++)
        {
            // All the arrows from one source share a trunk, and leave it in the row above their target.
            var trunkEnd = boxes[at];
            foreach (var target in boxes.Where(box => box.Node!.Sources.Contains(at)).OrderBy(box => box.Row))
            {
                while (trunkEnd.Row < target.Row - 1)
                {
                    trunkEnd = Join(trunkEnd, new(null, trunkEnd.Row + 1, 0));
                    passes.Add(trunkEnd);
                }

                Join(trunkEnd, target);
            }
        }

        return passes;
    }

    private static bool IsUpward(int sweep) => sweep % 2 == 0;

    /// <summary>The mean of a point's neighbours: in the early sweeps those in the row just placed, and later all.</summary>
    private static double WantedX(GraphPoint point, int sweep)
    {
        var justPlaced = IsUpward(sweep) ? point.Below : point.Above;
        var neighbours = sweep < Sweeps / 2 ? justPlaced : [.. point.Above, .. point.Below];
        return neighbours.Select(other => other.X).DefaultIfEmpty(sweep == 0 ? Width / 2 : point.X).Average();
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
        var heights = new int[graph.Nodes.Count];
        var filled = new int[graph.Nodes.Count];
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

    /// <summary>
    /// Moves each point of a row toward where it is wanted. Pushing the points apart to the right leaves no overlap, and
    /// nor does pushing them to the left, so the mean of the two leaves none either.
    /// </summary>
    private static void Spread(List<GraphPoint> row, Func<GraphPoint, double> wanted)
    {
        var order = row.Select(point => (Point: point, X: wanted(point))).OrderBy(each => each.X).ToList();
        var spacing = Math.Clamp((Width - row.Sum(point => point.Width)) / row.Count, 1, Spacing);
        var offsets = new double[order.Count];
        for (var at = 1; at < order.Count; at++)
        {
            offsets[at] = offsets[at - 1] + ((order[at - 1].Point.Width + order[at].Point.Width) / 2) + spacing;
        }

        var shifts = order.Select((each, at) => each.X - offsets[at]).ToList();
        var least = (order[0].Point.Width / 2) + Margin;
        var most = Width - offsets[^1] - (order[^1].Point.Width / 2) - Margin;
        for (var at = 0; at < order.Count; at++)
        {
            var shift = (shifts[..(at + 1)].Max() + shifts[at..].Min()) / 2;
            order[at].Point.X = offsets[at] + Math.Max(least, Math.Min(most, shift));
        }
    }
}
