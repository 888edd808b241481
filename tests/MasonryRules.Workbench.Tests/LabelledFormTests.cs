using static Microsoft.Playwright.Assertions;

namespace MasonryRules.Workbench.Tests;

/// <summary>A form with labels, groups, a fold, a table and a sketch.</summary>
public class LabelledFormTests : Browser
{
    private const string Stack =
        """edition=stack@1&provision=stack&inputs={"t":"20 cm","floors":[{"P":"10 kN"},{"P":"20 kN"}]}""";

    public LabelledFormTests() =>
        Scratch.Write(
            "dir/stack/stack.rules",
            """
            code stack edition 1

            item "Floor" es "Piso"
            type Floor = {
                label "Load" es "Carga" symbol "P_d"
                P : kN where P > 0 usual 1<kN> to 90<kN>
                label "Roofed" es "Techado"
                roofed : bool = false
            }

            label "Stacked pier" es "Pilar de varios pisos"
            provision stack
                group "Geometry" es "Geometría"
                label "Thickness <b>" es "Espesor <b>" symbol "t_w"
                input t : cm where t > 0
                group "Loads" es "Cargas"
                label "Floors" es "Pisos"
                input floors : Floor list
                label "Own weight" es "Peso propio"
                show folded
                input own : kN = 0 where own >= 0
                group "Geometry" es "Geometría"
                label "Height" es "Altura"
                input H : m = 2.5<m>

                label "Total load" es "Carga total"
                let N : kN = sum(floors.P) + own
                label "Crushing" es "Aplastamiento"
                check crushing = N <= t * 10<kN/cm>

                sketch side
                    rectangle from (0<m>, 0<m>) to (t, H) masonry
                    dimension from (0<m>, 0<m>) to (t, 0<m>) below showing t
                    dimension from (t, 0<m>) to (t, H) right showing H
                end
            end
            """
        );

    [BrowserFact]
    public async Task A_form_is_grouped_and_its_fold_opens_for_a_value()
    {
        await Open(Stack, "es-AR");
        await Expect(Page.Locator("#form > h3")).ToHaveTextAsync(["Geometría", "Cargas"]);
        await See("#provision-name", "Pilar de varios pisos");
        await See("label[for=field-t]", "Espesor <b>");
        await Expect(Page.Locator("label[for=field-t] .symbol sub")).ToHaveTextAsync("w");
        await Expect(Field("own")).ToBeHiddenAsync();

        await Page.ClickAsync("#more-inputs summary");
        await Field("own").FillAsync("-1");
        await See("[id='field-own-error']", "Peso propio (own) = -1 kN");
        await Page.ReloadAsync();
        await Expect(Field("own")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task A_list_of_records_is_a_table_for_the_keyboard_and_a_narrow_screen()
    {
        await Open(Stack, "es-AR");
        await Page.SetViewportSizeAsync(360, 700);
        await Expect(Page.Locator(".records tbody th")).ToHaveTextAsync(["Piso 1", "Piso 2"]);
        await Page.GetByLabel("Piso 1, Carga", new() { Exact = true }).FocusAsync();
        await Press("Tab", "Tab", "Tab", "0");
        await See("[id='field-floors[2].P-error']", "Piso 2, carga");
        await Expect(Field("floors[2].P")).ToHaveAttributeAsync("aria-invalid", "true");
        await IsAccessible();
        Assert.True(await Page.EvaluateAsync<bool>("document.querySelector('#form').scrollWidth <= 360"));

        await Field("floors[2].P").FillAsync("99");
        await See("[id='field-floors[2].P-warning']", "99 kN");
        await Page.GetByText("Añadir: Piso").ClickAsync();
        await See("#status", "no cumple");
        await Page.GetByLabel("Quitar Piso 3").ClickAsync();
        await See("#status", "VEREDICTO: cumple");

        await Page.ClickAsync("#solve-open");
        await See("#solve-name [value='floors[2].P']", "Piso 2, Carga [kN]");
    }

    [BrowserFact]
    public async Task The_sketch_stays_in_sight_and_lights_the_field_in_focus()
    {
        await Open(Stack + "&detail=full");
        var lit = Page.Locator("#sketch g.lit");
        await Field("t").FillAsync("30");
        await Expect(lit).ToContainTextAsync("30");
        await Expect(lit).ToBeInViewportAsync();
        await Field("t").FillAsync("30 k");
        await Expect(Page.Locator("#sketch .stale g.lit")).ToContainTextAsync("30");
        await Field("t").FillAsync("25");
        await Field("H").FocusAsync();
        await Expect(lit).ToHaveAttributeAsync("data-input", "H");
        await Expect(Page.Locator("#sketch .stale")).ToHaveCountAsync(0);
        await IsAccessible();

        await Page.SelectOptionAsync("#edition", "pier@1");
        await Expect(Page.Locator("#pinned")).ToBeHiddenAsync();
    }

    [BrowserFact]
    public async Task The_detail_is_kept_in_the_address_and_holds_for_a_download()
    {
        await Open(Stack);
        await See("#derivation main", "Total load");
        var calculation = await File.ReadAllTextAsync(await Download("downloads", "text"));
        await Page.SelectOptionAsync("#detail", "full");
        await Page.ReloadAsync();
        await Expect(Page.Locator("#detail")).ToHaveValueAsync("full");
        Assert.NotEqual(calculation, await File.ReadAllTextAsync(await Download("downloads", "text")));
    }

    [BrowserFact]
    public async Task A_fold_of_the_report_stays_as_the_user_left_it()
    {
        await Open();
        await Page.ClickAsync("[id='code-cirsoc103@2006/wall']");
        await Page.ClickAsync("#cases button:has-text('tres niveles') >> nth=-1");
        await See("#derivation .banner", "0.9986");
        var first = Page.Locator("#derivation details").First;
        var cameOpen = await first.EvaluateAsync<bool>("fold => fold.open");
        await first.Locator("summary").First.ClickAsync();

        await Field("H").FillAsync("2.5 k");
        await See("#derivation .banner", "No result");
        await Field("H").FillAsync("2.5");
        await Expect(first).ToHaveJSPropertyAsync("open", !cameOpen);
    }

    [BrowserFact]
    public async Task The_page_follows_the_region_and_never_reads_a_number_by_another()
    {
        await Open(Stack, "es-MX");
        await Expect(Page.Locator("#language")).ToHaveValueAsync("es-MX");
        await See("#derivation .banner", "0.15");
        await Page.SelectOptionAsync("#language", "es-CO");
        await See("#derivation .banner", "0,15");

        await Field("H").FillAsync("2,5");
        await Field("floors[1].P").FillAsync("1,200");
        await See("#derivation .banner", "0,106");
        await Page.SelectOptionAsync("#language", "es-MX");
        await See("[id='field-floors[1].P-error']", "puede ser 1200 o 1.2");
    }

    [Theory]
    [InlineData(8, "")]
    [InlineData(9, "plain")]
    public void A_long_form_with_no_hints_folds_the_defaults_that_do_not_flatter(int required, string folded)
    {
        var inputs = string.Concat(Enumerable.Range(0, required).Select(at => $"input a{at} : m\n"));
        OnDisk = $"code pier edition 1\nprovision axial\n{inputs}input plain : m = 0\ninput e : m = 0 flatters try 1<m>\nend";
        var fields = Ask("calculate", new { edition = "pier@1", provision = "axial" })["fields"]!;
        Assert.Equal(folded, string.Concat(fields.Where(each => (bool)each["isFolded"]!).Select(each => each["name"])));
    }
}
