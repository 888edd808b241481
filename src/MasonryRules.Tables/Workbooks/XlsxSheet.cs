using System.Globalization;
using System.Xml;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Workbooks;

/// <summary>Reads the cells of one sheet of an .xlsx workbook, as they come in its XML.</summary>
internal sealed class XlsxSheet(XlsxBook book, Func<Stream> open, string path)
{
    /// <summary>A sheet says this of itself after its cells, so it is known from the first pass on.</summary>
    private bool isUncalculated = book.IsUncalculated;

    public IEnumerable<StoredRow> Read(Action<CellRange> addMerged)
    {
        using var parts = new ZippedParts(open);
        using var xml = parts.Open(path);
        var arrays = new List<CellRange>();
        var index = -1;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "row":
                    index = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) - 1 : index + 1;
                    arrays.RemoveAll(range => range.Bottom < index);
                    if (ReadRow(xml, index, arrays) is [_, ..] cells)
                    {
                        yield return new(index, cells);
                    }

                    break;
                case "mergeCell":
                    addMerged(RangeOf(xml.GetAttribute("ref")!));
                    break;
                case "sheetCalcPr":
                    isUncalculated |= XlsxBook.IsOn(xml.GetAttribute("fullCalcOnLoad"));
                    break;
            }
        }
    }

    private static CellRange RangeOf(string name)
    {
        var corners = name.Replace("$", "", StringComparison.Ordinal).Split(':');
        static int RowOf(string cell) =>
            int.Parse(cell.AsSpan(cell.TakeWhile(char.IsAsciiLetter).Count()), CultureInfo.InvariantCulture) - 1;
        return new(RowOf(corners[0]), ColumnOf(corners[0]), RowOf(corners[^1]), ColumnOf(corners[^1]));
    }

    /// <summary>The column of a cell named like <c>AB12</c> or <c>ab12</c>.</summary>
    private static int ColumnOf(string cell)
    {
        var column = 0;
        foreach (var c in cell.AsSpan().TrimStart('$'))
        {
            if (!char.IsAsciiLetter(c) || column > Limits.RowCells)
            {
                break;
            }

            column = (column * 26) + char.ToUpperInvariant(c) - 'A' + 1;
        }

        return column is > 0 and <= Limits.RowCells ? column - 1 : throw new InvalidDataException();
    }

    /// <summary>The text inside the element that the reader is at. It is left at the element's end.</summary>
    private static string ReadContent(XmlReader xml)
    {
        var text = "";
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.NodeType != XmlNodeType.EndElement;)
        {
            text += xml.Value;
        }

        return text;
    }

    private List<(int Column, Cell Cell)> ReadRow(XmlReader xml, int row, List<CellRange> arrays)
    {
        var cells = new List<(int, Cell)>();
        var depth = xml.Depth;
        var column = -1;
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.Depth > depth;)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1;
                if (ReadCell(xml, row, column, arrays) is { IsEmpty: false } cell)
                {
                    cells.Add((column, cell));
                }
            }
        }

        return cells;
    }

    private Cell ReadCell(XmlReader xml, int row, int column, List<CellRange> arrays)
    {
        var type = xml.GetAttribute("t");
        var style = xml.GetAttribute("s");
        var depth = xml.Depth;
        string? value = null;

        // A formula that fills several cells is written only in the first.
        var formula = arrays.Count > 0 && arrays.Exists(range => range.Contains(row, column)) ? "" : null;
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.Depth > depth;)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "f":
                    if (xml.GetAttribute("t") is "array" or "dataTable" && xml.GetAttribute("ref") is { } range)
                    {
                        arrays.Add(RangeOf(range));
                    }

                    formula = ReadContent(xml);
                    break;
                case "v":
                    value = ReadContent(xml);
                    break;
                case "is":
                    value = XlsxBook.ReadText(xml);
                    type = "str";
                    break;
            }
        }

        // A formula whose result is "" has an empty value, and says that it is text.
        if (formula is not null && (isUncalculated || value is null || (value == "" && type != "str")))
        {
            return new(CellKind.Fault, "=" + formula);
        }

        return string.IsNullOrEmpty(value)
            ? default
            : Typed(value, type, book.Formats.ElementAtOrDefault(int.Parse(style ?? "0", CultureInfo.InvariantCulture)));
    }

    private Cell Typed(string value, string? type, CellFormat? format) =>
        type switch
        {
            "s" => Cell.Stored(book.Texts[int.Parse(value, CultureInfo.InvariantCulture)], format),
            "str" or "inlineStr" => Cell.Stored(value, format),
            "b" => Cell.Stored(XlsxBook.IsOn(value)),
            "d" when DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date) =>
                Cell.Stored(date.ToOADate(), format is { IsDate: true } ? format : CellFormat.Date),
            null
            or "n"
                when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    && double.IsFinite(number) => Cell.Stored(number, format, book.DaysLater),
            _ => new(CellKind.Fault, value),
        };
}
