namespace MasonryRules.Reports.Text;

/// <summary>
/// Chooses where to break a text that is longer than its line. Each space has a cost, and the line ends at the last of
/// the cheapest.
/// </summary>
internal static class LineBreaks
{
    private const int CostOfEachBracket = 4;
    private const int CostAtSum = 1;
    private const int CostAtProduct = 3;
    private const int CostElsewhere = 20;

    /// <summary>Added when the line would be less than a third full.</summary>
    private const int CostOfShortLine = 100;

    /// <summary>How far a formula's further lines are indented.</summary>
    private const int FormulaHang = 2;

    /// <summary>A break before one of these costs nothing.</summary>
    private static readonly string[] Connectives = ["|> ", "| ", "else ", "then ", "or ", "and ", "where ", "when ", "→ "];

    public static IEnumerable<string> Prose(string text, int width) => Break(text, width, (_, _) => 0, 0);

    /// <summary>Breaks in as few brackets as it can, after a separator or before an operator, as by hand.</summary>
    public static IEnumerable<string> Formula(string text, int width) =>
        Break(text, width, (at, depth) => (depth * CostOfEachBracket) + CostInFormula(text, at), FormulaHang);

    private static int CostInFormula(string text, int at)
    {
        if (text[at - 1] is ';' or ',' || Array.Exists(Connectives, word => text.AsSpan(at + 1).StartsWith(word)))
        {
            return 0;
        }

        var after = text.AsSpan(at + 1);
        var isBeforeSumOrComparison =
            after is ['+' or '-' or '<' or '>' or '≤' or '≥', ' ' or '=' or '>', ..] and not ['-', '>', ..];
        if (isBeforeSumOrComparison || text.AsSpan(0, at).EndsWith("->"))
        {
            return CostAtSum;
        }

        return after is ['*' or '·' or '/', ' ', ..] ? CostAtProduct : CostElsewhere;
    }

    /// <param name="text">The text.</param>
    /// <param name="width">The characters in a line.</param>
    /// <param name="costAt">The cost of a break, from the position of its space and the number of brackets open there.</param>
    /// <param name="hang">The indentation of every line but the first.</param>
    private static IEnumerable<string> Break(string text, int width, Func<int, int, int> costAt, int hang)
    {
        var start = 0;
        var depthAtStart = 0;
        var indent = 0;
        while (text.Length - start > width - indent)
        {
            // With no space to break at, the text is cut at the edge and goes on below.
            var edge = start + width - indent;
            var end = edge;
            var leastCost = int.MaxValue;
            var depth = depthAtStart;
            for (var at = start + 1; at <= edge; at++)
            {
                depth += DepthChange(text[at - 1]);
                if (text[at] != ' ')
                {
                    continue;
                }

                var cost = costAt(at, depth) + (at - start < width / 3 ? CostOfShortLine : 0);
                if (cost <= leastCost)
                {
                    end = at;
                    leastCost = cost;
                }
            }

            if (char.IsLowSurrogate(text[end]))
            {
                end--;
            }

            yield return new string(' ', indent) + text[start..end];
            for (var at = start; at < end; at++)
            {
                depthAtStart += DepthChange(text[at]);
            }

            start = text[end] == ' ' ? end + 1 : end;
            indent = hang;
        }

        if (start < text.Length)
        {
            yield return new string(' ', indent) + text[start..];
        }
    }

    private static int DepthChange(char c) =>
        c switch
        {
            '(' or '[' or '{' => 1,
            ')' or ']' or '}' => -1,
            _ => 0,
        };
}
