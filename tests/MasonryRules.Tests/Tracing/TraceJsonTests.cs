using System.Globalization;
using System.Text;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.Tracing;

public class TraceJsonTests
{
    private static readonly string Sample = Repo.Fixture("stored/1");

    [Fact]
    public void Each_kind_of_value_has_its_form()
    {
        var json = JObject.Parse(
            Rules
                .Run(
                    Rules.Provision(
                        "let a = 12<cm> * 1\nlet b = a > 0\nlet c = dry\nlet d = [a; 1<m>]\nlet e = { a }\nlet f = 1 when false\ncheck g = a <= 1<m>",
                        "type Joint = dry"
                    )
                )
                .ToJson()
        );
        Assert.Equal(
            """{"a":{"value":12,"unit":"cm"},"b":{"value":true,"unit":""},"c":{"value":"dry","unit":""},"d":{"value":[12,100],"unit":"cm"},"e":{"value":{"a":{"value":12,"unit":"cm"}},"unit":""}}""",
            json["values"]!.ToString(Newtonsoft.Json.Formatting.None)
        );
        Assert.Equal(
            """[{"name":"g","applies":true,"passed":true,"added":false,"utilisation":0.12}]""",
            json["checks"]!.ToString(Newtonsoft.Json.Formatting.None)
        );
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    public void The_bytes_do_not_depend_on_the_folder_the_encoding_or_the_line_ends(string encoding, string lineEnd)
    {
        using var scratch = new Scratch();
        foreach (var name in (string[])["pier.rules", "case.json"])
        {
            scratch.Write(
                name,
                Encoding
                    .GetEncoding(encoding)
                    .GetBytes("\uFEFF" + File.ReadAllText($"{Sample}/{name}").ReplaceLineEndings(lineEnd))
            );
        }

        Assert.Equal(TraceOf(Sample), TraceOf(scratch.Root));
    }

    [Fact]
    public void The_fingerprint_changes_with_the_rules()
    {
        string? Fingerprint(string factor) =>
            (string?)JObject.Parse(Rules.Run(Rules.Provision($"let x = {factor}")).ToJson())["rules"]!["fingerprint"];
        Assert.NotEqual(Fingerprint("1.3"), Fingerprint("1.4"));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_locale_changes_neither_numbers_nor_the_matching_of_names(string culture)
    {
        string Both() =>
            TraceOf(Sample)
            + Rules
                .Run(
                    Rules.Provision("input limit : in\ninput kind : K\nlet x = limit^-1 / 1e7", "type K = inner"),
                    "LIMIT=-1.5 IN",
                    "KIND=INNER"
                )
                .ToJson();
        var (expected, before) = (Both(), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Both());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string TraceOf(string folder) =>
        WallCase.Read($"{folder}/case.json").Then(RuleLibrary.LoadOnly(folder).Run).Value.ToJson();
}
