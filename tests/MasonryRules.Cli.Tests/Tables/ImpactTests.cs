using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests.Tables;

public class ImpactTests : TableTestBase
{
    private static readonly string Stock = Repo.At("rules/ntc/2023/cases/synthetic-stock.csv");

    [Theory]
    [InlineData("forwards", Both, "")]
    [InlineData("backwards-es", "ntc@2023/shear ntc@1977/shear", "--lang es")]
    public Task The_report_on_the_stock(string name, string sides, string options)
    {
        var run = Run($"compare {sides} --cases \"{Stock}\" {options}");
        Assert.Equal(0, run.Status);
        return Snapshot.Matches($"tables/impact-{name}", BatchTests.Unprinted(run.Output));
    }

    /// <summary>Both editions' formulas, written out here from their clauses.</summary>
    [Fact]
    public void Each_wall_of_the_stock_is_as_worked_by_hand() =>
        Assert.All(Rows($"compare {Both} --cases \"{Stock}\"").Where(row => (string?)row["kind"] == "confined"), row =>
        {
            double Of(string title) => (double)row[title]!;
            var strength = Of("v_m [kg/cm2]") * Of("t [cm]") * Of("L [m]") / 10;
            var old = Of("V_u [t]") / (0.6 * Math.Min((0.5 * strength) + (0.3 * Of("P [t]")), 1.5 * strength));
            var @new = old * 0.6 / 0.7 / (1.5 - (0.5 * (Math.Clamp(Of("H [m]") / Of("L [m]"), 0.2, 1) - 0.2) / 0.8));
            Assert.Equal(@new - old, Of("utilisation change"), 1e-9);
            Assert.Equal(old > 1 != @new > 1, (bool)row["verdict changed"]!);
            Assert.True(!(old > 1 && old * 0.6 / 0.7 < 1) || ((string)row["cause"]!).Contains("F_R [6.5.2]"));
        });

    [Fact]
    public void An_input_of_one_edition_goes_to_that_one_and_a_bad_row_is_left_out()
    {
        Put("a/a.rules", "code own edition 1\nprovision p\n  input h : m\n  check low = h <= 3<m>\nend\n");
        Put(
            "b/a.rules",
            "code own edition 2\nprovision p\n  input h : m\n  input H : m where H > 0<m>\n  check low = h <= H\nend\n"
        );
        Put("t.csv", "h [m],H [m]\n2,1\n2,0\n4,5");
        var run = Run("compare own@1/p own@2/p --cases ~/t.csv --rules ~/a --rules ~/b");
        Assert.Equal(2, run.Status);
        Assert.Contains("Row 3, column B: Under own@2/p:", run.Messages);
        Assert.Contains("The verdict changes for 2 of 2 walls; 1 more left out for errors", run.Output);
        Assert.Contains("Only own@2/p takes H", run.Output);
    }

    [Fact]
    public void The_walls_may_be_generated()
    {
        var command = $"compare {Both} t=14cm H=2.5m v_m=3kg/cm2 P=8t V_u=7t --vary L=2m..6m:1m --vary kind";
        Assert.Equal(20, JArray.Parse(Run(command + " --format json").Output).Count);
        Assert.Equal(2, Run(command + " --format html").Output.Split("<svg class=\"chart\"").Length - 1);
        Assert.Contains("cannot be used with", Run(command + " --cases x.csv").Messages);
    }

    [Fact]
    public void An_edition_does_nothing_to_its_own_walls() =>
        Assert.Contains(
            "The verdict changes for 0 of 400 walls",
            Run($"compare {Shear} {Shear} --cases \"{Stock}\" --format html").Output
        );
}
