using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Reports.Tests;

/// <summary>Every report says what its rules leave to the engineer, and whether they are still law.</summary>
public sealed class CoverageReportTests : IDisposable
{
    private const string Bond = "The wall is laid in running bond.";

    private const string Amendment = """
        code walls edition 2027 amends walls@2026
        country "<b>Old</b> | land" superseded
        repeal confirm "The work"
        amend wall
            cite "5.4" page "<i>9</i>" for base
            confirm "<script>alert(1)</script> \input{x} | $x$"
            repeal axial
        end
        clause "6" "<img src=x>" confirm
        """;

    private static readonly ReportFormat[] Documents =
    [
        ReportFormat.Text,
        ReportFormat.Html,
        ReportFormat.Word,
        ReportFormat.Latex,
        ReportFormat.Markdown,
    ];

    private readonly Scratch scratch = new();
    private readonly RuleLibrary library;
    private readonly WallCase wall = WallCase.Read(Repo.Fixture("stored/8-coverage/case.json")).Value;

    public CoverageReportTests()
    {
        scratch.Write("a/walls.rules", File.ReadAllText(Repo.Fixture("stored/8-coverage/walls.rules")));
        scratch.Write("b/draft.rules", Amendment);
        scratch.Write("c/plain.rules", "code plain edition 1");
        scratch.Write("d/z.rules", "label \"Z\" code z edition 1\ncountry \"Zambia\" es \"África\" in force");
        library = RuleLibrary.LoadOnly(scratch.Root);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Detail.Summary)]
    [InlineData(Detail.Calculation)]
    [InlineData(Detail.Full)]
    public void A_calculation_ends_with_the_conditions_that_apply(Detail detail)
    {
        var report = library.Calculate(wall).Value;
        var options = new ReportOptions { Detail = detail };
        var pages = Documents.Select(format => Write(report, format, options)).Append(report.ToHtmlFragment(40, options).Value);
        Assert.All(pages, page =>
        {
            page = Regex.Replace(page, @"\s+", " ");
            Assert.Equal(2, page.Split(Bond).Length);
            Assert.DoesNotContain("Every cell", page);
            Assert.Matches(@"5\.1\.2\S* p\. D\S*35", page);
            Assert.Contains("coverage", page[page.IndexOf(Bond, StringComparison.Ordinal)..]);
        });
        Assert.EndsWith("VERDICT: pass\n", Write(report, ReportFormat.Text, options));
        var html = new HtmlParser().ParseDocument(Write(report, ReportFormat.Html, options));
        Assert.Contains("3 conditions", html.QuerySelector(".banner")!.TextContent);
        Assert.Equal("For the engineer to confirm", html.QuerySelectorAll("h2")[^1].TextContent);
    }

    [Fact]
    public void A_summary_counts_the_conditions_that_it_has_no_room_for()
    {
        scratch.Write("a/more.rules", Rules.Lines(200, at => $"confirm \"Further condition, which is number {at}.\""));
        var report = RuleLibrary.LoadOnly(scratch.Root).Calculate(wall).Value;
        var text = Write(report, ReportFormat.Markdown, new() { Detail = Detail.Summary });
        var listed = text.Split("Further").Length - 1;
        Assert.InRange(listed, 1, 199);
        Assert.InRange(Write(report, ReportFormat.Text, new() { Detail = Detail.Summary }).Count(c => c == '\n'), 50, 64);
        Assert.Contains($"{203 - listed} more", text);
    }

    [Fact]
    public async Task The_clauses_of_an_edition_and_of_a_provision() =>
        await Snapshot.Matches(
            "reports/coverage",
            string.Join(
                "\n",
                Write(library.ShowCoverage("walls@2026").Value, ReportFormat.Text),
                Write(library.ShowCoverage("walls@2027/section").Value, ReportFormat.Text, new() { Language = Language.Spanish }),
                Write(library.ShowCoverage("plain@1").Value, ReportFormat.Text),
                Write(library.ShowCoverage("walls@2027/section").Value, ReportFormat.Json)
            )
        );

    [Theory]
    [InlineData("walls@2026")]
    [InlineData("walls@2027")]
    public void Links_hold_and_a_user_s_words_stay_text(string edition) =>
        Assert.All((Report[])[library.ShowCoverage(edition).Value, library.Show(edition).Value], report =>
        {
            var page = new HtmlParser().ParseDocument(Write(report, ReportFormat.Html));
            var ids = page.QuerySelectorAll("[id]").Select(element => "#" + element.Id).ToList();
            Assert.Distinct(ids);
            Assert.Empty(page.QuerySelectorAll("a").Select(link => link.GetAttribute("href")).Except(ids));
            Assert.Contains(page.QuerySelectorAll("td a"), link => link.TextContent == "section.N_R");
            Assert.Empty(page.QuerySelectorAll("script, img"));
            Assert.DoesNotContain(@"\input{x}", Write(report, ReportFormat.Latex));
            using var word = WordprocessingDocument.Open(new MemoryStream(Bytes(report, ReportFormat.Word)), isEditable: false);
            Assert.Empty(new OpenXmlValidator().Validate(word));
        });

    [Fact]
    public void A_report_of_a_superseded_edition_says_so_before_any_result()
    {
        var old = library.Calculate(WallCase.For("walls@2027/wall").Given(["t=15 cm", "grouted=true", "N=1 kN/m"])).Value;
        Assert.All(Enum.GetValues<Detail>().SelectMany(_ => Documents, (detail, format) => (detail, format)), each =>
        {
            var page = Write(old, each.format, new() { Detail = each.detail });
            var notice = page.IndexOf("is no longer in force", StringComparison.Ordinal);
            Assert.InRange(notice, 0, page.IndexOf("VERDICT", StringComparison.Ordinal));
        });
        Assert.DoesNotContain("in force", Write(library.Calculate(wall).Value, ReportFormat.Text));
    }

    [Fact]
    public void Editions_in_force_are_listed_first_and_JSON_keeps_its_order()
    {
        var list = library.List().Value;
        IEnumerable<string?> Names(Language language) => list.Editions.InForceFirst(language).Select(each => each.Name);
        Assert.Equal(["walls@2026", "z@1", "walls@2027", "plain@1"], Names(Language.English));
        Assert.Equal(["z@1", "walls@2026", "walls@2027", "plain@1"], Names(Language.Spanish));
        Assert.Matches(@"^walls@2026 +\[In force in Ruritania\]", Write(list, ReportFormat.Text));
        var json = JObject.Parse(Write(list, ReportFormat.Json))["editions"]!;
        Assert.Equal([null, "in-force", "superseded", "in-force"], json.Select(each => (string?)each["standing"]));
    }

    [Fact]
    public void A_diff_shows_conditions_and_clauses_but_no_country()
    {
        var json = JObject.Parse(Write(library.Diff("walls@2026", "walls@2027").Value, ReportFormat.Json));
        Assert.Equal([" removed", "wall added"], json["confirm"]!.Select(each => $"{each["provision"]} {each["kind"]}"));
        Assert.Equal(["5.2 changed", "6 changed"], json["clauses"]!.Select(each => $"{each["clause"]} {each["kind"]}"));

        string Diff(string statements)
        {
            scratch.Write("b/draft.rules", $"code walls edition 2027 amends walls@2026\n{statements}");
            return Write(RuleLibrary.LoadOnly(scratch.Root).Diff("walls@2026", "walls@2027").Value, ReportFormat.Text);
        }

        Assert.Contains("NO CHANGE", Diff("country \"Freedonia\" superseded"));
        Assert.Contains("0 changed, 0 added, 1 removed", Diff("repeal confirm \"The work\""));
    }

    private static byte[] Bytes(Report report, ReportFormat format, ReportOptions? options = null)
    {
        using var stream = new MemoryStream();
        Assert.Empty(report.Write(stream, format, options).Errors);
        return stream.ToArray();
    }

    /// <summary>Of a Word file, its words.</summary>
    private static string Write(Report report, ReportFormat format, ReportOptions? options = null)
    {
        var bytes = Bytes(report, format, options);
        if (format != ReportFormat.Word)
        {
            return Encoding.UTF8.GetString(bytes);
        }

        using var zip = new ZipArchive(new MemoryStream(bytes));
        return XDocument.Load(zip.GetEntry("word/document.xml")!.Open(), LoadOptions.PreserveWhitespace).Root!.Value;
    }
}
