using static MasonryRules.Reports.Tests.Textbook.HandCalculations;

namespace MasonryRules.Reports.Tests.Textbook;

/// <summary>Walls that a case calls by name, with an input left out and a check of two methods.</summary>
public class NamedItemTests
{
    private static readonly RuleLibrary House = RuleLibrary.LoadOnly(Repo.Fixture("stored/8"));
    private static readonly WallCase Case = WallCase.Read(Repo.Fixture("stored/8/case.json")).Value;

    [Fact]
    public Task Each_wall_is_reported_under_its_name() =>
        Snapshot.Matches("reports/calculation-named", AsText(House.Run(Case).Value, Language.Spanish));

    [Fact]
    public void A_long_table_gives_each_wall_its_governing_check_and_every_failure()
    {
        const string Shared = """
            item "Wall"
            type W = { name : text; L : m }
            provision one input L : m check a = L <= 20<m> check b = L <= 9.5<m> check c = L <= 9.8<m> end
            """;
        var walls = string.Join(',', Enumerable.Range(1, 10).Select(n => $$"""{"name": "M{{n}}", "L": "{{n}} m"}"""));
        var report = ByHand("input walls : W list\nlet each = walls |> map(fun w -> one(L = w.L))", Shared, $"walls=[{walls}]");
        var table = report[report.IndexOf("CHECKS", StringComparison.Ordinal)..];
        Assert.All(Enumerable.Range(1, 9), n => Assert.Contains($"Wall M{n}, b passes", table));
        Assert.Contains("Wall M10 FAILS b FAILS 1.053 10 m > 9.5 m c FAILS", table);
        Assert.DoesNotContain(", a passes", table);
    }

    [Fact]
    public void A_name_follows_its_item_and_not_its_position()
    {
        const string Shared = """
            item "Wall"
            type W = { name : text; L : m }
            provision one input L : m check fits = L <= 3<m> end
            """;
        var report = ByHand(
            "input walls : W list\nlet twice = reverse(walls).L\nlet each = reverse(walls) |> map(fun w -> one(L = w.L))",
            Shared,
            """walls=[{"name": "A", "L": "1 m"}, {"name": "B", "L": "4 m"}]"""
        );
        Assert.Contains("Governing check: Wall B, fits", report);
        Assert.DoesNotContain("Wall A 4", report);
    }

    [Theory]
    [InlineData("<script>x</script>")]
    [InlineData(@"\input{x} $ & % _ #")]
    public void A_name_stays_text(string name)
    {
        var trace = House.Run(Case.With("walls[3].name", name)).Value;
        Assert.All([Detail.Summary, Detail.Calculation, Detail.Full], detail =>
        {
            var document = Paper(trace, Language.English, detail);
            Assert.Contains(name, Pages.Browse(document).Body!.TextContent.Replace('\u00A0', ' '));
            Assert.Empty(Pages.Browse(document).QuerySelectorAll("script"));
            Assert.DoesNotContain(@"\input", Pages.Write(ReportFormat.Latex, document));
            Assert.Empty(Pages.WordFaults(document));
        });
    }

    [Fact]
    public void A_name_is_short_and_is_never_compared()
    {
        Assert.Equal("MR570", House.Run(Case.With("walls[1].name", new string('x', 41))).OnlyError().Code);
        Assert.False(Rules.Check(Rules.Provision("input n : text let x = n = \"A\"")).IsOk);
    }

    [Fact]
    public void A_name_that_looks_like_a_number_settles_no_decimal_mark()
    {
        const string Text = """
            { "provision": "house@1/house",
              "inputs": { "t": "120 mm", "V": "9 kN", "walls": [{ "name": "1,5", "L": "1,200 m" }] } }
            """;
        Assert.Equal("MR516", House.Run(WallCase.Parse(Text).Value).OnlyError().Code);
    }
}
