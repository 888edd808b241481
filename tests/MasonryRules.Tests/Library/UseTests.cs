using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.Library;

/// <summary>One edition calling a provision of another.</summary>
public sealed class UseTests : IDisposable
{
    private const string Loads = """
        code loads edition 2026-a
        source "Loads"
        caveat "Of the loads."
        type Site = open | town
        let k = 2
        provision wind
            input site : Site = open
            input v : number = k where v > 0
            let p = if site = open then k * v else v
            check calm = v <= 10
        end
        """;

    private readonly Scratch scratch = new();

    public UseTests() => scratch.Write("loads/a.rules", Loads);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_edition_keeps_its_own_names()
    {
        var trace = Run(
            "type Site = open | coast let k = 100",
            "input v from wind let x = k * wind(v, site = town).p + wind(site = open).p"
        ).Value;
        Assert.Equal(("204", "100"), (trace.Values["x"].ToString(), trace.Values["k"].ToString()));
        Assert.Equal(["x.calm", "x#2.calm"], trace.Checks.Select(check => check.Name));
    }

    [Fact]
    public void The_trace_names_the_other_editions_source_caveats_and_files_and_its_fingerprint_follows_them()
    {
        JObject Trace() => JObject.Parse(Run("", "let x = wind()").Value.ToJson());
        var before = Trace();
        Assert.Equal(
            ["a.rules", "loads@2026-a/a.rules"],
            before.SelectTokens("rules.files[*].name").Select(name => (string?)name)
        );
        Assert.Equal(
            ("Loads", "Of the loads."),
            ((string?)before.SelectToken("rules.sources[0]"), (string?)before.SelectToken("caveats[0]"))
        );
        Assert.Equal("loads@2026-a/a.rules", (string?)before.SelectToken("steps[0].steps[0].place.file"));
        scratch.Write("loads/a.rules", Loads.Replace("k = 2", "k = 3"));
        Assert.NotEqual((string?)before.SelectToken("rules.fingerprint"), (string?)Trace().SelectToken("rules.fingerprint"));
    }

    [Theory]
    [InlineData("use loads@2026-a/snow", "MR605")]
    [InlineData("use loads@2025/snow", "MR604")]
    [InlineData("use walls@1/other", "MR230")]
    [InlineData("provision wind end", "MR202")]
    [InlineData("use loads/snow", "MR110")]
    public void A_use_that_cannot_be_met_is_an_error(string line, string code) =>
        Assert.Equal(code, Run("\n" + line, "let x = 1").OnlyError().Code);

    [Fact]
    public void A_broken_edition_stops_those_that_use_it_and_is_reported_once()
    {
        scratch.Write("loads/b.rules", "let bad = 1<m> + 1");
        Assert.Equal(["MR301", "MR231"], Run("", "let x = wind()").Errors.Select(error => error.Code));
        Assert.Equal(2, RuleLibrary.LoadOnly(scratch.Root).Lint().Count);
    }

    [Fact]
    public void Editions_that_use_each_other_are_refused_from_either_end()
    {
        scratch.Write("loads/b.rules", "use walls@1/p");
        Assert.Equal("MR230", Run("", "let x = 1").OnlyError().Code);
        Assert.Equal(["MR230", "MR230"], RuleLibrary.LoadOnly(scratch.Root).Lint().Select(error => error.Code));
    }

    private Result<Trace> Run(string shared, string body)
    {
        scratch.Write("walls/a.rules", $"code walls edition 1 use loads@2026-a/wind {Rules.Provision(body, shared)}");
        return RuleLibrary.LoadOnly(scratch.Root).Run(WallCase.For("walls@1/p"));
    }
}
