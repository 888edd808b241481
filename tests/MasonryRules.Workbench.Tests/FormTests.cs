using System.Text;
using MasonryRules.Operations.Editing;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Tests;

public class FormTests : Served
{
    private static readonly RuleLibrary Shipped = RuleLibrary.Load();

    [Theory]
    [InlineData("xlsx", null)]
    [InlineData("csv", "MR633")]
    [InlineData("json", "MR633")]
    public void Rows_are_downloaded_only_with_their_caveats(string format, string? code) =>
        Assert.Equal(
            code,
            Code(
                Ask(
                    "batch",
                    new
                    {
                        edition = "pier@1",
                        provision = "axial",
                        file = "t.csv",
                        content = "t [cm]\n20"u8.ToArray(),
                        format,
                    }
                )
            )
        );

    /// <summary>Through the form and back out as a case file, in Spanish, where a misread mark would show.</summary>
    [Fact]
    public void Every_shipped_example_gives_the_same_result_from_its_form()
    {
        var count = 0;
        foreach (var edition in Shipped.Editions.Select(name => Shipped.FindEdition(name).Value))
        {
            var listed = Ask("examples", new { edition = edition.Name, lang = "es" })["examples"]!;
            foreach (var (example, start) in edition.Examples.Zip(listed, (example, each) => (example, each["start"] as JObject)))
            {
                (start!["format"], start["lang"]) = ("case", "es");
                var (expected, found) = (
                    ExampleChanges.Run(edition, example).Trace!,
                    Shipped.Run(WallCase.Parse(Downloaded(start)).Value).Value
                );
                Assert.Equal((expected.Titles!.In(Language.Spanish), expected.Verdict), (found.Title, found.Verdict));
                Assert.Equal(
                    expected.Values.Select(each => each.Value.ToString()),
                    found.Values.Select(each => each.Value.ToString())
                );
                count++;
            }
        }

        Assert.True(count > 150);
    }

    [Theory]
    [InlineData("20", "", null)]
    [InlineData("0,2 m", "1,5", null)]
    [InlineData("20,5", "1.200", null)]
    [InlineData("20", "1.200", "N MR516")]
    [InlineData("", "", "t MR510")]
    [InlineData("20 kN", "", "t MR515")]
    [InlineData("-20", "", "t MR520")]
    public void A_field_is_read_as_a_typed_value_and_its_error_names_it(string t, string N, string? error) =>
        Assert.Equal(error, Ask(
                "calculate",
                new
                {
                    edition = "pier@1",
                    provision = "axial",
                    inputs = new { t, N },
                }
            )["errors"]!.Select(each => $"{each["field"]} {each["code"]}").SingleOrDefault());

    [Fact]
    public void A_case_file_keeps_its_claims_through_the_form()
    {
        var opened = (JObject)
            Ask(
                "open",
                new { lang = "es", content = File.ReadAllBytes(Repo.At("rules/cirsoc103/2006/cases/top-storey-claims.json")) }
            )["opened"]!;
        Assert.Equal(
            ["bad", "good", "bad"],
            ((string[])["r", "F", "f_req"]).Select(name => (string?)Ask("audit", opened)["marks"]![name]!["tone"])
        );
        opened["format"] = "case";
        Assert.Equal("9.19 daN/cm^2", ((string)JObject.Parse(Downloaded(opened))["claims"]!["f_req"]!).Replace("cm2", "cm^2"));
    }

    [Theory]
    [InlineData("""{ "t": "? cm" }""", null)]
    [InlineData("""{ "t": "20 cm", "n_": "1 kN" }""", "MR508")]
    [InlineData("""{ "t": "20" }""", "MR513")]
    public void A_file_may_have_blanks_but_nothing_that_the_form_would_drop(string inputs, string? code) =>
        Assert.Equal(
            code,
            Code(
                Ask(
                    "open",
                    new
                    {
                        file = "a.json",
                        content = Encoding.UTF8.GetBytes($$"""{ "provision": "pier@1/axial", "inputs": {{inputs}} }"""),
                    }
                )
            )
        );

    private string Downloaded(JObject request) => Encoding.UTF8.GetString((byte[])Ask("download", request)["content"]!);
}
