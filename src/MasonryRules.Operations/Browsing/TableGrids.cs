using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Browsing;

/// <summary>The figures of a rule file's table, laid out for the page.</summary>
internal static class TableGrids
{
    /// <summary>The characters in a row of figures across the page.</summary>
    private const int WidestTable = 96;

    private const int WidestColumn = WidestTable / 3;
    private const int ColumnGap = 3;

    /// <summary>A table too wide for the page goes on in further grids, with its keys repeated.</summary>
    public static IEnumerable<Grid> Of(TableStatement table, Notation notation)
    {
        var cells = notation.Cells(table);
        var widths = cells[0].Select((_, at) => Math.Min(WidestColumn, cells.Max(row => row[at].Length) + ColumnGap)).ToList();
        var keyColumns = Math.Max(1, table.Keys.Count - 1);
        var next = keyColumns;
        while (next < widths.Count)
        {
            var columns = Enumerable.Range(0, keyColumns).ToList();
            do
            {
                columns.Add(next);
                next++;
            } while (next < widths.Count && columns.Sum(at => widths[at]) + widths[next] <= WidestTable);

            yield return new(
                [.. columns.Select(at => new Column(cells[0][at], widths[at]))],
                [.. cells.Skip(1).Select(row => new Row([.. columns.Select(at => (RichText)row[at])]))]
            )
            {
                IsFigures = true,
            };
        }
    }
}
