using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests;

/// <summary>
/// A language that is only data: a catalogue and the tags in a rule file. It is English in Cyrillic letters, and the
/// rules' names are short, so any longer word in Latin letters came from the program's code.
/// </summary>
public sealed class MadeUpLanguageTests : IDisposable
{
    private const string Rules = """
        /// A pier
        /// zz: Столб
        code p edition 1
        source "Норма"
        caveat "For trials." zz "Проба."
        cite "1"

        /// Axial load
        /// zz: Сжатие
        provision ax
            /// Thickness
            /// es: Espesor
            /// zz: Толщина
            input t : cm where t > 0 usual 10<cm> to 40<cm>
            /// Load
            /// zz: Сила
            input N : kN = 100<kN>
            /// Resistance
            /// zz: Несущая способность
            let R : kN = t * 10.5<kN/cm>
            /// Strength
            /// zz: Прочность
            check c = N <= R
        end

        example "Пример" of ax
            given t = 20<cm>
            expect R = 210<kN>
        end

        """;

    private readonly Scratch scratch = new();

    public MadeUpLanguageTests()
    {
        var catalogue = JObject.Parse(File.ReadAllText(Repo.At("languages/en.json")));
        foreach (var entry in catalogue.Properties())
        {
            entry.Value = Regex.Replace((string)entry.Value!, @"\{\w+\}|[A-Za-z]", found =>
                found.Length > 1 ? found.Value : $"{(char)('а' + char.ToLowerInvariant(found.Value[0]) - 'a')}"
            );
        }

        catalogue["language.decimal-mark"] = ",";
        scratch.Write("zz.json", catalogue.ToString());
        scratch.Write("rules/p/p.rules", Rules);
        scratch.Write("rules/q/p.rules", Rules.Replace("edition 1", "edition 2").Replace("10.5", "4.5"));
        scratch.Write("w.csv", "t [cm]\n20\n5\nx\n");
        scratch.Write("c.json", """{ "provision": "p@1/ax", "inputs": { "t": "20 cm" }, "claims": { "R": "21 kN" } }""");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("run c.json", "10,5 kN/cm")]
    [InlineData("run p@1/ax t=200cm", "Толщина")]
    [InlineData("run p@1/ax t=-1cm", "MR520")]
    [InlineData("run p@1/ax t=20", "MR513")]
    [InlineData("solve c.json --for t --between 1cm 30cm", "Проба.")]
    [InlineData("audit c.json", "Несущая способность")]
    [InlineData("diff p@1 p@2", "Несущая способность")]
    [InlineData("compare p@1/ax p@2/ax t=20cm", "0,4762")]
    [InlineData("compare p@1/ax p@2/ax --cases w.csv", "MR512")]
    [InlineData("batch p@1/ax w.csv --format text", "Сжатие")]
    [InlineData("sweep p@1/ax --vary t=5cm..20cm:5cm", "Проба.")]
    [InlineData("test rules", "Пример")]
    [InlineData("lint rules", "p@1")]
    [InlineData("run --dig", "MR609")]
    public void A_catalogue_alone_adds_a_language(string command, string expected)
    {
        var run = Run(command);
        var text = run.Messages + run.Output;
        Assert.Contains(expected, text);

        // A fingerprint, a file's name and the text of a rule are the same in every language.
        var words = Regex.Matches(Regex.Replace(text, @"[0-9a-f]{12,}|\S+\.(rules|json|csv)|--\w+", ""), "[A-Za-z]{4,}");
        Assert.Empty(words.Select(word => word.Value).Except(["expect"]));
    }

    [Fact]
    public void Its_documents_and_traces_carry_its_tag_and_the_trace_verifies_without_the_catalogue()
    {
        Assert.Contains("<html lang=\"zz\">", Run("run c.json --format html").Output);
        Assert.Equal(0, Run("run c.json -o trace.json").Status);
        Assert.Contains("Несущая способность", scratch.Read("trace.json"));
        Assert.Contains("REPRODUCED", Masonry.Run(scratch.Root, "verify trace.json").Output);
    }

    [Fact]
    public void The_workbench_offers_it_and_answers_in_it()
    {
        var language = LanguageFile.Read(scratch.At("zz.json")).Value;
        var router = new Workbench.Router(new(scratch.At("rules"), []), [Language.English, language]);
        JObject Ask(string route, string body) => JObject.Parse(router.Answer(route, body, default).Json);

        var offered = Ask("words", "{}")["languages"]![1]!;
        var answer = Ask("calculate", """{ "lang": "zz", "edition": "p@1", "provision": "ax", "inputs": { "t": "20" } }""");
        Assert.Equal("zz", (string?)offered["tag"]);
        Assert.Matches("^[а-я]+$", (string?)offered["words"]!["calculate"]);
        Assert.Equal("Толщина", (string?)answer["fields"]![0]!["description"]);
        Assert.Matches("^[а-я: ]+$", (string?)answer["verdict"]);
    }

    [Fact]
    public void A_draft_in_it_has_no_errors()
    {
        Assert.Equal(0, Run("new draft --amends p@1").Status);
        Assert.Contains("/// zz: ", scratch.Read("draft/amendment.rules"));
        Assert.Equal(0, Run("lint draft").Status);
    }

    [Fact]
    public void English_stands_in_for_what_a_catalogue_lacks()
    {
        scratch.Write("zz.json", """{ "report.verdict": "ИТОГ: {verdict}", "report.name.pass": "", "no.longer.used": "x" }""");
        Assert.EndsWith("ИТОГ: pass\n", Run("run c.json").Output);
    }

    [Theory]
    [InlineData("Quechua.json", "{}", "MR640")]
    [InlineData("zz.json", "", "MR641")]
    [InlineData("zz.json", "[]", "MR641")]
    [InlineData("zz.json", """{ "report": { "verdict": "x" } }""", "zz.json:1:13: error MR641")]
    [InlineData("zz.json", """{ "report.verdict": "ИТОГ" }""", "This entry needs: {verdict}.")]
    [InlineData("zz.json", """{ "report.verdict": "{verdict} {итог} {other}" }""", "MR642")]
    [InlineData("zz.json", """{ "language.decimal-mark": "0" }""", "MR643")]
    [InlineData("zz.json", """{ "language.thousands-marked-from": "many" }""", "MR643")]
    [InlineData("zz.json", """{ "report.verdict" "x" }""", "MR501")]
    public void A_catalogue_that_could_hide_a_figure_or_cannot_be_read_is_refused(string file, string text, string expected)
    {
        scratch.Write(file, text);
        var run = Masonry.Run(scratch.Root, $"run c.json --lang {file}");
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(expected, run.Messages);
    }

    private Masonry Run(string command) => Masonry.Run(scratch.Root, command + " --lang zz.json");
}
