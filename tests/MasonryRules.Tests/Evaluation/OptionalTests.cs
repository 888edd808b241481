using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Evaluation;

/// <summary>Inputs that may be left out, and lists that may be empty.</summary>
public class OptionalTests
{
    private const string Leaf = "provision leaf input s : mm optional where s > 0 let n = if present(s) then 1<m> / s else 0 end";

    [Theory]
    [InlineData("", "0")]
    [InlineData("s=", "0")]
    [InlineData("s=250mm", "4")]
    public void Absence_is_tested_and_passed_on(string input, string expected)
    {
        var rule = Provision("input s from leaf let n = leaf(s).n", Leaf);
        Assert.Equal(expected, Run(rule, input.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Values["n"].ToString());
    }

    [Fact]
    public void A_condition_is_tested_only_on_what_is_given()
    {
        Assert.Equal(Verdict.Computed, Run(Leaf).Verdict);
        Assert.Contains("s > 0", TryRun(Leaf, "s=0").OnlyError().Message);
        Assert.Equal("MR510", TryRun(Leaf, "s=?").OnlyError().Code);
    }

    [Theory]
    [InlineData("check c = s <= 600<mm>")]
    [InlineData("let x = needs(s)")]
    [InlineData("let x = leaf(s = 2 * s)")]
    [InlineData("let r : R = { s }\nlet x = r.s")]
    public void Reading_what_is_absent_puts_the_case_out_of_scope(string step)
    {
        var trace = Run(
            Provision($"input s : mm optional\n{step}", $"{Leaf} provision needs input s : mm end type R = {{ s : mm optional }}")
        );
        Assert.Equal(Verdict.OutOfScope, trace.Verdict);
        Assert.Contains("which is not given", Assert.Single(trace.Reasons));
    }

    [Fact]
    public void A_failure_on_the_way_to_a_field_is_not_taken_for_its_absence()
    {
        const string Body = "input i : count optional let r : R list = [{ s = 1<mm> }] let x = present(r[i].s)";
        var rule = Provision(Body, "type R = { s : mm optional }");
        Assert.Equal(Verdict.OutOfScope, Run(rule).Verdict);
    }

    [Fact]
    public void An_absence_that_may_flatter_is_tried()
    {
        var trace = Run(
            Provision("input P : kN optional flatters usual 0 to 9<kN> harms check c = (if present(P) then P else 1<kN>) <= 5<kN>")
        );
        Assert.Equal("P", Assert.Single(trace.Warnings).Input);
    }

    [Fact]
    public void A_zero_that_an_optional_input_takes_is_not_unusual() =>
        Assert.Empty(Run(Provision("input s : mm optional where s >= 0 usual 9<mm> to 99<mm> let x = 1"), "s=0").Warnings);

    [Fact]
    public void Only_a_list_whose_default_is_empty_may_be_empty()
    {
        const string Body = "input xs : m list = [] input ys : m list let x = sum(xs) + sum(ys)";
        Assert.Equal("2 m", Run(Provision(Body), "ys=2m").Values["x"].ToString());
        Assert.Equal("2 m", Run(Provision(Body), "xs=[]", "ys=2m").Values["x"].ToString());
        Assert.Contains("ys", TryRun(Provision(Body), "ys=[]").OnlyError().Message);
        Assert.False(TryRun(Provision("input xs : m list list = [] let n = length(xs)"), "xs=[[]]").IsOk);
    }

    [Theory]
    [InlineData("input xs : m list optional", "MR270")]
    [InlineData("input s : mm = 0 let x = present(s)", "MR271")]
    [InlineData("input s : mm optional let x = present(2 * s)", "MR271")]
    public void A_slip_is_named(string body, string code) => Assert.Equal(code, Check(Provision(body)).OnlyError().Code);

    [Fact]
    public void The_new_words_are_still_free_as_names()
    {
        var rule = Provision(
            "input r : R = { optional = 2 }\nlet x = present(r.optional) + either(1, 2)",
            "type text = a | b\ntype R = { k : text = a\noptional : number }\nlet present(x) = x\nlet either(x, y) = y"
        );
        Assert.Equal(4, Run(rule).Values["x"].Number);
    }
}
