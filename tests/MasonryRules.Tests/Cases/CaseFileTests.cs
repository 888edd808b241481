using System.Text;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Cases;

public class CaseFileTests
{
    private const string Head = """{ "provision": "cirsoc103@2006/reduction", """;

    [Fact]
    public Task Bad_cases_get_their_messages()
    {
        string[] cases =
        [
            "",
            "[]",
            """{ "inputs": {} }""",
            Head + """ "inputs": { "b": "12 cm" """,
            Head + """ "inputs": { "b": "12 cm" "H": "2.5 m" } }""",
            Head + """ "inputs": { "b": 12 cm } }""",
            Head + """ "inputs": { "b": 2,5 } }""",
            Head + """ "inputs": { “b”: “12 cm” } }""",
            Head + """ "inputs": {} } {}""",
            Head + """ "inputs": { "b": "12 cm", "b": "17 cm" } }""",
            Head + """ "inputs": { "b": "12 cm", "B": "17 cm", "H": "2 m", "e_c": 0 } }""",
            Head + """ "input": {}, "e_c": "1 cm" }""",
            Head + """ "title": [], "inputs": 3 }""",
            Head + """ "format": "masonry-trace/1" }""",
            Head + """ "inputs": { "b": 12, "H": null, "ec": "1 cm" } }""",
            Head + """ "inputs": { "b": ["12 cm"], "H": "1.200,5 mm" } }""",
            Head + """ "inputs": { "b": "12 cm", "H": "2,500 mm", "e_c": 0 } }""",
            Head + """ "inputs": { "b": "0 cm", "H": "2.5 m", "e_c": "-1 cm" } }""",
            """{ "provision": "cirsoc103/reduction" }""",
            """{ "provision": "cirsoc103@2005/reduction" }""",
            """{ "provision": "cirsoc103@2006" }""",
            """{ "provision": "cirsoc103@2006/story" }""",
        ];

        // Only this edition, so that the lists of names in the messages do not grow with the library.
        var library = RuleLibrary.LoadOnly(Repo.At("rules/cirsoc103"));
        return Snapshot.Matches(
            "errors/cases",
            string.Join("\n\n----\n\n", cases.Select(text => string.Join("\n", WallCase.Parse(text).Then(library.Run).Errors)))
        );
    }

    [Theory]
    [InlineData("\"1.200\"", "1", 1.2)]
    [InlineData("\"1.200\"", "\"2,5\"", 1.2)]
    [InlineData("1.200", "1", 1.2)]
    [InlineData("\"1,200\"", "\"2,5\"", 1.2)]
    [InlineData("\"1,200\"", "2.5", 1200)]
    [InlineData("010", "1", 10)]
    [InlineData("-2.5e-1 /* note */", "1", -0.25)]
    public void In_JSON_a_point_is_always_the_decimal_point(string value, string other, double read)
    {
        var wall = WallCase.Parse($$"""{ "provision": "p", "inputs": { "v": {{value}}, "w": {{other}} } }""").Value;
        Assert.Equal(read, TryRun(Provision("input v : number\ninput w : number\nlet x = v"), wall).Value.Values["x"].Number);
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Any_usual_encoding_is_read(string name, bool marked)
    {
        using var scratch = new Scratch();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var path = scratch.Write(
            "case.json",
            encoding.GetBytes((marked ? "\uFEFF" : "") + Head + "\r\n\"title\": \"Año – m²\" }")
        );
        Assert.Equal("Año – m²", WallCase.Read(path).Value.Title);
    }

    [Fact]
    public void A_stray_byte_in_UTF_8_costs_one_letter()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "case.json",
            [.. Encoding.UTF8.GetBytes(Head + "\"title\": \"Año, pórtico "), 0xE9, .. "\" }"u8]
        );
        Assert.Equal("Año, pórtico \uFFFD", WallCase.Read(path).Value.Title);
    }

    [Fact]
    public void What_is_no_text_file_is_named_as_such()
    {
        using var scratch = new Scratch();
        Assert.Equal("MR602", WallCase.Read(scratch.Write("case.json", [0x50, 0x4B, 3, 4, 0, 0, 0])).OnlyError().Code);
        Assert.Contains("folder", WallCase.Read(scratch.Root).OnlyError().Message);
        Assert.Contains("no such", WallCase.Read(scratch.At("missing.json")).OnlyError().Message);
    }

    [Fact]
    public void An_override_replaces_an_input_or_a_part_of_one()
    {
        var wall = WallCase.Read(Repo.At("rules/cirsoc103/2006/cases/example-1.json")).Value;
        Assert.Equal("storeys[2].strength", Shipped.Run(wall.With("storeys[2].f_mk", "15 daN/cm2")).Value.Governing!.Name);
        Assert.Equal(Verdict.Fail, Shipped.Run(wall.With("confined", "no")).Value.Verdict);
        Assert.Equal(Verdict.Pass, Shipped.Run(wall).Value.Verdict);
        Assert.Equal("MR521", Shipped.Run(wall.With("storeys[5].P", "0")).OnlyError().Code);
        Assert.Equal("MR521", Shipped.Run(wall.With("b.x", "0")).OnlyError().Code);
        Assert.Equal("MR508", Shipped.Run(wall.With("storeys[1].Q", "0")).OnlyError().Code);
        Assert.Equal("MR507", Shipped.Run(wall.With("b", "12 cm").With("B", "17 cm")).OnlyError().Code);
    }

    [Fact]
    public void A_case_that_is_cut_anywhere_is_refused()
    {
        const string Whole = """{ "provision": "p", "inputs": { "xs": [[1], [2]], "r": { "a": 1 } }, "claims": { "x": 1 } }""";
        Assert.All(Enumerable.Range(1, Whole.Length - 1), length =>
            Assert.Equal("MR501", WallCase.Parse(Whole[..length]).OnlyError().Code)
        );
    }
}
