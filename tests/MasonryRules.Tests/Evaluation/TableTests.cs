using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Evaluation;

public class TableTests
{
    private const string Tables = """
        type Edge = free | fixed
        table alpha(edge : Edge, mu : number linear, ratio : number linear) : number
            | edge  | mu  | 0    | 0.5  | 1    |
            | free  | 0.1 | 0.06 | 0.08 | 0.10 |
            | free  | 0.5 | 0.04 | 0.06
            | fixed | 0.3 | 0.02 | -    | 0.05 |
        table across(f : MPa linear, edge : Edge) : kN
            | edge | 20 | 10 |
            | free |  4 |  2 |
        table heights(t : mm band) : { h : m; edge : Edge }
            | t          | edge  | h         |
            | < 50       | free  | -         |
            | [110, 180) | free  | 2.8       |
            | [180, 250] | fixed | 300<cm>   |
            | (250, 300] | fixed | 3.5       |
        table bars(d : mm, tied : bool) : number
            | d | true | false |
            | 6 |   -1 |     2 |
        table both(x : number linear) : { a : number; b : number }
            | x | a | b |
            | 0 | 0 | 5 |
            | 2 | 4 | - |
        table ends(x : number linear) : number
            | x       | c    |
            | <= 0.25 | -0.3 |
            | 1       | -0.5 |
            | >= 5    | -0.7 |
        table slab(edge : Edge, x : number linear) : number
            | edge | 1 | 2 | ∞  |
            | free | 4 | 8 | 12 |
        table far(x : number band) : number
            | x      | c |
            | [5, ∞) | 3 |
        """;

    [Theory]
    [InlineData("alpha(free, 0.2, 0.25)", "0.065")]
    [InlineData("alpha(free, 0.1, 1)", "0.10")]
    [InlineData("alpha(free, 0.5 + 1e-10, 0.5)", "0.06")]
    [InlineData("alpha(free, 0.1, -1e-12)", "0.06")]
    [InlineData("alpha(ratio = 1, mu = 0.3, edge = fixed)", "0.05")]
    [InlineData("alpha(free, 0.5 + 1e-7, 0.5)", "mu = 0.5000001 is outside table alpha, which runs from 0.1 to 0.5")]
    [InlineData("alpha(fixed, 0.2, 1)", "mu = 0.2 is outside table alpha, which runs from 0.3 to 0.3")]
    [InlineData("alpha(free, 0.3, 0.7)", "table alpha has an empty cell there")]
    [InlineData("alpha(fixed, 0.3, 0.2)", "table alpha has an empty cell there")]
    [InlineData("across(150<daN/cm^2>, free)", "3 kN")]
    [InlineData("across(15<MPa>, fixed)", "edge = fixed is not in table across, which has free")]
    [InlineData("[heights(11<cm>).h; heights(0.18<m>).h; heights(250<mm>).h; heights(250.1<mm>).h]", "[2.8 m; 3 m; 3 m; 3.5 m]")]
    [InlineData("heights(49<mm>).edge", "free")]
    [InlineData("heights(49<mm>).h", "table heights has an empty cell there")]
    [InlineData(
        "heights(50<mm>)",
        "t = 50 mm is not in table heights, which has "
            + "t < 50 mm; 110 mm ≤ t < 180 mm; 180 mm ≤ t ≤ 250 mm; 250 mm < t ≤ 300 mm"
    )]
    [InlineData("bars(0.6<cm>, 1 < 2)", "-1")]
    [InlineData("bars(7<mm>, true)", "d = 7 mm is not in table bars, which has 6 mm")]
    [InlineData("[ends(-9); ends(0.25); ends(0.5); ends(3); ends(8)]", "[-0.3; -0.3; -0.3667; -0.6; -0.7]")]
    [InlineData("[slab(free, 1.5); slab(free, 2); slab(free, 4); slab(free, 1e9)]", "[6; 8; 10; 12]")]
    [InlineData("slab(free, 0.5)", "x = 0.5 is outside table slab, which runs from 1 to ∞")]
    [InlineData("far(1e6)", "3")]
    [InlineData("both(1).a", "2")]
    [InlineData("both(1).b", "table both has an empty cell there")]
    [InlineData("rows(across)", "[{f = 20 MPa; edge = free; value = 4 kN}; {f = 10 MPa; edge = free; value = 2 kN}]")]
    public void A_lookup_gives(string call, string result) => Assert.Equal(result, Evaluate(call, Tables));

    [Theory]
    [InlineData("1", "<= 2", "3")]
    [InlineData("1", ">= 2", "3")]
    [InlineData("1", "2", "> 3")]
    [InlineData("-1", "0", "∞")]
    public void An_open_end_stands_only_at_an_end(string first, string second, string third) =>
        Assert.Equal(
            "MR411",
            Check($"table t(x : number linear) : number\n| x | y |\n| {first} | 1 |\n| {second} | 2 |\n| {third} | 3 |")
                .OnlyError()
                .Code
        );

    [Fact]
    public void Compiled_rules_read_open_ends_as_a_trace_does()
    {
        var edition = Check(Provision("input x : number\nlet a = ends(x)\nlet b = slab(free, x)", Tables)).Value;
        var compiled = CompiledProvision.Of(edition, edition.Provisions[0], WallCase.For("p")).Value;
        var values = new double[2];
        Assert.All((double[])[-9, 0.25, 0.5, 1, 2, 3, 5, 8], x =>
        {
            var trace = Run(Provision(FormattableString.Invariant($"let a = ends({x})\nlet b = slab(free, {x})"), Tables));
            Assert.Equal(trace.Verdict, compiled.Evaluate([x], values).Verdict);
            Assert.Equal(trace.Values["a"].Number!.Value, values[0], 1e-12);
            Assert.Equal(trace.Values.GetValueOrDefault("b")?.Number ?? double.NaN, values[1], 1e-12);
        });
    }
}
