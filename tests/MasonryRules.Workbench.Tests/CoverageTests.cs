namespace MasonryRules.Workbench.Tests;

/// <summary>What an edition covers, and where it is law.</summary>
public class CoverageTests : Browser
{
    public CoverageTests() =>
        Scratch.Write("dir/walls/walls.rules", File.ReadAllText(Repo.Fixture("stored/8-coverage/walls.rules")));

    [Fact]
    public void An_edition_in_force_comes_before_the_user_s_other_editions()
    {
        var editions = Ask("catalogue", new { })["editions"]!.Select(each => (string?)each["name"]).ToList();
        Assert.True(editions.IndexOf("walls@2026") < editions.IndexOf("pier@1"));
    }

    [Fact]
    public void The_coverage_of_an_unknown_edition_is_an_error() =>
        Assert.Equal("MR604", Code(Ask("coverage", new { edition = "none@1", isWhole = true })));

    [BrowserFact]
    public async Task The_page_marks_the_edition_and_shows_its_conditions_and_clauses()
    {
        await Open();
        await See("#codes [data-edition='walls@2026'] summary", "In force: Ruritania");
        await Page.ClickAsync("#codes [data-edition='walls@2026'] summary");
        await Page.ClickAsync("[id='code-walls@2026/wall']");
        await See("#derivation .banner", "3 conditions");
        await See("#derivation main", "The wall is laid in running bond.");
        await Page.ClickAsync("#coverage-open");
        await See("#clauses main", "It needs the loads of an earthquake.");
        await IsAccessible();
        await Page.ClickAsync("[data-scope=provision]");
        await See("#clauses main", "Clauses that bear on this provision: 5 of 8");
        Assert.Contains("Flanges.", File.ReadAllText(await Download("coverage-downloads", "html")));
    }
}
