using MasonryRules.Cases;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>Finds whether a table's numbers are written with a decimal point or a decimal comma.</summary>
internal static class DecimalMarkDetector
{
    /// <summary>
    /// The mark that the numeric inputs show. If they show none, a decimal comma in another column decides; a point there
    /// does not, since a wall may well be called 1.2. <see cref="DecimalMark.Detect"/> when both marks are used, or neither.
    /// </summary>
    public static DecimalMark Detect(IEnumerable<SheetRow> rows, IEnumerable<InputColumn> inputs, char? separator)
    {
        var numericColumns = inputs.Where(input => input.Type.Innermost is NumberType).Select(input => input.Index).ToHashSet();
        var marks = new HashSet<DecimalMark>();
        var hasCommaElsewhere = false;
        foreach (var row in rows.TakeWhile(_ => marks.Count < 2))
        {
            for (var at = 0; at < row.Cells.Length; at++)
            {
                if (row.Cells[at] is not { Kind: CellKind.Text, Written: { } text } || !text.AsSpan().ContainsAny('.', ','))
                {
                    continue;
                }

                if (numericColumns.Contains(at))
                {
                    marks.UnionWith(MarksIn(text));
                }
                else if (separator is not (null or ',') && !hasCommaElsewhere)
                {
                    hasCommaElsewhere = RawNumber.Read(text) is { Rest: "", Evidence: DecimalMark.Comma };
                }
            }
        }

        return marks.Count switch
        {
            0 when hasCommaElsewhere => DecimalMark.Comma,
            1 => marks.Single(),
            _ => DecimalMark.Detect,
        };
    }

    /// <summary>A cell may hold a list, with semicolons between its items.</summary>
    private static IEnumerable<DecimalMark> MarksIn(string text) =>
        text.Split(';').Select(item => PlainNumber.Evidence(item)).Where(mark => mark != DecimalMark.Detect);
}
