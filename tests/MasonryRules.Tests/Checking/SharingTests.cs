using MasonryRules.Operations.Testing;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Checking;

/// <summary>What one provision takes from another of its edition, and the caveats that follow its values.</summary>
public class SharingTests
{
    private const string Section = """
        let least = 5<mm>
        provision section
            /// Thickness
            input t : mm where t > 0
            input e : mm = max(t / 20, least) where e < t
            require kept = e <= t / 2
            check kern = e <= t / 6
            let share = 1 - 2 * e / t
            caveat "Always."
            caveat "Outside the kern." when e > t / 6
        end
        """;

    [Fact]
    public void A_shared_input_brings_its_unit_default_condition_and_description()
    {
        var rule = Provision("input e, t from section let x = e", Section);
        Assert.Equal("10 mm", Run(rule, "t=20 cm").Values["x"].ToString());
        Assert.Equal("5 mm", Run(rule, "t=2 cm").Values["x"].ToString());
        Assert.Contains("e < t", TryRun(rule, "t=2 cm", "e=3 cm").OnlyError().Message);
        Assert.Contains("'Thickness' (t)", TryRun(rule).OnlyError().Message);
    }

    [Fact]
    public void A_shared_input_may_have_its_own_description_and_lean_on_an_input_declared_here()
    {
        var edition = Check(Provision("/// Offset\ninput e from section input t : m = 1<m> where t > e", Section)).Value;
        Assert.Equal("Offset", edition.Provisions[^1].Signature.Inputs[0].Syntax.Description.English);
        Assert.Equal(
            "50 mm",
            Run(Provision("input e from section input t : m = 1<m> where t > e let x = e", Section)).Values["x"].ToString()
        );
    }

    [Fact]
    public void A_provision_may_share_the_inputs_of_one_that_calls_it() =>
        Assert.Equal(
            "4",
            Run("provision part input a from p let y = 2 * a end provision p input a : number let x = part(a).y end", "a=2")
                .Values["x"]
                .ToString()
        );

    [Theory]
    [InlineData("", "e=40 mm", Verdict.Fail, 1)]
    [InlineData("without checks", "e=40 mm", Verdict.Computed, 0)]
    [InlineData("without checks", "e=60 mm", Verdict.OutOfScope, 0)]
    public void Without_checks_leaves_out_the_checks_at_every_depth_and_keeps_the_requirements(
        string words,
        string e,
        Verdict verdict,
        int checks
    )
    {
        var trace = Run(
            Provision(
                $"input t, e from section let x = middle(t, e).s.share {words}",
                Section + " provision middle input t, e from section let s = section(t, e) end"
            ),
            "t=100 mm",
            e
        );
        Assert.Equal((verdict, checks), (trace.Verdict, trace.Checks.Count));
    }

    [Theory]
    [InlineData("e=10 mm", "Always.")]
    [InlineData("e=30 mm", "Always. Outside the kern.")]
    public void A_caveat_with_a_condition_is_given_once_when_it_holds_in_any_call(string e, string said)
    {
        var trace = Run(
            Provision("input t, e from section let x = [0; e; e] |> map(fun e -> section(t, e))", Section),
            "t=100 mm",
            e
        );
        Assert.Equal(said, string.Join(' ', trace.Caveats.Select(caveat => caveat.Text.English)));
        Assert.All(trace.Caveats, caveat => Assert.Equal("section", caveat.Origin));
    }

    [Fact]
    public void A_caveat_whose_condition_has_no_value_is_given_and_changes_no_verdict_or_step()
    {
        var trace = Run(Provision("let x = 1 when false check c = true caveat \"Doubt.\" when x > k", "let k = 1"));
        Assert.Equal((Verdict.Pass, 1), (trace.Verdict, trace.Caveats.Count));
        Assert.Equal(["x", "c"], trace.Steps.Select(step => step.Name));
    }

    [Fact]
    public void The_words_of_these_forms_are_still_free_as_names() =>
        Assert.Equal(
            "15",
            Run(
                Provision(
                    "input from : number = 1 let use = 2 let without = 3 let checks = 4 let between = 5 "
                        + "let x = from +\nuse + without + checks + between"
                )
            )
                .Values["x"]
                .ToString()
        );

    [Theory]
    [InlineData("t between 1<cm> and 2 * 1<m> given e = 2<cm> printed t = 12<cm>", null)]
    [InlineData("t between 1<cm> and 1<m> given e = 2<cm> expect t = 13<cm>", "MR701")]
    [InlineData("t between 50<cm> and 1<m> given e = 2<cm> expect pass", "MR706")]
    [InlineData("t between 1<m> and 1<m> expect pass", "MR704")]
    public void An_example_can_solve_for_an_input(string lines, string? failure)
    {
        var edition = Check($"{Section} example \"a\" of section given {lines} end").Value;
        Assert.Equal(failure, ExampleRun.Of(edition, edition.Examples[0]).Failures.SingleOrDefault()?.Code);
    }
}
