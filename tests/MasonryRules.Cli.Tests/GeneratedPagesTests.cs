namespace MasonryRules.Cli.Tests;

/// <summary>The pages of the manual that the command itself writes from the rule files.</summary>
public class GeneratedPagesTests
{
    public static TheoryData<string, string> Pages
    {
        get
        {
            var pages = new TheoryData<string, string> { { "docs/errata.md", "test rules --errata" } };
            Rules.Shipped.Editions.ToList().ForEach(edition => pages.Add(PageOf(edition), $"show {edition}"));
            return pages;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_is_as_the_rules_would_write_it_now(string page, string command)
    {
        var run = Masonry.Run(Repo.Root, $"{command} --format markdown");
        Assert.Equal(0, run.Status);
        Assert.True(
            File.Exists(Repo.At(page)) && File.ReadAllText(Repo.At(page)).ReplaceLineEndings("\n") == run.Output,
            $"{page} is out of date. From the repository's root: dotnet run --project src/MasonryRules.Cli -- {command} -o {page}"
        );
    }

    [Fact]
    public void The_README_links_each_editions_page_and_no_page_outlives_its_edition()
    {
        var pages = Rules.Shipped.Editions.Select(PageOf).ToList();
        Assert.Equal(pages.Select(Repo.At).Order(), Directory.GetFiles(Repo.At("docs/codes")).Order());
        Assert.All(pages, page => Assert.Contains($"({page})", File.ReadAllText(Repo.At("README.md"))));
    }

    private static string PageOf(string edition) => $"docs/codes/{edition.Replace('@', '-')}.md";
}
