using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Evaluation;

public class FormulaTests
{
    [Theory]
    [InlineData("0.8 * (20<MPa> / 1<MPa>)^0.85 * 1<MPa>", "10.21 MPa")]
    [InlineData("ceil(212<mm>, 25<mm>)", "225 mm")]
    [InlineData("ceil(0.3<m>, 10<cm>)", "0.3 m")]
    [InlineData("floor(0.3, 0.1)", "0.3")]
    [InlineData("[round(4.55, 0.1); round(1.005, 0.01); round(-2.5); round(1000000000.2) - 1e9]", "[4.6; 1.01; -3; 0]")]
    [InlineData("[4.5555 * 1; 1.0005 * 1]", "[4.556; 1.001]")]
    [InlineData("0.1<m> + 0.2<m> <= 0.3<m>", "true")]
    [InlineData("0.1 + 0.2 - 0.3 > 0", "false")]
    [InlineData("[1 < 1.0000000001; 1 < 1.00000001; 1 <= 2 <= 2; 3 > 2 > 2; true <> false]", "[false; true; true; false; true]")]
    [InlineData("0.05^3", "0.000125")]
    [InlineData("8.28e8<mm^4> * 1", "8.28e8 mm^4")]
    [InlineData("10000000 * 1000", "1e10")]
    [InlineData("[-3^2; (-3)^2; 2^3^2; (-2)^3]", "[-9; 9; 512; -8]")]
    [InlineData("[sin(30<deg>); cos(90<deg>); tan(pi * 1<rad> / 4); sin(180<deg>)]", "[0.5; 0; 1; 0]")]
    [InlineData("[asin(0.5); acos(0.5); atan(1)]", "[30 deg; 60 deg; 45 deg]")]
    [InlineData("[ln(exp(2)); log10(1000); abs(-4)]", "[2; 3; 4]")]
    [InlineData("[clamp(5, 0, 4); clamp(-1, 0, 4); 2 |> clamp(0, 4); min(1,2)]", "[4; 0; 2; 1]")]
    [InlineData("interpolate(15<cm>, [0.1<m>; 0.2<m>; 0.4<m>], [1<MPa>; 3<MPa>; 4<MPa>])", "2 MPa")]
    [InlineData("interpolate(1, [2; 0], [10; 20])", "15")]
    [InlineData("[1; 2; 3] |> map(fun x -> x^2) |> filter(fun x -> x > 1) |> running_sum", "[4; 13]")]
    [InlineData("map(fun x -> x + 1, take(2, [1; 2; 3]))", "[2; 3]")]
    [InlineData("[1; 2; 3] |> skip(1) |> reverse |> append([9]) |> take(7)", "[3; 2; 9]")]
    [InlineData(
        "[first([4; 5]); last([4; 5]); length([4; 5]); [4; 5][2]; sum(range(1, 4)); sum(range(1, 0))]",
        "[4; 5; 2; 5; 10; 0]"
    )]
    [InlineData("[5<m>; 7<m>] |> indexed |> map(fun row -> row.index * row.item)", "[5 m; 14 m]")]
    [InlineData("[2<kN>; 3<kN>] |> fold(0, fun total load -> 2 * total + load)", "7 kN")]
    [InlineData("fold(fun total x -> total - x, 10, [1; 2])", "7")]
    [InlineData("[1; 2] |> fold([], fun found x -> append([x], found))", "[2; 1]")]
    [InlineData("[all([1; 2], fun x -> x > 1); any([1; 2], fun x -> x > 1)]", "[false; true]")]
    [InlineData("[{ a = 1<m> }; { a = 50<cm> }].a", "[1 m; 0.5 m]")]
    [InlineData("[if true then 1 else 1 / 0; match false with | true -> 1 / 0 | false -> 2]", "[1; 2]")]
    [InlineData("[false and 1 / 0 > 1; true or 1 / 0 > 1]", "[false; true]")]
    public void A_formula_gives(string formula, string result) => Assert.Equal(result, Evaluate(formula));

    [Fact]
    public void Whole_numbers_divide_as_on_paper() =>
        Assert.Equal(0.0142857, Run(Provision("let x = 1/70")).Values["x"].Number!.Value, 7);

    [Theory]
    [InlineData("0 / 0", "division by zero")]
    [InlineData("1 / (0.1 + 0.2 - 0.3)", "division by zero")]
    [InlineData("0^-1", "division by zero")]
    [InlineData("sqrt(-1)", "root of a negative")]
    [InlineData("(-8)^0.5", "root of a negative")]
    [InlineData("ln(0)", "logarithm")]
    [InlineData("tan(90<deg>)", "right angle")]
    [InlineData("asin(2)", "beyond 1")]
    [InlineData("exp(1000)", "too large")]
    [InlineData("1e305<m> * 1<mm>", "too large")]
    [InlineData("round(1, 0)", "above zero")]
    [InlineData("clamp(1, 3, 2)", "lower limit")]
    [InlineData("max(range(1, 0))", "empty")]
    [InlineData("[1; 2][3]", "no item 3")]
    [InlineData("[1; 2][1.00001]", "no item 1.00001")]
    [InlineData("take([1], -1)", "whole number")]
    [InlineData("interpolate(3, [1; 2], [1; 2])", "outside")]
    [InlineData("interpolate(1, [1; 3; 2], [1; 2; 3])", "in order")]
    [InlineData("[1; 0] |> map(fun x -> 1 / x) |> length", "division by zero")]
    [InlineData("fixpoint(1, fun x -> -x)", "1000 rounds")]
    [InlineData("fixpoint(2, fun x -> x * x)", "without bound")]
    [InlineData("root(0, 1e6, fun x -> x^2 + 1)", "same sign")]
    [InlineData("root(0, 3, fun x -> if x < 1 then -1 else 1)", "jumps")]
    [InlineData("root(0, 3, fun x -> 1 / (x^2 - 2))", "jumps")]
    public void A_formula_has_no_value_because(string formula, string reason) => Assert.Contains(reason, Evaluate(formula));

    [Theory]
    [InlineData("fixpoint(1, fun x -> (x + 2 / x) / 2)", 1.4142135623730951)]
    [InlineData("fixpoint(0, fun x -> 1 + x / 2)", 2)]
    [InlineData("fixpoint(1, fun x -> x / 2)", 0)]
    [InlineData("root(0, 2, fun x -> x^2 - 2)", 1.4142135623730951)]
    [InlineData("root(2, 0, fun x -> 2 - x^2)", 1.4142135623730951)]
    [InlineData("root(0, 100, fun x -> x^10 - 1e-10)", 0.1)]
    [InlineData("root(-1, 2, fun x -> x^3)", 0)]
    [InlineData("root(0, 3, fun x -> (x - 1)^3)", 1)]
    [InlineData("root(0, 5, fun x -> (x - 2) / (abs(x - 2) + 1e-30)^(2 / 3))", 2)]
    [InlineData("root(0, 1, fun x -> x - 1.00000000001)", 1)]
    [InlineData("root(0, 0.25, fun x -> x * (1 - x)^3 - 27 / 256 * 1.00000000001)", 0.25)]
    public void An_iteration_converges_to(string formula, double answer)
    {
        var found = Run(Provision($"let x = {formula}")).Values["x"].Number!.Value;
        Assert.True(Math.Abs(found - answer) <= 1e-10 * answer, $"{found}");
    }
}
