using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Reading;

/// <summary>An Excel workbook, a row at a time. A formula gives the result that was saved with it.</summary>
internal static partial class Workbook
{
    public static List<Sheet> Sheets(TableFile file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var faults = WorkbookParts.Faults(file);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(file.Open());
        var sheets = new List<Sheet>();
        do
        {
            sheets.Add(
                new(file.Name, Rows(file, sheets.Count, faults.GetValueOrDefault(reader.Name) ?? [])) { Name = reader.Name }
            );
        } while (reader.NextResult());
        return sheets;
    }

    private static IEnumerable<SheetRow> Rows(TableFile file, int position, Dictionary<(int Row, int Column), string> faults)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(file.Open());
        for (var passed = 0; passed < position; passed++)
        {
            reader.NextResult();
        }

        // A cell that is merged over several rows is read in each of them, as it looks.
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var mergedByColumn = new Dictionary<int, (Cell Cell, int LastRow)>();
        var faultsByRow = faults.ToLookup(each => each.Key.Row);
        Cell CellAt(int row, int column)
        {
            if (mergedByColumn.TryGetValue(column, out var above) && row <= above.LastRow)
            {
                return above.Cell;
            }

            if (faults.TryGetValue((row, column), out var fault))
            {
                return new(CellKind.Fault, fault);
            }

            return column < reader.FieldCount ? Read(reader, column) : default;
        }

        for (var row = 0; reader.Read() && row < Limits.WorkbookRows; row++)
        {
            var faultsWidth = faultsByRow[row].Select(each => each.Key.Column + 1).DefaultIfEmpty().Max();
            var width = Math.Max(reader.FieldCount, faultsWidth);
            var cells = new List<Cell>();
            for (var at = 0; at < Math.Min(width, Limits.RowCells); at++)
            {
                var cell = CellAt(row, at);
                if (!cell.IsEmpty)
                {
                    // Empty cells are added only before one that is not, so that a row ends at its last value.
                    cells.AddRange(Enumerable.Repeat<Cell>(default, at - cells.Count));
                    cells.Add(cell);
                }
            }

            foreach (var range in merged[row])
            {
                mergedByColumn[range.FromColumn] = (cells.ElementAtOrDefault(range.FromColumn), range.ToRow);
            }

            yield return new(row + 1, [.. cells], (row + 1.0) / Math.Max(1, reader.RowCount));
        }
    }

    private static Cell Read(IExcelDataReader reader, int at)
    {
        var value = reader.GetValue(at);
        var format =
            value is not (null or string) && reader.GetNumberFormatString(at) is { } own and not ("General" or "@") ? own : null;
        return value switch
        {
            null => default,
            bool truth => new(CellKind.Truth, truth ? "TRUE" : "FALSE", truth ? 1 : 0),
            DateTime date => new(
                CellKind.Date,
                date.ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
                date.ToOADate(),
                format ?? "yyyy-mm-dd"
            ),
            TimeSpan time => new(CellKind.Date, time.ToString("c", CultureInfo.InvariantCulture), time.TotalDays, format),
            double or int => new(
                format is not null && Literal().Replace(format, "").Contains('%') ? CellKind.Percent : CellKind.Number,
                null,
                Convert.ToDouble(value, CultureInfo.InvariantCulture),
                format
            )
            {
                IsFromUser = true,
            },
            _ => Cell.Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
        };
    }

    /// <summary>The parts of a number format that are only shown. A per cent sign among them does not scale the number.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].
            """
    )]
    private static partial Regex Literal();
}
