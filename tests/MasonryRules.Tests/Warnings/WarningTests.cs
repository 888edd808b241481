using MasonryRules.Cases;
using MasonryRules.Values;

namespace MasonryRules.Tests.Warnings;

public class WarningTests
{
    private const string Pier = """
        type Bond = full | part | none
        type Load = {
            q : kN where q >= 0 usual 0 to 50<kN>
            live : kN = 0 flatters try q
        }
        provision p
            input t : cm where t > 0 usual 9<cm> to 60<cm> helps
            input f : kgf/cm^2 = 20<kgf/cm^2> usual 10<kgf/cm^2> to 80<kgf/cm^2>
            input A_s : cm^2 = 0 usual 1<cm^2> to 9<cm^2>
            input N : kN = 1<kN> usual 0 to 900<kN>
            input own : kN = 0 flatters usual 0 to 10<kN> harms
            input tied : bool = true
            input bond : Bond = full
            input held : bool = true
            input loads : Load list = [ { q = 0 } ]
            require restrained = held
            let R : kN = 100<kN> * (if tied then 1 else 0.5) * (if bond = none then 0.8 else 1)
            check c = N + own + sum(loads.q) + sum(loads.live) <= R
        end
        """;

    [Theory]
    [InlineData("t=12m", "t = 12 m: did you mean 12 cm? The usual range is 9 cm to 60 cm.")]
    [InlineData("t=120cm", "t = 120 cm: did you mean 120 mm?")]
    [InlineData("t=0.14cm", "t = 0.14 cm: did you mean 0.14 m?")]
    [InlineData("t=1400cm", "t = 1400 cm: did you mean 14 cm?")]
    [InlineData("t=14cm f=20MPa", "f = 20 MPa: did you mean 20 kgf/cm²?")]
    [InlineData("t=65cm", "t = 65 cm is unusual.")]
    [InlineData("t=14cm N=-2kN", "N = -2 kN is unusual.")]
    public void An_unusual_value_is_worked_and_its_likely_slip_named(string inputs, string said)
    {
        var trace = Rules.Run(Pier, inputs.Split(' '));
        var warning = Assert.Single(trace.Warnings);
        Assert.Equal((Verdict.Pass, WarningKind.Unusual), (trace.Verdict, warning.Kind));
        Assert.StartsWith(said, warning.Message);
    }

    [Theory]
    [InlineData("t=9cm", "")]
    [InlineData("t=0.6m A_s=0", "")]
    [InlineData("t=14cm N=60kN", "tied")]
    [InlineData("t=14cm N=60kN tied=true", "")]
    [InlineData("t=14cm N=85kN", "tied bond")]
    [InlineData("t=14cm N=95kN", "own tied bond")]
    [InlineData("t=14cm N=105kN", "")]
    public void Only_a_pass_that_another_value_would_undo_is_warned_of(string inputs, string warned) =>
        Assert.Equal(warned, string.Join(' ', Rules.Run(Pier, inputs.Split(' ')).Warnings.Select(warning => warning.Input)));

    [Fact]
    public void A_field_of_a_list_is_named_by_its_path()
    {
        var wall = """{ "provision": "test@1/p", "inputs": { "t": "14 cm", "tied": true, "loads": [{ "q": "1 kN" }, { "q": "60 kN" }] } }""";
        Assert.Equal(
            [(WarningKind.Unusual, "loads[2].q"), (WarningKind.Assumed, "loads[2].live")],
            Rules.TryRun(Pier, WallCase.Parse(wall).Value).Value.Warnings.Select(warning => (warning.Kind, warning.Input))
        );
    }

    [Theory]
    [InlineData("1.200 kN", true)]
    [InlineData("1.20 kN", false)]
    [InlineData("0.200 kN", false)]
    public void A_point_that_may_mark_thousands_is_a_doubtful_reading(string typed, bool isWarned)
    {
        var wall = WallCase.Parse($$"""{ "provision": "test@1/p", "inputs": { "t": "14 cm", "N": "{{typed}}" } }""").Value;
        Assert.Equal(isWarned ? [WarningKind.Reading] : [], Rules.TryRun(Pier, wall).Value.Warnings.Select(each => each.Kind));
    }

    [Fact]
    public void The_compiled_rules_give_the_same_warnings()
    {
        var edition = Rules.Check(Pier).Value;
        var compiled = new CompiledProvision(edition, edition.Provisions[0], new Dictionary<string, Value>());
        double[] inputs =
        [
            .. compiled.Inputs.Select(slot =>
                slot.Name switch
                {
                    "t" => 1200,
                    "N" => 95,
                    _ => double.NaN,
                }
            ),
        ];
        Assert.Equal(
            Rules.Run(Pier, "t=1200cm", "N=95kN").Warnings.Select(warning => warning.Message),
            compiled.Warnings(inputs).Select(warning => warning.Message)
        );
    }

    [Fact]
    public void A_case_with_more_defaults_than_can_be_tried_says_so()
    {
        var loads = string.Join(',', Enumerable.Repeat("""{ "q": 0 }""", Limits.Trials + 1));
        var wall = WallCase.Parse($$"""{ "provision": "test@1/p", "inputs": { "t": "14 cm", "loads": [{{loads}}] } }""").Value;
        Assert.Contains("too large to try", Assert.Single(Rules.TryRun(Pier, wall).Value.Warnings).Message);
    }

    [Fact]
    public void An_amendment_that_restates_an_input_keeps_its_range()
    {
        var edition = Rules.Amend(Pier, "amend p\ninput t : cm = 14<cm>\nend").Value;
        var trace = CaseRunner.Run(edition, edition.Provisions[0], WallCase.For("p").With("t", "12 m")).Value;
        Assert.Equal("t", Assert.Single(trace.Warnings).Input);
    }
}
