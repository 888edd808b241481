using System.Text.RegularExpressions;
using MasonryRules.Analysis;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Solving;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using static MasonryRules.Reports.Tests.Pages;

namespace MasonryRules.Reports.Tests;

public class FormatTests
{
    private static readonly ReportStyle Spanish = new(Language.Spanish);

    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Theory]
    [InlineData("html")]
    [InlineData("markdown")]
    [InlineData("latex")]
    public Task Each_format_shows_every_form_of_the_language(string name) =>
        Snapshot.Matches($"reports/{name}", Write(ReportFormat.All.Single(format => format.Name == name), Of(Pier)));

    [Fact]
    public Task A_Word_file_shows_every_form_of_the_language() =>
        Snapshot.Matches("reports/docx", WordOutline.Of(ReportFormat.Word.Write(Of(Pier))));

    [Fact]
    public Task An_audit_is_shown() =>
        Snapshot.Matches(
            "reports/audit",
            Write(ReportFormat.Text, new AuditDocument(Gable(), English).Write([])) + AuditJson.Write(Gable(), English.Words)
        );

    [Fact]
    public Task The_rules_are_a_document_in_Spanish() =>
        Snapshot.Matches(
            "reports/show-es",
            Write(ReportFormat.Latex, new RulesDocument(Pier.Edition, null, Spanish.Words, isTypeset: true).Write())
                .Split(@"\begin{document}")[1]
        );

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_link_of_a_shipped_edition_and_its_examples_leads_to_one_place(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        Assert.All(
            edition
                .Examples.Select(example => Of(ExampleRun.Of(edition, example).Trace!))
                .Append(new RulesDocument(edition, null, English.Words, isTypeset: true).Write()),
            LinksHold
        );
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void LaTeX_can_print_every_character_of_a_shipped_edition(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var documents = Textbook
            .HandCalculations.CasesOf(name)
            .Select(trace => Textbook.HandCalculations.Paper(trace, Language.Spanish))
            .Append(new RulesDocument(edition, null, Spanish.Words, isTypeset: true).Write());
        Assert.All(documents, document => Assert.DoesNotContain("U+", Write(ReportFormat.Latex, document)));
    }

    [Fact]
    public void Every_link_holds_whatever_is_asked_about()
    {
        var trace = Pier;
        Assert.All(new StepIndex(trace.Derivation).Locations, step =>
            LinksHold(TraceDocument.Of(new(trace, English) { Why = DerivationSlice.Of(trace, step.Path).Value }))
        );
    }

    [Fact]
    public void Every_kind_of_Word_document_is_valid()
    {
        var problem = SolveProblem
            .Read(
                Rules.Shipped,
                WallCase.Read(Repo.At("rules/bs5628/course/cases/solid-wall.json")).Value,
                "t",
                "30 cm",
                "1 m",
                null
            )
            .Value;
        var audit = new AuditDocument(Gable(), Spanish).Write([]);
        Document[] documents =
        [
            Of(Pier),
            Of(Case("cirsoc501/2006/cases/example-1-gable-a"), Spanish),
            new RulesDocument(Rules.Shipped.FindEdition("ntc@1977").Value, null, Spanish.Words, isTypeset: true).Write(),
            new SolutionDocument(SolutionSearch.Solve(problem).Value, English).Write([]),
            ClassDocument.Of(
                [new("a.json", new(Gable())), new("b.json", new(Gable()))],
                Spanish.Words,
                new Dictionary<string, Document> { ["a.json"] = audit, ["b.json"] = audit }
            ),
        ];
        Assert.Empty(documents.SelectMany(WordFaults));
    }

    [Fact]
    public void A_Word_file_has_native_equations_and_the_same_bytes_each_time()
    {
        Assert.All(["<m:f>", "<m:rad>", "<m:sSub>", "<m:sSup>", "<m:m>"], tag =>
            Assert.Contains(tag, Write(ReportFormat.Word, Of(Case("cirsoc501/2006/cases/example-1-gable-a"))))
        );
        Assert.Equal(ReportFormat.Word.Write(Of(Pier)), ReportFormat.Word.Write(Of(Pier)));
    }

    [Fact]
    public void A_page_fetches_nothing_and_opens_with_the_verdict_and_the_bars()
    {
        var document = Of(Case("cirsoc103/2006/cases/example-1"));
        var page = Browse(document);
        Assert.DoesNotMatch(@"https?:|@import|<script|<link|\ssrc=|url\((?!data:|#)", Write(ReportFormat.Html, document));
        Assert.Equal(
            ["H1", "P", "DIV", "TABLE"],
            page.QuerySelector("main")!.Children.Take(4).Select(element => element.TagName)
        );
        Assert.Equal(
            ["width:41.01%", "width:79.8%", "width:79.89%"],
            page.QuerySelectorAll(".bar i").Select(bar => bar.GetAttribute("style"))
        );
        Assert.Equal(3, page.QuerySelectorAll("details[open] details[open]").Length);
    }

    [Fact]
    public void A_symbol_leads_to_the_step_of_its_own_call_and_a_parameter_to_none()
    {
        var page = Browse(
            Of(
                Rules.Run(
                    "let f(x) = 2 * x\nprovision q input a : m let x = f(a) let y = x end\n"
                        + "provision p let x = 1<m> let c = q(a = x) let z = c.y end"
                )
            )
        );
        string[] Links(string id) =>
            [.. page.GetElementById(id)!.QuerySelectorAll("a").Select(link => link.GetAttribute("href")!)];
        Assert.Equal(["#step-c.x"], Links("step-c.y"));
        Assert.Equal(["#call-c"], Links("step-c.x"));
        Assert.Equal(["#step-c", "#step-c.y"], Links("step-z"));
    }

    [Fact]
    public void The_picture_follows_an_argument_out_of_its_call_and_leaves_out_what_does_not_feed_the_check()
    {
        var graph = Of(
            Rules.Run(
                "provision q input a : m input b : m let idle = b check c = a <= 5<m> end\n"
                    + "provision p input h : m let x = 2 * h let y = 3 * h let r = q(a = x, b = y) end",
                "h=1 m"
            )
        )
            .Blocks.OfType<Picture>()
            .Single()
            .Graph;
        Assert.Equal(
            "h<, x<h, a<x, c<a",
            string.Join(
                ", ",
                graph.Nodes.Select(node => $"{node.Name}<{string.Concat(node.Sources.Select(at => graph.Nodes[at].Name))}")
            )
        );
    }

    [Fact]
    public void No_two_boxes_of_a_crowded_picture_overlap_or_leave_the_page()
    {
        var trace = Rules.Run(
            Rules.Provision(
                Rules.Lines(60, n => $"let a_long_name_of_{n} = {n}<kN> + {(n > 9 ? $"a_long_name_of_{n - 9}" : "0")}")
                    + $"\ncheck c = {string.Join(" + ", Enumerable.Range(49, 12).Select(n => $"a_long_name_of_{n}"))} <= 1<MN>"
            )
        );
        var boxes = Reports
            .Html.GraphLayout.Place(Of(trace).Blocks.OfType<Picture>().Single().Graph, _ => 136)
            .Where(box => box.Node is not null)
            .ToList();
        Assert.Equal(40, boxes.Count);
        Assert.All(boxes, box => Assert.InRange(box.X, 68, Html.GraphLayout.Width - 68));
        Assert.All(boxes, box => Assert.Single(boxes, other => other.Row == box.Row && Math.Abs(other.X - box.X) < 136));
    }

    [Fact]
    public void In_Spanish_no_figure_has_a_decimal_point()
    {
        var page = Browse(Of(Case("cirsoc501/2006/cases/example-2-east-wall"), Spanish));
        Assert.DoesNotContain(page.QuerySelectorAll("mn"), number => number.TextContent.Contains('.'));
        Assert.Matches(@"\d,\d", page.QuerySelector(".banner")!.TextContent);
        Assert.DoesNotMatch(@"\d\.\d+ [a-zA-Z]*[Nma]\b", page.QuerySelector(".banner")!.TextContent);
    }

    [Fact]
    public void A_table_too_wide_for_the_page_goes_on_below_with_its_keys()
    {
        var row = string.Concat(Enumerable.Range(1000, 30).Select(n => $" {n} |"));
        var edition = Rules.Check($"table t(a : m, b : m) : m\n| a |{row}\n| 7 |{row}").Value;
        var tables = Browse(new RulesDocument(edition, null, English.Words, isTypeset: true).Write())
            .QuerySelectorAll("table.figures");
        Assert.Equal(3, tables.Length);
        Assert.All(tables, table => Assert.Equal("7", table.QuerySelector("td")!.TextContent));
        Assert.Equal(
            Regex.Matches(row, @"\d+").Select(match => match.Value),
            tables.SelectMany(table => table.QuerySelectorAll("td").Skip(1)).Select(cell => cell.TextContent)
        );
    }

    private static Audit Gable() =>
        ClaimMarker
            .Audit(
                Rules.Shipped,
                WallCase.Read(Repo.At("rules/cirsoc501/2006/cases/gable-b-claims.json")).Value,
                Tolerance.Printed
            )
            .Value;
}
