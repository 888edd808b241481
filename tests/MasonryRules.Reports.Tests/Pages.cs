using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using Document = MasonryRules.Reports.Wording.Document;

namespace MasonryRules.Reports.Tests;

/// <summary>Writes reports, and opens them as their readers' programs would.</summary>
internal static partial class Pages
{
    public static readonly ReportStyle English = new(Language.English);

    public static readonly ReportStyle Unusual = new(Language.Spanish) { Display = new(3, UnitSystem.Technical) };

    /// <summary>A case that uses every form of the language.</summary>
    public static Trace Pier =>
        WallCase.Read(Repo.Fixture("stored/1/case.json")).Then(RuleLibrary.LoadOnly(Repo.Fixture("stored/1")).Run).Value;

    public static Document Of(Trace trace, ReportStyle? style = null) => TraceDocument.Of(new(trace, style ?? English));

    public static Trace Case(string path) => WallCase.Read(Repo.At($"rules/{path}.json")).Then(Rules.Shipped.Run).Value;

    /// <summary>The font is left out, and a Word file is its main part.</summary>
    public static string Text(Trace trace, ReportStyle style) => PlainTextWriter.Write(TextReport.Of(new(trace, style)));

    public static string Text(ExampleRun run, Words words) => PlainTextWriter.Write(ExamplesText.WholeOf(run, words));

    public static string Write(ReportFormat format, Document document)
    {
        if (format != ReportFormat.Word)
        {
            return Font().Replace(Encoding.UTF8.GetString(format.Write(document)), "base64,");
        }

        using var zip = new ZipArchive(new MemoryStream(format.Write(document)));
        using var part = new StreamReader(zip.GetEntry("word/document.xml")!.Open());
        return part.ReadToEnd();
    }

    public static IDocument Browse(Document document) => new HtmlParser().ParseDocument(Write(ReportFormat.Html, document));

    public static void LinksHold(Document document)
    {
        var page = Browse(document);
        var ids = page.QuerySelectorAll("[id]").Select(element => "#" + element.Id).ToList();
        Assert.Distinct(ids);
        Assert.Empty(page.QuerySelectorAll("a").Select(link => link.GetAttribute("href")).Except(ids));
    }

    public static string WordText(Document document) =>
        XDocument.Parse(Write(ReportFormat.Word, document), LoadOptions.PreserveWhitespace).Root!.Value;

    public static IEnumerable<string> WordFaults(Document document)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(ReportFormat.Word.Write(document)), isEditable: false);
        return
        [
            .. new OpenXmlValidator(FileFormatVersions.Microsoft365)
                .Validate(package)
                .Select(fault => $"{fault.Path?.XPath}: {fault.Description}"),
        ];
    }

    [GeneratedRegex("base64,[^)]*")]
    private static partial Regex Font();
}
