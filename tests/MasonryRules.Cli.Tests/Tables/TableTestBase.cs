using System.IO.Compression;
using System.Security;
using System.Text;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>A folder of tables, and the command run on them in this process. <c>~/</c> stands for the folder.</summary>
public abstract class TableTestBase : IDisposable
{
    protected const string Shear = "ntc@2023/shear";
    protected const string Both = "ntc@1977/shear ntc@2023/shear";
    protected const string Titles = "wall,t [cm],L [m],H [m],v_m [kg/cm2],P [t],V_u [t]";

    private readonly Scratch scratch = new();

    public void Dispose()
    {
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string At(string name) => Path.Join(scratch.Root, name);

    protected void Put(string name, string text, Encoding? encoding = null) =>
        Put(name, encoding is null ? Encoding.UTF8.GetBytes(text) : [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

    protected void Put(string name, byte[] bytes) => scratch.Write(name, bytes);

    private protected Masonry Run(string commandLine)
    {
        using StringWriter output = new(),
            messages = new();
        var words = Masonry
            .Words(commandLine)
            .Select(word => word.StartsWith("~/", StringComparison.Ordinal) ? At(word[2..]) : word)
            .ToList();
        var status = CommandLine.Run(words, new(output, messages, false));
        return new(
            status,
            output.ToString().ReplaceLineEndings("\n"),
            messages.ToString().Replace(scratch.Root + Path.DirectorySeparatorChar, "")
        );
    }

    protected List<JObject> Rows(string commandLine) =>
        [.. Run(commandLine + " --format jsonl").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(JObject.Parse)];

    /// <summary>Each wall's name, verdict and utilisation, as in <c>M1 fail 1.161</c>.</summary>
    protected string Verdicts(string commandLine, string name = "") =>
        string.Join(
            "; ",
            Rows(commandLine)
                .Select(row =>
                    FormattableString
                        .Invariant(
                            $"{(string?)(row[name] ?? row.PropertyValues().First())} {row["verdict"]} {(double?)row["utilisation"]:G4}"
                        )
                        .TrimEnd()
                )
        );

    /// <summary>
    /// A workbook by hand. A cell is a number, a text, or its own XML after the cell's name. Style 1 is a percentage, and 2 a
    /// date.
    /// </summary>
    protected void PutWorkbook(string name, params (string Name, string Rows, string After)[] sheets)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text, string at) =>
            text.Length == 0
                ? ""
                : $"<c r=\"{at}\""
                    + (
                        text.Contains("</") ? text
                        : text.All(c => char.IsAsciiDigit(c) || c == '.') ? $"><v>{text}</v>"
                        : $" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text.TrimStart('\''))}</t></is>"
                    )
                    + "</c>";
        using var zip = ZipFile.Open(At(name), ZipArchiveMode.Create);
        void Part(string path, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(path).Open());
            writer.Write(xml);
        }

        Part(
            "xl/workbook.xml",
            $"<workbook {Main} xmlns:r=\"{Links}\"><sheets>{string.Concat(sheets.Select((sheet, at) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{at + 1}\" r:id=\"r{at}\"/>"))}</sheets></workbook>"
        );
        Part(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{string.Concat(sheets.Select((_, at) => $"<Relationship Id=\"r{at}\" Type=\"{Links}/worksheet\" Target=\"worksheets/s{at}.xml\"/>"))}</Relationships>"
        );
        Part(
            "xl/styles.xml",
            $"<styleSheet {Main}><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"9\" applyNumberFormat=\"1\"/><xf numFmtId=\"14\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>"
        );
        foreach (var (at, sheet) in sheets.Index())
        {
            var rows = sheet
                .Rows.Split('\n')
                .Select(
                    (row, number) =>
                        row.Length == 0
                            ? ""
                            : $"<row r=\"{number + 1}\">{string.Concat(row.Split('|').Select((text, column) => Cell(text, $"{(char)('A' + column)}{number + 1}")))}</row>"
                );
            Part(
                $"xl/worksheets/s{at}.xml",
                $"<worksheet {Main}><sheetData>{string.Concat(rows)}</sheetData>{sheet.After}</worksheet>"
            );
        }
    }
}
