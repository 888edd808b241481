using MasonryRules.Operations.Columns;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Batching;

/// <summary>The rows of a spreadsheet of walls under one provision. Safe to share between threads.</summary>
internal sealed class BatchSheet
{
    private static readonly string[] FixedTitles = ["verdict", "utilisation", "governing", "message"];

    private readonly InputTable table;
    private readonly ResultSheet sheet;

    /// <summary>The provision's single values, and then its lists.</summary>
    private readonly ValueColumn[] columns;

    public BatchSheet(RowCalculator calculator, ReportStyle style, ReportFormat format)
    {
        table = calculator.Table;
        sheet = new(table, style, format);
        var slots = calculator.Compiled.Slots;
        columns =
        [
            .. slots
                .Values.Concat(slots.ListValues)
                .Select(step => new ValueColumn(step.Name, step.Type, style.Display.Units.For(step.Type.ShownUnit))),
        ];
    }

    public List<string> Titles => sheet.Titles(FixedTitles, columns.Select(column => column.Title));

    public Cell[] Cells(SheetRow row, RowResult result)
    {
        // The warnings are one more column, after the values.
        var cells = sheet.StartRow(row, FixedTitles.Length + columns.Length + 1);
        var added = cells.AsSpan(table.Width);
        sheet.PutOutcome(result, added);
        if (result.Errors.Count + result.Obstacles.Count + result.Additions.Count > 0)
        {
            added[ResultSheet.OutcomeCells] = Cell.Of(sheet.Message(result.Errors, [.. result.Obstacles, .. result.Additions]));
        }

        var values = added[FixedTitles.Length..];
        for (var at = 0; at < result.Values.Length; at++)
        {
            values[at] = columns[at].Of(result.Values[at]);
        }

        for (var at = 0; at < result.Lists.Length; at++)
        {
            var column = result.Values.Length + at;
            values[column] = columns[column].Of(result.Lists[at], sheet.IsJson ? DecimalMark.Point : table.WrittenMark);
        }

        added[^1] = sheet.Warnings(result.Warnings);
        return cells;
    }
}
