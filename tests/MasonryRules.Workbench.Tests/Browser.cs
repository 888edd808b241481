using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace MasonryRules.Workbench.Tests;

/// <summary>A test that is skipped, by name, when there is no Chromium.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Browser.Program is null ? "It needs Chromium: put it on the PATH, or name it in CHROMIUM." : null;
}

/// <summary>The workbench in Chromium at 1366 by 768. A test fails on any error in the console, any alert, and any request that leaves the server.</summary>
public abstract class Browser : Served, IAsyncLifetime
{
    public static readonly string? Program = Environment.GetEnvironmentVariable("CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => ((string[])["chromium", "google-chrome", "chrome.exe"]).Select(name => Path.Join(folder, name)))
            .FirstOrDefault(File.Exists);

    private readonly ConcurrentQueue<string> faults = [];
    private IPlaywright? playwright;
    private IBrowser? browser;

    protected IPage Page { get; private set; } = null!;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        Assert.Empty(faults);
    }

    protected async Task Open(string place = "", string language = "en-GB")
    {
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program });
        Page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
                Locale = language,
            }
        );
        Assertions.SetDefaultExpectTimeout(30_000);
        Page.Console += (_, message) => Note(message.Type == "error", message.Text);
        Page.PageError += (_, error) => Note(true, error);
        Page.Dialog += (_, dialog) => Note(true, "alert: " + dialog.Message);
        Page.Request += (_, request) =>
            Note(
                request.Url.StartsWith("http", StringComparison.Ordinal)
                    && !request.Url.StartsWith(Address.ToString(), StringComparison.Ordinal),
                request.Url
            );
        await Page.GotoAsync($"{Address}#{place}");
    }

    protected Task See(string selector, string text) => Assertions.Expect(Page.Locator(selector).First).ToContainTextAsync(text);

    protected ILocator Field(string path) => Page.Locator($"[id='field-{path}']");

    protected async Task<string> Download(string menu, string format)
    {
        await Page.ClickAsync($"#{menu} summary");
        return await (
            await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync($"#{menu} [data-format={format}]"))
        ).PathAsync();
    }

    protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    /// <summary>Labels, roles and contrast, as far as a program can judge them. The editor's insides are Monaco's, and a formula's symbols are links on purpose.</summary>
    protected async Task IsAccessible()
    {
        var found = await Page.RunAxe(
            new Deque.AxeCore.Commons.AxeRunContext { Exclude = [new(".monaco-editor")] },
            new()
            {
                RunOnly = new() { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] },
            }
        );
        Assert.All(found.Violations.SelectMany(each => each.Nodes.Select(node => $"{each.Id}: {node.Html}")), fault =>
            Assert.StartsWith("nested-interactive: <math", fault)
        );
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            faults.Enqueue(what);
        }
    }
}
