namespace MasonryRules.Reports.Typesetting;

/// <summary>
/// Chooses where to break a row of boxes that is wider than its line. Each place has a cost, and the line ends at the last
/// of the cheapest.
/// </summary>
internal static class BoxBreaks
{
    private const int CostOfEachBracket = 4;

    /// <summary>Added when the line would be less than a third full.</summary>
    private const int CostOfShortLine = 10;

    /// <summary>Breaks in as few brackets as it can, after a separator or before an operator, as by hand.</summary>
    public static List<Box> Break(List<Box> boxes, double room)
    {
        var pieces = new List<Box>();
        var start = 0;
        while (start < boxes.Count)
        {
            var end = EndOfLine(boxes, start, room);
            pieces.Add(Box.Of(boxes[start..end]));
            start = end;
        }

        return pieces;
    }

    /// <summary>A line takes at least one box, however wide.</summary>
    private static int EndOfLine(List<Box> boxes, int start, double room)
    {
        var end = start + 1;
        var leastCost = int.MaxValue;
        var depth = 0;
        var width = boxes[start].Width;
        var at = start + 1;
        while (at < boxes.Count && (width <= room || at == start + 1))
        {
            depth += DepthChange(boxes[at - 1]);
            var cost = (depth * CostOfEachBracket) + CostBetween(boxes[at - 1], boxes[at]);
            if (width < room / 3)
            {
                cost += CostOfShortLine;
            }

            if (cost <= leastCost)
            {
                end = at;
                leastCost = cost;
            }

            width += boxes[at].Width;
            at++;
        }

        var restFits = at == boxes.Count && width <= room;
        return restFits ? at : end;
    }

    private static int DepthChange(Box box) =>
        box switch
        {
            Sign { Role: Role.Open } => 1,
            Sign { Role: Role.Close } => -1,
            _ => 0,
        };

    /// <summary>The worst places are between a function and its arguments, and after an operator.</summary>
    private static int CostBetween(Box before, Box after) =>
        (before, after) switch
        {
            (Sign { Role: Role.Separator }, _) => 0,
            (Symbol or Subscript, Fenced or Sign { Role: Role.Open }) => 60,
            (Sign { Role: not Role.Close } or Keyword, _) => 40,
            (_, Keyword or Sign { Role: Role.Relation or Role.Sum }) => 1,
            (_, Sign { Role: Role.Product }) => 3,
            _ => 30,
        };
}
