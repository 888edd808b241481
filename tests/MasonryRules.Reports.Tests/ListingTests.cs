using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using static MasonryRules.Reports.Tests.Pages;

namespace MasonryRules.Reports.Tests;

/// <summary>The list of editions and the results of examples, which are written in every format.</summary>
public class ListingTests
{
    private static Document Editions => RulesText.ListOf(RuleLibrary.LoadOnly(Repo.Fixture("stored/1")), English.Words);

    private static Document Results
    {
        get
        {
            var edition = Rules.Shipped.FindEdition("hispalyt@article").Value;
            var passing = ExampleRun.Of(edition, edition.Examples[0]);
            var failing = passing with { Failures = Rules.Check("let x = = 1").Errors };
            return ExamplesText.ResultsOf([passing, failing], English.Words);
        }
    }

    [Fact]
    public void A_page_has_a_title_that_plain_text_leaves_out()
    {
        Assert.Equal("Examples", Browse(Results).QuerySelector("h1")!.TextContent);
        Assert.StartsWith("ok ", Write(ReportFormat.Text, Results));
    }

    [Fact]
    public void An_edition_is_a_table_of_its_provisions() =>
        Assert.Contains(Browse(Editions).QuerySelectorAll("td code"), name => name.TextContent == Pier.Provision);

    [Fact]
    public void The_error_of_a_failing_example_keeps_its_mark_under_its_place()
    {
        var error = Rules.Check("let x = = 1").Errors[0].ToString();
        Assert.Contains(error + "\n\n", Write(ReportFormat.Text, Results));
        Assert.Contains($"```text\n{error}\n```", Write(ReportFormat.Markdown, Results));
        Assert.Equal(error, Browse(Results).QuerySelector("pre")!.TextContent);
    }

    [Fact]
    public void Both_are_valid_Word_files() => Assert.Empty(WordFaults(Editions).Concat(WordFaults(Results)));

    [Fact]
    public void Plain_text_does_not_wrap_an_unwrapped_line()
    {
        var line = string.Join(' ', Enumerable.Repeat("word", 40));
        Assert.Equal(line + "\n", Write(ReportFormat.Text, new("Title", English.Words, [new UnwrappedLine(line)])));
    }
}
