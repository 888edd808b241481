using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using MasonryRules.Tables.Cells;
using static MasonryRules.Tables.Workbooks.ZippedParts;

namespace MasonryRules.Tables.Workbooks;

/// <summary>What the sheets of an .xlsx workbook share, in its usual form or the strict one.</summary>
internal sealed class XlsxBook
{
    /// <summary>The days from the usual start of dates to that of old Macs.</summary>
    private const int DaysTo1904 = 1462;

    private XlsxBook() { }

    public List<string> Texts { get; } = [];

    /// <summary>By the position of a cell's style.</summary>
    public required List<CellFormat?> Formats { get; init; }

    public required int DaysLater { get; init; }

    /// <summary>Whether it says that the results saved with its formulas are not to be trusted.</summary>
    public required bool IsUncalculated { get; init; }

    public static List<StoredSheet> Sheets(Func<Stream> open)
    {
        using var parts = new ZippedParts(open);
        var main = Links(parts, "").Find(link => link.Kind == "officeDocument")?.Path ?? "xl/workbook.xml";
        var links = Links(parts, main);
        string PathOf(string kind) => links.Find(link => link.Kind == kind)?.Path ?? $"xl/{kind}.xml";

        var root = parts.Load(main) ?? throw new InvalidDataException();
        var book = new XlsxBook
        {
            Formats = ReadFormats(parts.Load(PathOf("styles"))),
            DaysLater = Named(root, "workbookPr").Any(each => IsOn(Attribute(each, "date1904"))) ? DaysTo1904 : 0,
            IsUncalculated = Named(root, "calcPr").Any(AsksForCalculation),
        };
        if (parts.Has(PathOf("sharedStrings")))
        {
            using var texts = parts.Open(PathOf("sharedStrings"));
            book.ReadTexts(texts);
        }

        // A chart, or a module of macros, is listed among the sheets and has no cells.
        return
        [
            .. from sheet in Named(root, "sheet")
            let link = links.Find(each => each.Id == Attribute(sheet, "id"))
            where link?.Kind == "worksheet"
            select new StoredSheet(
                Attribute(sheet, "name") ?? "",
                Attribute(sheet, "state") is "hidden" or "veryHidden",
                new XlsxSheet(book, open, link.Path).Read
            ),
        ];
    }

    public static bool IsOn(string? flag) => flag is "1" or "true";

    /// <summary>
    /// The text of the element that the reader is at, which may be in several runs. It is left at the element's end.
    /// </summary>
    public static string ReadText(XmlReader xml)
    {
        var text = new StringBuilder();
        var depth = xml.Depth;
        var isInText = false;
        var isPhonetic = false;
        for (var goesOn = !xml.IsEmptyElement; goesOn && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                isInText = opens && xml.LocalName == "t";
                isPhonetic = xml.LocalName == "rPh" ? opens : isPhonetic;
            }
            else if (isInText && !isPhonetic)
            {
                text.Append(xml.Value);
            }
        }

        // A character that XML cannot hold is written as _x000D_.
        return XmlConvert.DecodeName(text.ToString());
    }

    private static bool AsksForCalculation(XElement settings) =>
        IsOn(Attribute(settings, "fullCalcOnLoad"))
        || Attribute(settings, "calcCompleted") is "0" or "false"
        || (Attribute(settings, "calcMode") == "manual" && Attribute(settings, "calcOnSave") is "0" or "false");

    private static List<Link> Links(ZippedParts parts, string owner)
    {
        var folder = owner[..(owner.LastIndexOf('/') + 1)];
        string Resolve(string target) =>
            Uri.UnescapeDataString(new Uri(new Uri("part://book/" + folder), target.Replace('\\', '/')).AbsolutePath[1..]);

        return
        [
            .. Named(parts.Load($"{folder}_rels/{owner[folder.Length..]}.rels"), "Relationship")
                .Where(link => Attribute(link, "TargetMode") != "External")
                .Select(link => new Link(
                    Attribute(link, "Id"),
                    Attribute(link, "Type")?.Split('/')[^1],
                    Resolve(Attribute(link, "Target") ?? "")
                )),
        ];
    }

    private static List<CellFormat?> ReadFormats(XDocument? styles)
    {
        var codes = Named(Named(styles, "numFmts").FirstOrDefault(), "numFmt")
            .ToLookup(each => Attribute(each, "numFmtId"), each => Attribute(each, "formatCode"));
        var ids = Named(Named(styles, "cellXfs").FirstOrDefault(), "xf")
            .Select(style => Attribute(style, "numFmtId") ?? "0")
            .ToList();
        var formats = ids.Distinct().ToDictionary(id => id, id => CellFormat.Of(codes[id].LastOrDefault() ?? BuiltInFormat(id)));
        return ids.ConvertAll(id => formats[id]);
    }

    /// <summary>Those that a workbook names only by a number, as far as they change how a cell is read or labelled.</summary>
    private static string? BuiltInFormat(string id) =>
        int.Parse(id, CultureInfo.InvariantCulture) switch
        {
            1 => "0",
            2 => "0.00",
            3 => "#,##0",
            4 => "#,##0.00",
            9 => "0%",
            10 => "0.00%",
            11 => "0.00E+00",
            12 => "# ?/?",
            13 => "# ??/??",
            (>= 14 and <= 17) or 22 or (>= 27 and <= 36) or (>= 50 and <= 58) => "yyyy-mm-dd",
            (>= 18 and <= 21) or (>= 45 and <= 47) => "h:mm:ss",
            _ => null,
        };

    private void ReadTexts(XmlReader xml)
    {
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                Texts.Add(ReadText(xml));
            }
        }
    }

    private sealed record Link(string? Id, string? Kind, string Path);
}
