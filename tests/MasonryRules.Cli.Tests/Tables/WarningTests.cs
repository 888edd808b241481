using System.IO.Compression;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>Warnings and added checks reach every kind of output, and a warning changes no exit status.</summary>
public class WarningTests : TableTestBase
{
    private const string Slip = "t=14m L=3m H=2.5m v_m=3kgf/cm2 V_u=4tf kind=confined";
    private const string Guess = "did you mean 14 cm?";

    private const string OffAxis =
        "cirsoc501@2006/out_of_plane_strength t=200mm b=1m h=6m f_m=10MPa d=170mm P_uf=100kN A_s=100mm2 w_u=4N/mm";

    [Theory]
    [InlineData("run " + Shear, "text")]
    [InlineData("run " + Shear, "html")]
    [InlineData("run " + Shear, "markdown")]
    [InlineData("run " + Shear, "latex")]
    [InlineData("run " + Shear, "json")]
    [InlineData("compare " + Both, "text")]
    [InlineData("compare " + Both, "json")]
    [InlineData("solve " + Shear + " --for L", "text")]
    [InlineData("solve " + Shear + " --for L", "json")]
    [InlineData("sweep " + Shear + " --vary P=0tf,8tf", "text")]
    [InlineData("sweep " + Shear + " --vary P=0tf,8tf", "csv")]
    public void A_slip_of_unit_is_warned_of(string command, string format)
    {
        var run = Run($"{command} {Slip} --format {format}");
        Assert.Equal(0, run.Status);
        Assert.Contains(Guess, string.Join(' ', run.Output.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("", "This passes by the source's text, but not by what these rules add", "VERDICT: fail\n")]
    [InlineData("--lang es", "no está en la fuente", "no cumple\n")]
    public void A_report_says_when_only_an_added_check_fails_and_still_ends_with_the_verdict(string option, string said, string last)
    {
        var run = Run($"run {OffAxis} {option}");
        Assert.Equal(1, run.Status);
        Assert.Contains(said, run.Output);
        Assert.EndsWith(last, run.Output);
    }

    [Fact]
    public void Each_row_has_its_own_warnings_in_the_last_column()
    {
        Put("t.csv", $"{Titles}\nA,14,3,2.5,3,8,4\nB,1400,3,2.5,3,8,4");
        var run = Run($"batch {Shear} ~/t.csv --format csv");
        var lines = run.Output.Split('\n', StringSplitOptions.TrimEntries);
        Assert.Equal(0, run.Status);
        Assert.EndsWith(",warnings", lines[0]);
        Assert.EndsWith(",", lines[1]);
        Assert.Contains(Guess, lines[2]);
    }

    [Fact]
    public void A_wall_in_net_tension_is_a_row_that_fails_and_not_bad_input()
    {
        Put("t.csv", $"{Titles}\nM1,14,3,2.5,3,8,4\nM2,14,1.2,2.5,3,-0.8,1.5");
        var rows = Rows($"batch {Shear} ~/t.csv");
        Assert.Equal(1, Run($"batch {Shear} ~/t.csv").Status);
        Assert.Equal(["pass", "fail"], rows.Select(row => (string?)row["verdict"]));
        Assert.Equal(0.5949, (double)rows[0]["utilisation"]!, 4);
    }

    [Fact]
    public void A_solve_with_no_range_takes_the_usual_one()
    {
        var run = Run($"solve {Shear} L=3m H=2.5m v_m=3kgf/cm2 V_u=1tf --for t");
        Assert.Equal(0, run.Status);
        Assert.Contains("12 cm to 45 cm", run.Output);
        Assert.EndsWith("SOLUTION: t = 12 cm\n", run.Output);
    }

    [Fact]
    public void Show_gives_each_range_in_the_inputs_unit()
    {
        var inputs = JObject.Parse(Run($"show {Shear} --format json").Output).SelectTokens("$..inputs[*]").ToList();
        Assert.True(JToken.DeepEquals(JObject.Parse("{ low: 10, high: 45 }"), inputs[0]["usual"]), inputs[0].ToString());
        Assert.Equal(JTokenType.Null, inputs.Single(input => (string?)input["name"] == "kind")["usual"]!.Type);
    }

    [Theory]
    [InlineData("ntc-2023-joint-steel.json", 0, "Today's rules give the same verdict: pass")]
    [InlineData("cirsoc501-2006-example-2-east-wall.json", 1, "THE VERDICT HAS CHANGED under today's rules: fail")]
    public void A_trace_of_an_earlier_release_is_replayed_and_then_worked_by_todays_rules(string name, int status, string said)
    {
        ZipFile.ExtractToDirectory(Repo.Fixture("releases/1-traces.zip"), At("traces"));
        var run = Run($"verify ~/traces/{name}");
        Assert.Equal(status, run.Status);
        Assert.All(["REPRODUCED", "those of release 1", said], words => Assert.Contains(words, run.Output));
        Assert.DoesNotContain("(absent)", run.Output);
    }
}
