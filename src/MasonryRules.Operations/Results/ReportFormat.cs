using System.Diagnostics;
using System.Text;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Latex;
using MasonryRules.Reports.Markdown;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Word;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Writing;

namespace MasonryRules;

/// <summary>
/// A format in which a <see cref="Report"/> can be written. There is one object for each, so compare them with <c>==</c>.
/// </summary>
public sealed class ReportFormat
{
    private readonly Func<Document, byte[]>? writeDocument;
    private readonly Func<SheetTarget, SheetWriter>? startSheet;

    private ReportFormat(
        string name,
        string[] endings,
        Func<Document, byte[]>? document = null,
        Func<SheetTarget, SheetWriter>? sheet = null
    )
    {
        Name = name;
        Endings = Array.AsReadOnly(endings);
        writeDocument = document;
        startSheet = sheet;
    }

    /// <summary>Plain text in 80 columns.</summary>
    public static ReportFormat Text { get; } = new("text", [".txt"], document => Utf8(PlainTextWriter.Write(document)));

    /// <summary>JSON for programs. For many walls, an array with an object for each.</summary>
    public static ReportFormat Json { get; } =
        new("json", [".json"], sheet: to => new JsonRowsWriter(to.Output.Text(), to.Titles, isArray: true));

    /// <summary>One page that needs no other file.</summary>
    public static ReportFormat Html { get; } = new("html", [".html", ".htm"], document => Utf8(HtmlWriter.Write(document)));

    /// <summary>Markdown, with formulas in LaTeX.</summary>
    public static ReportFormat Markdown { get; } =
        new("markdown", [".md", ".markdown"], document => Utf8(MarkdownWriter.Write(document)));

    /// <summary>A whole LaTeX document.</summary>
    public static ReportFormat Latex { get; } = new("latex", [".tex"], document => Utf8(LatexWriter.Write(document)));

    /// <summary>A Word document with editable equations.</summary>
    public static ReportFormat Word { get; } = new("docx", [".docx"], document => WordWriter.Write(document)) { IsBinary = true };

    /// <summary>A row for each wall, with the separator and the decimal mark of the table that was read.</summary>
    public static ReportFormat Csv { get; } = new("csv", [".csv"], sheet: to => Delimited(to, to.CsvSeparator));

    /// <summary>A row for each wall, with tabs between its cells.</summary>
    public static ReportFormat Tsv { get; } = new("tsv", [".tsv"], sheet: to => Delimited(to, '\t'));

    /// <summary>An Excel workbook with a row for each wall, and a sheet of notes.</summary>
    public static ReportFormat Excel { get; } =
        new("xlsx", [".xlsx"], sheet: to => new WorkbookWriter(to.Output.Stream, to.Titles, to.Words.Walls, to.Words.Notes))
        {
            IsBinary = true,
        };

    /// <summary>A line of JSON for each wall.</summary>
    public static ReportFormat JsonLines { get; } =
        new("jsonl", [".jsonl", ".ndjson"], sheet: to => new JsonRowsWriter(to.Output.Text(), to.Titles, isArray: false));

    /// <summary>Every format.</summary>
    public static IReadOnlyList<ReportFormat> All { get; } =
    [Text, Json, Html, Markdown, Latex, Word, Csv, Tsv, Excel, JsonLines];

    /// <summary>The name that <c>--format</c> gives it, such as <c>docx</c>.</summary>
    public string Name { get; }

    /// <summary>The endings of its files' names, the usual one first.</summary>
    public IReadOnlyList<string> Endings { get; }

    /// <summary>
    /// Whether it holds nothing but a row for each wall, so that only a report on many walls can be written in it.
    /// </summary>
    public bool IsSheet => startSheet is not null && this != Json;

    /// <summary>Whether it is no text, so that it can be written only to a stream or a file.</summary>
    public bool IsBinary { get; private init; }

    /// <summary>Whether a report on many walls is written in it row by row.</summary>
    internal bool HasRows => startSheet is not null;

    /// <summary>The same as <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal byte[] Write(Document document) =>
        writeDocument?.Invoke(document) ?? throw new UnreachableException($"A document cannot be written as {Name}.");

    internal SheetWriter Start(SheetTarget target) =>
        startSheet?.Invoke(target) ?? throw new UnreachableException($"Rows cannot be written as {Name}.");

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>Without a byte-order mark, Excel reads accents as Windows-1252.</summary>
    private static DelimitedWriter Delimited(SheetTarget to, char separator) =>
        new(to.Output.Text(withByteOrderMark: true), to.Titles, separator, to.Mark);
}
