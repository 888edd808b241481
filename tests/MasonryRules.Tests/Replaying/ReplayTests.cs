using System.Text;
using CsCheck;
using MasonryRules.Operations.Verifying;
using MasonryRules.Tracing;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.Replaying;

public sealed class ReplayTests : IDisposable
{
    private const string RuleText =
        "code t edition 1\nprovision p\ninput a : m\ninput k : number = 2\nlet x = k * a\nlet y = x / 3\ncheck c = y <= 1<m>\nend\n";

    private readonly Scratch scratch = new();
    private readonly string stored;

    public ReplayTests() =>
        stored = Library(RuleText).Run(WallCase.For("t@1/p").With("a", "1.200 mm").With(DecimalMark.Comma)).Value.ToJson();

    public static TheoryData<string> Versions => StoredFilesTests.Versions;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_trace_of_each_version_is_reproduced(string version) =>
        Assert.Equal(
            ReplayOutcome.Reproduced,
            Replay
                .Of(
                    RuleLibrary.LoadOnly(Repo.Fixture($"stored/{version}")),
                    StoredTrace.Read(Repo.Fixture($"stored/{version}/trace.json")).Value
                )
                .Value.Outcome
        );

    [Fact]
    public void Every_shipped_case_is_reproduced_in_either_language() =>
        Assert.All(Directory.GetFiles(Repo.At("rules"), "*.json", SearchOption.AllDirectories), (file, at) =>
            Assert.Equal(
                "Reproduced",
                Summary(
                    Verify(TraceJson.Write(WallCase.Read(file).Then(Rules.Shipped.Run).Value, Language.BuiltIn[(at % 2)]), Rules.Shipped)
                )
            )
        );

    [Fact]
    public void Line_ends_marks_encodings_and_spacing_change_nothing()
    {
        scratch.Write("rules/t.rules", [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(RuleText.ReplaceLineEndings("\r\n"))]);
        var file = scratch.Write(
            "trace.json",
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(JObject.Parse(stored).ToString(Formatting.None))]
        );
        Assert.Equal(
            ReplayOutcome.Reproduced,
            Replay.Of(RuleLibrary.LoadOnly(scratch.At("rules")), StoredTrace.Read(file).Value).Value.Outcome
        );
    }

    [Theory]
    [InlineData("code t", "// a remark\ncode t", "RulesChanged t.rules")]
    [InlineData("x / 3", "x / 2", "RulesChanged t.rules y.formula y.value c.value verdict utilisation")]
    [InlineData("= 2\n", "= 1\n", "RulesChanged t.rules k.value x.value y.value c.substituted utilisation")]
    [InlineData("let y = x / 3", "let z = 3 let y = x / z", "RulesChanged t.rules z y.formula")]
    [InlineData("input a", "input b : m input a", "RulesChanged t.rules MR509")]
    [InlineData("provision p", "provision q", "RulesChanged t.rules MR605")]
    public void A_change_of_rules_names_its_files_and_steps(string old, string changed, string found) =>
        Assert.Equal(found, Summary(Verify(stored, Library(RuleText.Replace(old, changed)))));

    [Theory]
    [InlineData("steps[1].value", "0.7", "y.value")]
    [InlineData("steps[0].unit", "'mm'", "x.unit")]
    [InlineData("steps[0].formula", "'k + a'", "x.formula")]
    [InlineData("values.y.value", "0.8000001", "y.value")]
    [InlineData("values.y.value", "'0.8'", "y.value")]
    [InlineData("checks[0].passed", "false", "c.passed")]
    [InlineData("verdict", "'fail'", "verdict")]
    [InlineData("caveats", "['None']", "caveats[1]")]
    [InlineData("inputs.a.typed", "'900 mm'", "a.typed")]
    [InlineData(
        "inputs.a",
        "{ assumed: false, typed: '3 m', read: '3 m', value: 3, unit: 'm' }",
        "x.value y.value c.value x.value y.value c.passed verdict utilisation source_verdict"
    )]
    public void An_edit_is_found_where_it_first_shows(string path, string value, string found)
    {
        var trace = JObject.Parse(stored);
        trace.SelectToken(path)!.Replace(JToken.Parse(value));
        Assert.Equal("DoesNotFollow " + found, Summary(Verify(trace.ToString(), Library(RuleText))));
    }

    [Fact]
    public void No_edit_of_what_the_rules_decide_goes_unnoticed()
    {
        var (library, text) = (
            RuleLibrary.LoadOnly(Repo.Fixture("stored/2")),
            File.ReadAllText(Repo.Fixture("stored/2/trace.json"))
        );
        var paths = JObject
            .Parse(text)
            .Descendants()
            .Where(token => token is not JProperty)
            .Select(token => token.Path)
            .Where(path =>
                path is not ("title" or "language")
                && !path.EndsWith(".edition", StringComparison.Ordinal)
                && !path.EndsWith("without_checks", StringComparison.Ordinal)
            )
            .ToArray();
        Seeded.ForAll(Seeded.Pick(paths).Select(Seeded.Pick<string?>(null, "7.5", "'x'", "[1]", "{ a: 1 }", "null")), 400, edit =>
        {
            var trace = JObject.Parse(text);
            var token = trace.SelectToken(edit.Item1)!;
            if (edit.Item2 is null)
            {
                (token.Parent as JProperty ?? token).Remove();
            }
            else
            {
                token.Replace(JToken.Parse(edit.Item2));
            }

            var isSame =
                JToken.DeepEquals(trace, JObject.Parse(text))
                || (
                    edit.Item1.EndsWith("reason", StringComparison.Ordinal)
                    && token.Type == JTokenType.String
                    && edit.Item2 == "'x'"
                );
            Assert.Equal(isSame, Verify(trace.ToString(), library) is { IsOk: true, Value.Outcome: ReplayOutcome.Reproduced });
        });
    }

    [Theory]
    [InlineData("masonry-trace/1", "masonry-trace/2", "MR910")]
    [InlineData("\"inputs\"", "\"data\"", "MR911")]
    [InlineData("\"read\": \"1200 mm\"", "\"read\": []", "MR911")]
    [InlineData("\"verdict\":", "\"verdict\"", "MR913")]
    [InlineData("\"sha256\": \"", "\"sha256\": \"0", "MR914")]
    [InlineData("t@1/p", "t@2/p", "MR604")]
    public void A_trace_that_cannot_be_replayed_is_refused_at_its_place(string old, string changed, string code)
    {
        var error = Verify(stored.Replace(old, changed), Library(RuleText)).OnlyError();
        Assert.Equal((code, "trace.json", true), (error.Code, error.File, error.Line > 0));
    }

    [Fact]
    public void A_trace_that_is_cut_anywhere_is_called_so() =>
        Seeded.ForAll(Gen.Int[0, stored.Length - 3], 200, length =>
            Assert.Equal("MR912", StoredTrace.Parse(new("trace.json", stored[..length])).OnlyError().Code)
        );

    [Fact]
    public void A_trace_as_deep_and_as_long_as_the_rules_allow_is_reproduced()
    {
        var library = Library(
            "code t edition 1 provision p0 let x = 1 end\n"
                + Rules.Lines(90, n => $"provision p{n} let x = p{n - 1}().x end")
                + "\nprovision two let a = 1 let b = 2 end provision p let deep = p90().x let long = range(1, 5001) |> map(fun i -> two().a) |> sum end"
        );
        Assert.Equal("Reproduced", Summary(Verify(library.Run(WallCase.For("t@1/p")).Value.ToJson(), library)));
    }

    private static Result<Replay> Verify(string trace, RuleLibrary library) =>
        StoredTrace.Parse(new("trace.json", trace)).Then(read => Replay.Of(library, read));

    private static string Summary(Result<Replay> result) =>
        string.Join(
            ' ',
            [
                result.Value.Outcome.ToString(),
                .. result.Value.Files.Select(file => file.Name),
                .. result.Value.Main.Refusals.Select(error => error.Code),
                .. result.Value.Main.Comparison.Differences.Select(each =>
                    each.Name == "" ? each.Section + each.Member : $"{each.Name}.{each.Member}".TrimEnd('.')
                ),
            ]
        );

    private RuleLibrary Library(string text) =>
        RuleLibrary.LoadOnly(Path.GetDirectoryName(scratch.Write("rules/t.rules", text))!);
}
