using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Reading;

/// <summary>
/// What the workbook reader does not tell: a workbook's unpacked size, and its cells that hold an error or a formula with no
/// result.
/// </summary>
internal static class WorkbookParts
{
    private static readonly XmlReaderSettings WithoutDtd = new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };

    /// <summary>By sheet and cell. The reader takes them for empty cells, which would take their defaults.</summary>
    public static Dictionary<string, Dictionary<(int Row, int Column), string>> Faults(TableFile file)
    {
        using var zip = new ZipArchive(file.Open());

        // No entry unpacks past the length that it states.
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
        {
            throw file.Refuse(SheetMessages.WorkbookTooLarge());
        }

        XmlReader Open(string ending) => XmlReader.Create(zip.Entries.First(entry => EndsIn(entry, ending)).Open(), WithoutDtd);
        List<XElement> Elements(string part, string name)
        {
            using var reader = Open(part);
            return [.. XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == name)];
        }

        var targets = Elements("workbook.xml.rels", "Relationship")
            .ToDictionary(each => each.Attribute("Id")!.Value, each => each.Attribute("Target")!.Value);
        return Elements("workbook.xml", "sheet")
            .ToDictionary(
                sheet => sheet.Attribute("name")!.Value,
                sheet =>
                {
                    using var reader = Open(targets[sheet.Attributes().First(each => each.Name.LocalName == "id").Value]);
                    return Faults(reader);
                }
            );
    }

    /// <summary>Whether a part's path ends in some whole names. Programs differ in their slashes and capitals.</summary>
    private static bool EndsIn(ZipArchiveEntry entry, string ending) =>
        ("/" + entry.FullName.Replace('\\', '/')).EndsWith("/" + ending.TrimStart('/'), StringComparison.OrdinalIgnoreCase);

    private static Dictionary<(int Row, int Column), string> Faults(XmlReader sheet)
    {
        // A sheet's XML has a "c" for each cell, with its formula in "f" and its value in "v" or "t". A formula counts as a
        // fault until its value turns up.
        var found = new Dictionary<(int, int), string>();
        var row = -1;
        var column = -1;
        var type = "";
        var inside = "";
        while (sheet.Read())
        {
            if (sheet.NodeType == XmlNodeType.Element)
            {
                inside = sheet.LocalName;
            }

            switch (sheet.NodeType, inside)
            {
                case (XmlNodeType.Element, "row"):
                    row = int.TryParse(sheet.GetAttribute("r"), out var number) ? number - 1 : row + 1;
                    column = -1;
                    break;
                case (XmlNodeType.Element, "c"):
                    column = sheet.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1;
                    type = sheet.GetAttribute("t") ?? "";
                    break;
                case (XmlNodeType.Element or XmlNodeType.Text, "f"):
                    found[(row, column)] = "=" + sheet.Value;
                    break;
                case (XmlNodeType.Text, "v") when type == "e":
                    found[(row, column)] = sheet.Value;
                    break;

                // A formula whose result is "" has an empty value, and says that it is text.
                case (XmlNodeType.Text, "v" or "t"):
                case (XmlNodeType.Element, "v") when type == "str":
                    found.Remove((row, column));
                    break;
                case (XmlNodeType.EndElement, _) when sheet.LocalName == "sheetData":
                    return found;
            }
        }

        return found;
    }

    /// <summary>The column of a cell named like <c>AB12</c>, counted from 0.</summary>
    private static int ColumnOf(string cell) =>
        cell.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;
}
