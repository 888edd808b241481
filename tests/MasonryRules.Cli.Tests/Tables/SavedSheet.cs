using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using OpenMcdf;
using static System.FormattableString;

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>
/// A cell to save: a text, or a number that may show a unit. It may be merged over the cells after it and under it.
/// </summary>
internal sealed record SavedCell(string? Text = null, double? Number = null, string? Unit = null)
{
    public int Across { get; init; } = 1;

    public int Down { get; init; } = 1;

    /// <summary>A formula that no program has worked, so that its file holds a placeholder.</summary>
    public bool IsUncalculated { get; init; }

    public string Shown => IsUncalculated ? "=A1" : Text ?? Invariant($"{Number} {Unit}").Trim();
}

/// <summary>Writes sheets in each format as small programs do, with no library that the product also reads with.</summary>
internal sealed record SavedSheet(string Name, List<SavedCell?[]> Rows, bool IsHidden = false)
{
    private IEnumerable<(int Row, int Column, SavedCell Cell)> Cells =>
        Rows.SelectMany((row, at) => row.Select((cell, column) => (Row: at, Column: column, Cell: cell!)))
            .Where(each => each.Cell is not null);

    private IEnumerable<(int Row, int Column, SavedCell Cell)> Merged =>
        Cells.Where(each => each.Cell.Across * each.Cell.Down > 1);

    public static byte[] Xlsx(List<SavedSheet> sheets, bool isStrict, bool inLowerCase)
    {
        var root = isStrict ? "http://purl.oclc.org/ooxml/" : "http://schemas.openxmlformats.org/";
        var main = $"xmlns=\"{root}spreadsheetml/{(isStrict ? "" : "2006/")}main\"";
        var links = $"{root}officeDocument/{(isStrict ? "" : "2006/")}relationships";
        var units = UnitsOf(sheets);
        string Name(int row, int column) => $"{(char)((inLowerCase ? 'a' : 'A') + column)}{row + 1}";
        string Cell(int row, int column, SavedCell cell) =>
            $"<c r=\"{Name(row, column)}\" s=\"{units.IndexOf(cell.Unit)}\""
            + (
                cell.IsUncalculated ? "><f>A1</f><v>0</v>"
                : cell.Text is null ? Invariant($"><v>{cell.Number}</v>")
                : $" t=\"inlineStr\"><is><r><t>{SecurityElement.Escape(cell.Text)}</t></r></is>"
            )
            + "</c>";
        string Sheet(SavedSheet sheet) =>
            $"<worksheet {main}><sheetData>"
            + All(sheet.Cells.GroupBy(each => each.Row), row =>
                $"<row r=\"{row.Key + 1}\">{All(row, each => Cell(each.Row, each.Column, each.Cell))}</row>"
            )
            + "<row r=\"1048576\"><c r=\"XFD1048576\" s=\"0\"/></row></sheetData><mergeCells>"
            + All(sheet.Merged, each =>
                $"<mergeCell ref=\"{Name(each.Row, each.Column)}:{Name(each.Row + each.Cell.Down - 1, each.Column + each.Cell.Across - 1)}\"/>"
            )
            + "</mergeCells></worksheet>";

        var tabs = All(sheets.Index(), each =>
            $"<sheet name=\"{each.Item.Name}\" r:id=\"r{each.Index}\"{(each.Item.IsHidden ? " state=\"hidden\"" : "")}/>"
        );
        var isUncalculated = sheets.Exists(sheet => sheet.Cells.Any(each => each.Cell.IsUncalculated));
        var targets = All(sheets.Index(), each =>
            $"<Relationship Id=\"r{each.Index}\" Type=\"{links}/worksheet\" Target=\"/xl/s{each.Index}.xml\"/>"
        );
        var formats = All(units.Index().Skip(1), each =>
            $"<numFmt numFmtId=\"{each.Index + 200}\" formatCode=\"0.0&quot; {each.Item}&quot;\"/>"
        );
        var styles = All(units.Index(), each => $"<xf numFmtId=\"{(each.Index == 0 ? 0 : each.Index + 200)}\"/>");
        return Zip([
            (
                "xl/workbook.xml",
                $"<workbook {main} xmlns:r=\"{links}\"><sheets>{tabs}</sheets><calcPr fullCalcOnLoad=\"{(isUncalculated ? 1 : 0)}\"/></workbook>"
            ),
            ("xl/_rels/workbook.xml.rels", $"<Relationships>{targets}</Relationships>"),
            ("xl/styles.xml", $"<styleSheet {main}><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>"),
            .. sheets.Select((sheet, at) => ($"xl/s{at}.xml", Sheet(sheet))),
        ]);
    }

    public static byte[] Ods(List<SavedSheet> sheets)
    {
        static string Cell(SavedCell? cell) =>
            cell is null
                ? "<table:table-cell/>"
                : $"<table:table-cell table:number-columns-spanned=\"{cell.Across}\" table:number-rows-spanned=\"{cell.Down}\" "
                    + (
                        cell.IsUncalculated ? "table:formula=\"of:=[.A1]\" office:value-type=\"float\" office:value=\"0\">"
                        : cell.Text is null
                            ? Invariant($"office:value-type=\"float\" office:value=\"{cell.Number}\">")
                                + $"<text:p>{Invariant($"{cell.Number:0.0} {cell.Unit}").Trim().Replace('.', ',')}</text:p>"
                        : $"office:value-type=\"string\"><text:p>{SecurityElement.Escape(cell.Text)}</text:p>"
                    )
                    + "</table:table-cell>";
        static string Sheet(SavedSheet sheet) =>
            $"<table:table table:name=\"{sheet.Name}\" table:style-name=\"{(sheet.IsHidden ? "hidden" : "shown")}\">"
            + All(sheet.Rows, row => $"<table:table-row>{All(row, Cell)}</table:table-row>")
            + "<table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell table:number-columns-repeated=\"16384\"/></table:table-row>"
            + "</table:table>";
        return OdsOf(All(sheets, Sheet));
    }

    public static byte[] OdsOf(string tables)
    {
        var spaces = All((string[])["office", "table", "text", "style"], name =>
            $" xmlns:{name}=\"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0\""
        );
        const string Hidden =
            "<style:style style:name=\"hidden\"><style:table-properties table:display=\"false\"/></style:style>";
        return Zip([
            (
                "content.xml",
                $"<office:document-content{spaces}><office:automatic-styles>{Hidden}</office:automatic-styles>"
                    + $"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
            ),
        ]);
    }

    public static byte[] Xls(List<SavedSheet> sheets)
    {
        var units = UnitsOf(sheets);
        static byte[] Words(params int[] words) => [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];
        static byte[] Record(int type, byte[] body) => [.. Words(type, body.Length), .. body];
        static byte[] Text(string text) => [.. Words(text.Length), 1, .. Encoding.Unicode.GetBytes(text)];
        static byte[] Part(int kind, IEnumerable<byte[]> records) =>
            [
                .. Record(0x809, Words(0x600, kind, 0, 0, 0, 0, 0, 0)),
                .. records.SelectMany(record => record),
                .. Record(0x0A, []),
            ];
        byte[] Cell((int Row, int Column, SavedCell Cell) at) =>
            at.Cell.IsUncalculated ? Record(0x06, [.. Words(at.Row, at.Column, 0, 0, 0, 0, 0, 2, 0, 0, 3), 0x1E, 1, 0])
            : at.Cell.Text is { } text ? Record(0x204, [.. Words(at.Row, at.Column, 0), .. Text(text)])
            : Record(
                0x203,
                [.. Words(at.Row, at.Column, units.IndexOf(at.Cell.Unit)), .. BitConverter.GetBytes(at.Cell.Number!.Value)]
            );
        static byte[] Merge((int Row, int Column, SavedCell Cell) at) =>
            Record(0xE5, Words(1, at.Row, at.Row + at.Cell.Down - 1, at.Column, at.Column + at.Cell.Across - 1));

        var bodies = sheets.ConvertAll(sheet => Part(0x10, sheet.Cells.Select(Cell).Concat(sheet.Merged.Select(Merge))));
        byte[] Tab(SavedSheet sheet, int start) =>
            Record(
                0x85,
                [
                    .. BitConverter.GetBytes(start),
                    (byte)(sheet.IsHidden ? 1 : 0),
                    0,
                    (byte)sheet.Name.Length,
                    .. Text(sheet.Name)[2..],
                ]
            );
        byte[] Head(int length) =>
            Part(
                0x05,
                [
                    .. units
                        .Index()
                        .Skip(1)
                        .Select(each => Record(0x41E, [.. Words(each.Index + 200), .. Text($"0.0\" {each.Item}\"")])),
                    .. units
                        .Index()
                        .Select(each =>
                            Record(0xE0, Words(0, each.Index == 0 ? 0 : each.Index + 200, 1, 0, 0xFC00, 0, 0, 0, 0, 0))
                        ),
                    .. sheets.Select((sheet, at) => Tab(sheet, length + bodies.Take(at).Sum(body => body.Length))),
                ]
            );

        using var file = new MemoryStream();
        using (var storage = RootStorage.Create(file, OpenMcdf.Version.V3, StorageModeFlags.LeaveOpen))
        {
            using var stream = storage.CreateStream("Workbook");
            stream.Write([.. Head(Head(0).Length), .. bodies.SelectMany(body => body), .. new byte[4096]]);
        }

        return file.ToArray();
    }

    /// <summary>As a spreadsheet saves it: what each cell shows, and a merged range only in its first cell.</summary>
    public string Csv(char separator, CultureInfo culture) =>
        All(Rows, row =>
            string.Join(
                separator,
                row.Select(cell =>
                    $"\"{(cell is { Text: null, IsUncalculated: false } ? cell.Shown.Replace(".", culture.NumberFormat.NumberDecimalSeparator) : cell?.Shown)}\""
                )
            ) + "\r\n"
        );

    private static List<string?> UnitsOf(List<SavedSheet> sheets) =>
        [.. sheets.SelectMany(sheet => sheet.Cells).Select(each => each.Cell.Unit).Prepend(null).Distinct()];

    private static string All<T>(IEnumerable<T> items, Func<T, string> write) => string.Concat(items.Select(write));

    private static byte[] Zip((string Path, string Xml)[] parts)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (path, xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        return file.ToArray();
    }
}
