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

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();

    /// <summary>In Spanish, which is the longer.</summary>
    private async Task<int> Pages(string path, Detail detail)
    {
        using var html = new StringWriter();
        var report = Rules.Shipped.Calculate(WallCase.Read(path).Value).Value;
        report.Write(html, ReportFormat.Html, new() { Language = Language.Spanish, Detail = detail });
        await Page.SetContentAsync(html.ToString());
        return PdfPage().Count(Encoding.Latin1.GetString(await Page.PdfAsync(new() { PreferCSSPageSize = true })));
    }
}
