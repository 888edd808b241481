using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Reading;

/// <summary>What the workbook reader does not tell: a workbook's unpacked size, and its cells that hold an error or a formula with no result.</summary>
internal static class WorkbookParts
{
    private static readonly XmlReaderSettings Plain = new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };

    /// <summary>By sheet and cell. The reader takes them for empty cells, which would take their defaults.</summary>
    public static Dictionary<string, Dictionary<(int Row, int Column), string>> Faults(TableFile file)
    {
        using var zip = new ZipArchive(file.Open());

        // No entry unpacks past the length that it states.
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
        {
            throw file.Refuse(SheetMessages.WorkbookTooLarge());
        }

        XmlReader Open(string ending) =>
            XmlReader.Create(
                zip.Entries.First(entry =>
                        ("/" + entry.FullName.Replace('\\', '/')).EndsWith(
                            "/" + ending.TrimStart('/'),
                            StringComparison.OrdinalIgnoreCase
                        )
                    )
                    .Open(),
                Plain
            );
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

    private static Dictionary<(int Row, int Column), string> Faults(XmlReader sheet)
    {
        var (found, row, column, type, inside) = (new Dictionary<(int, int), string>(), -1, -1, "", "");
        while (sheet.Read())
        {
            inside = sheet.NodeType == XmlNodeType.Element ? sheet.LocalName : inside;
            switch (sheet.NodeType, inside)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (int.TryParse(sheet.GetAttribute("r"), out var number) ? number - 1 : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = sheet.GetAttribute("r") is { } name
                        ? name.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1
                        : column + 1;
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
}
