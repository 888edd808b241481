using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using static MasonryRules.Reports.Tests.Pages;

namespace MasonryRules.Reports.Tests;

public class RedlineTests
{
    private static readonly RuleLibrary Strut = RuleLibrary.LoadOnly(Repo.Fixture("stored/3"));

    private static EditionDiff Ntc =>
        new(new(Rules.Shipped.FindEdition("ntc@1977").Value), new(Rules.Shipped.FindEdition("ntc@2023").Value));

    [Fact]
    public Task The_two_Mexican_editions_differ_so() =>
        Snapshot.Matches("reports/diff", Write(ReportFormat.Markdown, new DiffDocument(Ntc, English.Words).Write([])));

    [Fact]
    public void A_Spanish_redline_cites_in_Spanish()
    {
        var diff = new EditionDiff(
            new(Rules.Shipped.FindEdition("nsr10@2010").Value),
            new(Rules.Shipped.FindEdition("nsr10@2017").Value)
        );
        var page = Write(ReportFormat.Markdown, new DiffDocument(diff, Unusual.Words).Write([]));
        Assert.Contains("Decreto 092 de 2011", page);
        Assert.DoesNotContain("Decree", page);
    }

    [Fact]
    public Task A_chain_of_amendments_is_compared_with_its_first_edition()
    {
        var contrast = CaseComparison
            .Of(Of("strut@3c/strut"), Of("strut@3a/strut"), WallCase.Read(Repo.Fixture("stored/3/case.json")).Value, "N_R")
            .Value;
        return Snapshot.Matches(
            "reports/compare",
            Write(ReportFormat.Text, new ComparisonDocument(contrast, English).Write([]))
                + ComparisonJson.Write(contrast, English.Words)
                + DiffJson.Write(contrast.Diff, English.Words)
        );
    }

    [Fact]
    public void The_redline_marks_figures_inside_typeset_formulas_and_its_links_hold()
    {
        var document = new DiffDocument(Ntc, Unusual.Words).Write([]);
        var page = Browse(document);
        var moduli = page.GetElementById("values-material.E_short")!.NextElementSibling!;
        Assert.Equal(
            ["400", "600", "600", "800"],
            moduli.QuerySelectorAll("math .del, math .ins").Select(part => part.TextContent)
        );
        Assert.All(page.QuerySelectorAll("a"), link => Assert.NotNull(page.GetElementById(link.GetAttribute("href")![1..])));
        Assert.Empty(WordFaults(document));
    }

    [Fact]
    public void A_report_of_an_amendment_names_each_steps_edition() =>
        Assert.Equal(
            ["2 (strut@3a)", "1 bis (strut@3b)"],
            Browse(Pages.Of(WallCase.Read(Repo.Fixture("stored/3/case.json")).Then(Strut.Run).Value))
                .QuerySelectorAll("cite")
                .Select(clause => clause.TextContent)
                .Skip(1)
                .Take(2)
        );

    private static RuleSelection Of(string provision) => new(Strut.Find(provision).Value.Edition, Strut.Find(provision).Value.Provision);
}
