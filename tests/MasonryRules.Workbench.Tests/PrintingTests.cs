using System.Text;
using System.Text.RegularExpressions;

namespace MasonryRules.Workbench.Tests;

/// <summary>Reports, printed on A4 by the browser.</summary>
public partial class PrintingTests : Browser
{
    [BrowserFact]
    public async Task The_first_wall_takes_at_most_four_pages_and_every_summary_one()
    {
        await Open();
        await Page.GotoAsync("about:blank");
        Assert.InRange(await Pages(Repo.At("rules/cirsoc103/2006/cases/example-1.json"), Detail.Calculation), 2, 4);
        foreach (var path in Directory.GetFiles(Repo.At("rules"), "*.json", SearchOption.AllDirectories))
        {
            Assert.Equal((path, 1), (path, await Pages(path, Detail.Summary)));
        }
    }

    [BrowserFact]
    public async Task A_summary_keeps_to_one_page_with_many_conditions_to_confirm()
    {
        await Open();
        await Page.GotoAsync("about:blank");
        Scratch.CopyShippedRules();
        var condition = "The wall is tied at each floor, with bars that are anchored as the drawings show, number";
        var more = Rules.Lines(30, at => $"cite \"Z.{at}\" confirm \"{condition} {at}.\" clause \"Z.{at}\" \"Ties\" prose");
        foreach (var folder in Rules.Shipped.Folders.Where(each => each.Amends is null))
        {
            var path = Path.Join(Path.GetRelativePath(Repo.Root, folder.Path), "zz_more.rules");
            Scratch.Write(path, folder.Edition.Value.Country is null ? $"{more}\ncountry \"Ruritania\" superseded" : more);
        }

        var library = RuleLibrary.LoadOnly(Scratch.At("rules"));
        var tooLong = new List<string>();
        foreach (var path in Directory.GetFiles(Repo.At("rules"), "*.json", SearchOption.AllDirectories))
        {
            tooLong.AddRange(await Pages(path, Detail.Summary, library) > 1 ? [path] : []);
        }

        Assert.True(tooLong.Count == 0, string.Join('\n', tooLong));
    }

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();

    /// <summary>In Spanish, which is the longer.</summary>
    private async Task<int> Pages(string path, Detail detail, RuleLibrary? library = null)
    {
        using var html = new StringWriter();
        var report = (library ?? Rules.Shipped).Calculate(WallCase.Read(path).Value).Value;
        report.Write(html, ReportFormat.Html, new() { Language = Language.Spanish, Detail = detail });
        await Page.SetContentAsync(html.ToString());
        return PdfPage().Count(Encoding.Latin1.GetString(await Page.PdfAsync(new() { PreferCSSPageSize = true })));
    }
}
