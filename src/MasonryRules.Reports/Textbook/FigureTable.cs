using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Reports.Layout.Maths;

namespace MasonryRules.Reports.Textbook;

/// <summary>One value for each row of a table. <paramref name="Heading"/> is its symbol, or words if it has none.</summary>
internal sealed record FigureColumn(RichText Heading, string Label, RichText Unit, IReadOnlyList<RichText> Cells)
{
    /// <summary>Numbers are all put in one unit, which goes in the heading. A row with no such value has a dash.</summary>
    public static FigureColumn Of(Expr? symbol, string label, IReadOnlyList<Term?> values, Figures figures)
    {
        List<Term> numbers = [.. values.OfType<Term>().Where(term => term.Value is NumberValue)];
        var unit = numbers.Count == 0 ? Units.Unit.None : figures.UnitFor(numbers);
        RichText Cell(Term? term) =>
            term?.Value switch
            {
                null => "—",
                NumberValue number => ForReader(figures.Bare(number, unit)),
                _ => ValueText.Of(term.Value, term.Type, figures),
            };

        return new(
            symbol is SymbolExpr ? ForReader(symbol) : (RichText)label,
            symbol is SymbolExpr ? label : "",
            unit.IsNone ? RichText.Empty : ForReader(new UnitExpr(unit.Text)),
            [.. values.Select(Cell)]
        );
    }
}

/// <summary>
/// Lays out a row for each item. Columns that would not fit a page are turned into rows, or go on in a second table.
/// </summary>
internal static class FigureTable
{
    /// <summary>In characters of plain text, the narrowest of the formats.</summary>
    private const int PageWidth = 80;

    private const int WidestCell = 26;
    private const int MostTurnedRows = 5;

    /// <summary>A typeset table has padding where text has only a gap, and a little more for a digit.</summary>
    private const double Padding = 3.5;

    public static List<Block> Of(IReadOnlyList<RichText> rows, IReadOnlyList<FigureColumn> columns, Language language)
    {
        int Width(IEnumerable<RichText> cells) =>
            Math.Min(WidestCell, cells.Max(cell => PlainTextWriter.Of(cell, language).Length));

        var first = Width(rows);
        var pages = new List<List<FigureColumn>>();
        var used = PageWidth;
        foreach (var column in columns)
        {
            var width = Width([column.Heading, column.Unit, .. column.Cells]) + TextPage.Gutter;
            if (used + width > PageWidth)
            {
                pages.Add([]);
                used = first;
            }

            pages[^1].Add(column);
            used += width;
        }

        if (pages.Count > 1 && rows.Count <= MostTurnedRows)
        {
            return [Turned(rows, columns)];
        }

        return pages.ConvertAll(
            Block (page) =>
                new Grid(
                    [
                        new("", first + Padding),
                        .. page.Select(column => new Column(
                            RichText.Lines([column.Heading, column.Unit]),
                            Width([column.Heading, column.Unit, .. column.Cells]) + Padding
                        )),
                    ],
                    [.. rows.Select((row, at) => new Row([row, .. page.Select(column => column.Cells[at])]))]
                )
                {
                    IsFigures = true,
                }
        );
    }

    private static Grid Turned(IReadOnlyList<RichText> rows, IReadOnlyList<FigureColumn> columns) =>
        new(
            [new("", 3), .. rows.Select(row => new Column(row, 2))],
            [.. columns.Select(column => new Row([RichText.Join(", ", [column.Heading, column.Unit]), .. column.Cells]))]
        );
}
