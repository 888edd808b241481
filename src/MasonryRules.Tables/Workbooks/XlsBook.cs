using System.Globalization;
using System.Text;
using ExcelDataReader;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Workbooks;

/// <summary>Reads a workbook of Excel 95 to 2003. Its sheets are small, so every cell can be looked at.</summary>
internal static class XlsBook
{
    public static List<StoredSheet> Sheets(Func<Stream> open)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var faults = XlsFaults.Read(open);
        using var reader = ExcelReaderFactory.CreateBinaryReader(open());
        var sheets = new List<StoredSheet>();
        do
        {
            var position = sheets.Count;
            sheets.Add(
                new(reader.Name, reader.VisibleState != "visible", addMerged => Read(open, position, faults[position], addMerged))
            );
        } while (reader.NextResult());
        return sheets.Count == faults.Count ? sheets : throw new InvalidDataException();
    }

    private static IEnumerable<StoredRow> Read(
        Func<Stream> open,
        int position,
        List<XlsFault> faults,
        Action<CellRange> addMerged
    )
    {
        using var reader = ExcelReaderFactory.CreateBinaryReader(open());
        for (var passed = 0; passed < position; passed++)
        {
            reader.NextResult();
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            addMerged(new(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn));
        }

        var faultsByRow = faults.ToLookup(fault => fault.Row);
        var formats = new Dictionary<string, CellFormat?>();
        for (var row = 0; reader.Read(); row++)
        {
            var cells = new List<(int, Cell)>();
            for (var at = 0; at < reader.FieldCount; at++)
            {
                if (reader.GetValue(at) is { } value && Typed(value, FormatAt(at)) is { IsEmpty: false } cell)
                {
                    cells.Add((at, cell));
                }
            }

            // Of two cells in one column, the later holds.
            cells.AddRange(faultsByRow[row].Select(fault => (fault.Column, new Cell(CellKind.Fault, fault.Text))));
            if (cells.Count > 0)
            {
                yield return new(row, cells);
            }
        }

        CellFormat? FormatAt(int column)
        {
            var code = reader.GetNumberFormatString(column) ?? "";
            return formats.TryGetValue(code, out var known) ? known : formats[code] = CellFormat.Of(code);
        }
    }

    private static Cell Typed(object value, CellFormat? format) =>
        value switch
        {
            bool truth => Cell.Stored(truth),
            DateTime date => Cell.Stored(date.ToOADate(), CellFormat.Date),
            TimeSpan time => Cell.Stored(time.TotalDays, CellFormat.Duration),
            double number when !double.IsFinite(number) => new(CellKind.Fault, "#NUM!"),
            double or int => Cell.Stored(Convert.ToDouble(value, CultureInfo.InvariantCulture), format),
            _ => Cell.Stored(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", format),
        };
}
