using static Microsoft.Playwright.Assertions;

namespace MasonryRules.Workbench.Tests;

public class BrowserTests : Browser
{
    private const string PierCase = """edition=pier@1&provision=axial&inputs={"t":"20"}""";
    private const string ShearCase =
        """edition=ntc@2023&provision=shear&inputs={"t":"14","L":"400","H":"250","v_m":"3","P":"8","V_u":"7"}""";

    [BrowserFact]
    public async Task Calculate()
    {
        await Open();
        await See("#derivation .banner", "VERDICT: pass");
        await Page.FillAsync("#search", "several STOREYS");
        await Page.ClickAsync("[id='code-cirsoc103@2006/wall']");
        await Page.ClickAsync("#cases button:has-text('tres niveles') >> nth=-1");
        await See("#derivation .banner", "Storey 3, strength, utilisation 0.9986");

        await Field("storeys[2].f_Mk").FillAsync("15 kN");
        await See("[id='field-storeys[2].f_Mk-error']", "is a force");
        await See("#derivation .banner", "No result");
        await Field("storeys[2].f_Mk").FillAsync("15");
        await See("#derivation .banner", "Storey 2, strength, utilisation 1.33");
        await Page.ReloadAsync();
        await See("#derivation .banner", "VERDICT: fail");

        await Page.ClickAsync("#solve-open");
        await Page.SelectOptionAsync("#solve-name", "storeys[2].f_Mk");
        await Page.FillAsync("#solve-low", "10");
        await Page.FillAsync("#solve-high", "4 MPa");
        await Page.FillAsync("#solve-step", "1");
        await Press("Enter");
        await See("#solution .banner", "= 20 daN/cm");
        await See("#solution svg", "pass boundary");
        await IsAccessible();
        await Page.ClickAsync("#solve-use");
        await See("#derivation .banner", "VERDICT: pass");

        await Page.ClickAsync("#add-storeys");
        await See("#derivation .banner", "Storey 4, strength");
        await Page.GetByLabel("Remove Storey 4").ClickAsync();
        await See("#derivation .banner", "VERDICT: pass");
        Assert.Equal(
            Verdict.Pass,
            RuleLibrary.Load().Run(WallCase.Read(await Download("downloads", "case")).Value).Value.Verdict
        );
        Assert.StartsWith("PK", await File.ReadAllTextAsync(await Download("downloads", "docx")));
    }

    [BrowserFact]
    public async Task A_slip_is_warned_of_beside_its_field_and_a_solve_takes_the_usual_range()
    {
        await Open(ShearCase);
        await Field("t").FillAsync("14 m");
        await See("[id='field-t-warning']", "did you mean 14 cm?");
        await See("#derivation .banner", "did you mean 14 cm?");
        await IsAccessible();
        await Field("t").FillAsync("14");
        await Expect(Page.Locator("[id='field-t-warning']")).ToBeEmptyAsync();

        await Page.ClickAsync("#solve-open");
        await Page.SelectOptionAsync("#solve-name", "t");
        await Expect(Page.Locator("#solve-low")).ToHaveAttributeAsync("placeholder", "10\u00a0cm");
        await Page.FillAsync("#solve-step", "1");
        await Press("Enter");
        await See("#solution .banner", "= 12 cm");
        Assert.Contains("\"text\": ", await File.ReadAllTextAsync(await Download("downloads", "json-with-rules")));
    }

    [BrowserFact]
    public async Task Edit_a_shipped_rule_as_an_amendment()
    {
        await Open(ShearCase);
        await Page.ClickAsync("#derivation [id='step-F_R'] header");
        await See("#file-state", "Read-only");
        await See("#watch-count", "0 changed");
        await Press("x");
        await See("#amend", "ntc@2023 is read-only");
        await IsAccessible();
        await Press("Enter");
        await See("#file-state", "Saved");

        await Press("ArrowUp", "ArrowUp", "End", "Backspace", "5");
        await See("#edited .banner", "VERDICT: fail");
        await See("#watched li", "F_R: 0.7 → 0.5");
        await Page.Locator(".view-line span span:has-text('F_R')").Last.HoverAsync();
        await See(".monaco-hover:visible", "Clause: 6.5.2");
        await See(".monaco-hover:visible", "F_R = 0.5");

        await Page.Keyboard.TypeAsync(" * v_");
        await See(".suggest-widget", "Design shear strength");
        await See("#problems", "Nothing is named 'v_'");
        await Expect(Page.Locator(".squiggly-error")).ToBeVisibleAsync();
        await Press("Tab");
        await See(".view-lines", "0.5 * v_m");
        await IsAccessible();
        await Press("F12");
        await See("#file-state", "Read-only");
        await See(".view-lines", "input v_m");
    }

    [BrowserFact]
    public async Task Unsaved_text_survives_a_reload_and_a_conflict_overwrites_nothing()
    {
        await Open("tab=edit&" + PierCase);
        await See("#watch-count", "1 in all · 0 changed · 0 failing");
        await Press("Control+End");
        await Page.Keyboard.InsertTextAsync("// mine");
        await See("#file-state", "Not saved");
        OnDisk += "// theirs";
        await Page.ReloadAsync();
        await See(".view-lines", "// mine");
        await See("#file-state", "changed on disk");

        await Press("Control+s");
        await See("#conflict", "// theirs");
        await Page.ClickAsync("#conflict-cancel");
        Assert.EndsWith("// theirs", OnDisk);
        await Page.ClickAsync("#save");
        await Page.ClickAsync("#conflict-mine");
        await Expect(Page.Locator("#file-state")).ToHaveTextAsync("Saved");
        Assert.Equal(PierRules + "// mine", OnDisk);

        await Page.ClickAsync("#editor .view-line >> nth=0");
        await Press("End", "!");
        OnDisk = PierRules.Replace("2 * t", "3 * t");
        await Page.ClickAsync("#save");
        await Page.ClickAsync("#conflict-theirs");
        await See("#watch-count", "1 failing");
        await Expect(Page.Locator("#file-state")).ToHaveTextAsync("Saved");
        Assert.Equal(PierRules.Replace("2 * t", "3 * t"), OnDisk);
    }

    [BrowserFact]
    public async Task A_broken_edition_is_opened_at_its_error_and_mended()
    {
        OnDisk = PierRules.Replace("2 * t", "2 * thick");
        await Open(ShearCase);
        await See("#derivation .banner", "VERDICT: pass");
        await Page.ClickAsync("#codes summary:has-text('has errors')");
        await Page.GetByText("See its errors").ClickAsync();
        await See("#problems", "pier.rules:12");
        await Press("t");
        await See("#problems", "No errors");

        // With Caps Lock on, the key is a capital.
        await Press("Control+S");
        await Expect(Page.Locator("#provision")).ToHaveValueAsync("axial");
        Assert.Equal(PierRules, OnDisk);
    }

    [BrowserFact]
    public async Task A_number_keeps_the_unit_that_it_was_typed_in()
    {
        await Open(PierCase);
        await Field("t").FillAsync("12,5");
        await See("#derivation .banner", "utilisation 0.8");
        OnDisk = PierRules.Replace("t : cm", "t : mm");
        await Page.ReloadAsync();
        await Expect(Field("t")).ToHaveValueAsync("12,5 cm");
        await See("#derivation .banner", "utilisation 0.8");
    }

    [BrowserFact]
    public async Task Compare()
    {
        await Open("tab=compare&" + ShearCase);
        await See("#comparison h1", "From ntc@1977 to ntc@2023");
        await Expect(Page.Locator("#comparison .ins").First).ToBeAttachedAsync();
        await Page.ClickAsync("[data-view=contrast]");
        await See("#comparison .banner", "fail turns to pass");
        await Page.ClickAsync("[data-view=impact]");
        await Page.SetInputFilesAsync("#table", Repo.At("rules/ntc/2023/cases/synthetic-stock.csv"));
        await See("#comparison .banner", "132 of 400 walls");
        await IsAccessible();
        Assert.StartsWith("PK", await File.ReadAllTextAsync(await Download("compare-downloads", "xlsx")));
    }

    [BrowserFact]
    public async Task An_export_is_checked_by_clicks_alone()
    {
        await Open("tab=batch&edition=ec6@2005&provision=shear");
        var forces = await File.ReadAllTextAsync(Repo.Fixture("real-files/etabs-names-signs-envelope/piers.csv"));
        var name = "<img src=x onerror=alert(1)>";
        await Page.SetInputFilesAsync(
            "#walls-file",
            Scratch.Write("piers.csv", forces.Replace("W2", name).Replace("Location", name))
        );
        await See("#row-report .banner", "Use the menu beside the column");
        foreach (
            var (column, choice, said) in ((string, string, string)[])
                [("E", "opposite:N", "N = -P"), ("F", "size:V", "abs(V2)"), ("B", "group", "groups the rows")]
        )
        {
            await Page.SelectOptionAsync("#column-" + column, choice);
            await See("#columns", said);
        }

        await Page.SetInputFilesAsync(
            "#second-file",
            Scratch.Write("sizes.csv", $"Pier,Espesor (cm),l_c (m),fb (MPa)\nW1,20,3,10\n{name},20,3,10")
        );
        await See("#columns", "(f_b), in MPa");
        await Field("all:f_vk0").FillAsync("0,2");
        await Field("all:gamma_M").FillAsync("2,5");
        await See("#tally", "Walls: 2 fail: 1 pass: 1");
        await IsAccessible();

        await Page.ClickAsync("#sort-utilisation");
        await Page.ClickAsync("#sort-utilisation");
        await See("#walls tbody tr", name);
        await Page.ClickAsync("#wall-5");
        await See("#row-report .banner", "utilisation 1.116");
        await Page.ClickAsync("#all-walls");
        Assert.StartsWith("PK", await File.ReadAllTextAsync(await Download("batch-downloads", "xlsx")));

        var mapping = await File.ReadAllTextAsync(await Download("batch-downloads", "mapping"));
        await Page.ClickAsync("#forget-mapping");
        await Expect(Page.Locator("#column-E")).ToHaveValueAsync("");
        await Page.SetInputFilesAsync("#open-mapping", Scratch.Write("mapping.json", mapping));
        await Expect(Page.Locator("#column-E")).ToHaveValueAsync("opposite:N");
    }

    [BrowserFact]
    public async Task A_doubtful_point_in_a_case_file_is_warned_of()
    {
        await Open(PierCase);
        await Page.SetInputFilesAsync("#open-case", Repo.Fixture("real-files/workbench-drops-a-note/case.json"));
        await See("#derivation .banner", "(q_left) is written 3.900 daN/m");
    }

    [BrowserFact]
    public async Task Audit_in_Spanish()
    {
        await Open(ShearCase, "es-MX");
        await See("#derivation .banner", "VEREDICTO: cumple");
        var trace = await File.ReadAllTextAsync(await Download("downloads", "json"));
        await Page.GetByRole(Microsoft.Playwright.AriaRole.Button, new() { Name = "Auditar" }).ClickAsync();
        await Field("claim:A_T").FillAsync("5600");
        await Field("claim:F_R").FillAsync("0,6");
        await Field("claim:V_R").FillAsync("8 t");
        await Expect(Page.Locator("#claims .badge:visible")).ToHaveClassAsync(["badge good", "badge bad", "badge doubt"]);
        await IsAccessible();

        await Page.SelectOptionAsync("#language", "en");
        await See("#marked .banner", "1 wrong, 1 carried, 1 in agreement");
        await Page.SetInputFilesAsync("#trace", Scratch.Write("trace.json", trace));
        await Expect(Page.Locator("#marked .banner.good")).ToContainTextAsync("reproduced", new() { IgnoreCase = true });
        var dropped = await Page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'edited.json')); return data; }",
            trace.Replace("5600", "5700")
        );
        await Page.DispatchEventAsync("#audit .drop", "drop", new { dataTransfer = dropped });
        await See("#marked .banner.bad", "A_T");
    }

    [BrowserFact]
    public async Task Markup_in_a_rule_file_stays_text_and_the_keyboard_is_enough()
    {
        await Open(PierCase + "&title=<script>alert(4)</script>");
        await See("#codes", "A pier <script>alert(1)</script>");
        await See("#form", "<img src=x onerror=alert(2)>");
        await See("#derivation main", "Resistance <script>alert(3)</script>");

        await Page.FocusAsync("#title");
        await Press("Tab", "5");
        await See("#status", "VERDICT: fail");
        await Page.FocusAsync("#derivation [id='step-N_R'] button");
        await Press("Enter");
        await See("#watch-count", "1 in all");
        await Press(
            "Control+Home",
            "ArrowDown",
            "ArrowDown",
            "ArrowDown",
            "ArrowDown",
            "ArrowDown",
            "ArrowDown",
            "ArrowDown",
            "Home",
            "Control+ArrowRight",
            "ArrowRight",
            "Control+k",
            "Control+i"
        );
        await See(".monaco-hover:visible", "Thickness <img src=x onerror=alert(2)> [x](https://example.invalid)");
        await Expect(Page.Locator("img[src=x], .monaco-hover a[data-href]")).ToHaveCountAsync(0);
        await Press("Escape", "Escape");
        await Expect(Page.Locator("#problems")).ToBeFocusedAsync();
    }
}
