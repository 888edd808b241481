using System.Globalization;
using System.Text;
using System.Xml;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Workbooks;

/// <summary>Reads an OpenDocument spreadsheet. Each cell has its value, and beside it the text that is shown for it.</summary>
internal sealed class OdsBook(Func<Stream> open)
{
    public const string Content = "content.xml";

    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    private static readonly CellFormat? PercentFormat = CellFormat.Of("0.0#%");

    public List<StoredSheet> Sheets()
    {
        using var parts = new ZippedParts(open);
        using var xml = parts.Open(Content);
        var sheets = new List<StoredSheet>();
        var hiddenStyles = new HashSet<string?>();
        string? style = null;
        while (xml.Read())
        {
            if (Is(xml, Style, "style"))
            {
                style = xml.GetAttribute("name", Style);
            }
            else if (Is(xml, Style, "table-properties") && xml.GetAttribute("display", Table) == "false")
            {
                hiddenStyles.Add(style);
            }
            else if (IsSheet(xml))
            {
                var position = sheets.Count;
                var isHidden = hiddenStyles.Contains(xml.GetAttribute("style-name", Table));
                sheets.Add(new(xml.GetAttribute("name", Table) ?? "", isHidden, addMerged => Read(position, addMerged)));
            }
        }

        return sheets;
    }

    private static bool Is(XmlReader xml, string space, string name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name && xml.NamespaceURI == space;

    /// <summary>A table that lies deeper is in a drawing, or is a copy of another file's.</summary>
    private static bool IsSheet(XmlReader xml) => Is(xml, Table, "table") && xml.Depth == 3;

    private static int Count(XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute, Table) is { } count ? Math.Max(1, int.Parse(count, CultureInfo.InvariantCulture)) : 1;

    /// <summary>The paragraphs of a cell, without its comment and its drawings. Null when it has none.</summary>
    private static string? ReadShown(XmlReader xml)
    {
        StringBuilder? text = null;
        var depth = xml.Depth;
        var isInParagraph = false;
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.Depth > depth;)
        {
            if (xml.Depth == depth + 1)
            {
                isInParagraph = Is(xml, Text, "p");
                text = isInParagraph ? text?.Append('\n') ?? new() : text;
            }
            else if (isInParagraph)
            {
                text!.Append(Is(xml, Text, "s") || Is(xml, Text, "tab") || Is(xml, Text, "line-break") ? " " : xml.Value);
            }
        }

        return text?.ToString();
    }

    private static Cell ReadCell(XmlReader xml, Dictionary<string, CellFormat?> formats)
    {
        var type = xml.GetAttribute("value-type", Office);
        var formula = xml.GetAttribute("formula", Table);
        var value = xml.GetAttribute(type is "boolean" or "date" or "time" or "string" ? $"{type}-value" : "value", Office);
        var shown = ReadShown(xml);
        var hasNoResult =
            shown is null || (shown == "" && type is null && formula?.Contains("\"\"", StringComparison.Ordinal) == false);
        if (formula is not null && (hasNoResult || shown is ['#', ..] or ['E', 'r', 'r', ':', ..]))
        {
            // A program that works no formula shows no text for one.
            return new(CellKind.Fault, hasNoResult ? formula[Math.Max(0, formula.IndexOf('='))..] : shown);
        }

        var isNumber =
            double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);
        return type switch
        {
            "float" or "currency" when isNumber => Cell.Stored(number, FormatFor(CellFormat.CodeFor(number, shown ?? ""))),
            "percentage" when isNumber => Cell.Stored(number, PercentFormat),
            "boolean" => Cell.Stored(value == "true"),
            "date" when DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date) =>
                Cell.Stored(date.ToOADate(), CellFormat.Date),
            "time" when value is not null => Cell.Stored(XmlConvert.ToTimeSpan(value).TotalDays, CellFormat.Duration),
            null or "string" or "void" => Cell.Stored(shown ?? value ?? "", null),
            _ => new(CellKind.Fault, shown ?? value ?? type),
        };

        CellFormat? FormatFor(string? code) =>
            code is null ? null
            : formats.TryGetValue(code, out var known) ? known
            : formats[code] = CellFormat.Of(code);
    }

    /// <summary>The cells that hold something, and the ranges that start in the row, as if it were the first.</summary>
    private static List<(int Column, Cell Cell)> ReadRow(
        XmlReader xml,
        List<CellRange> merged,
        Dictionary<string, CellFormat?> formats
    )
    {
        var cells = new List<(int, Cell)>();
        var depth = xml.Depth;
        var column = 0;
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.Depth > depth;)
        {
            if (!Is(xml, Table, "table-cell") && !Is(xml, Table, "covered-table-cell"))
            {
                continue;
            }

            var end = (int)Math.Min((long)column + Count(xml, "number-columns-repeated"), Limits.RowCells);
            var down = Math.Min(Count(xml, "number-rows-spanned"), Limits.WorkbookRows);
            var across = Math.Min(Count(xml, "number-columns-spanned"), Limits.RowCells);
            var cell = ReadCell(xml, formats);
            for (; column < end && (!cell.IsEmpty || down + across > 2); column++)
            {
                if (!cell.IsEmpty)
                {
                    cells.Add((column, cell));
                }

                if (down + across > 2)
                {
                    merged.Add(new(0, column, down - 1, column + across - 1));
                }
            }

            column = end;
        }

        return cells;
    }

    private IEnumerable<StoredRow> Read(int position, Action<CellRange> addMerged)
    {
        using var parts = new ZippedParts(open);
        using var xml = parts.Open(Content);
        for (var passed = -1; passed < position && xml.Read();)
        {
            passed += IsSheet(xml) ? 1 : 0;
        }

        var formats = new Dictionary<string, CellFormat?>();
        var depth = xml.Depth;
        var index = 0;
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.Depth > depth;)
        {
            if (!Is(xml, Table, "table-row"))
            {
                continue;
            }

            // Equal rows are written once, and the empty ones to the end of the sheet are passed in one step.
            var end = (int)Math.Min((long)index + Count(xml, "number-rows-repeated"), Limits.WorkbookRows);
            var merged = new List<CellRange>();
            var cells = ReadRow(xml, merged, formats);
            for (; index < end && cells.Count > 0; index++)
            {
                merged.ForEach(range => addMerged(range with { Top = index, Bottom = index + range.Bottom }));
                yield return new(index, cells);
            }

            index = end;
        }
    }
}
