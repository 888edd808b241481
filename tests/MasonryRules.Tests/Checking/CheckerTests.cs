using MasonryRules.Checking;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Checking;

public class CheckerTests
{
    private const string Choices = "type Mortar = I | II\ntype Support = A | I\n";

    public static TheoryData<string> BadFiles =>
        [.. Directory.GetFiles(Repo.Fixture("bad-rules")).Select(file => Path.GetFileNameWithoutExtension(file))];

    [Theory]
    [MemberData(nameof(BadFiles))]
    public Task A_bad_file_gets_its_messages(string name) =>
        Snapshot.Matches(
            $"errors/{name}",
            string.Join(
                "\n\n",
                Checker.Check([new($"{name}.rules", File.ReadAllText(Repo.Fixture($"bad-rules/{name}.rules")))]).Errors
            )
        );

    [Theory]
    [InlineData("let x = 0.8 * (20<MPa>)^0.85", "(20<MPa> / 1<MPa>)^0.85 * 1<MPa>")]
    [InlineData("let x : MPa = 0.8 * 20<MPa>^0.85 * 1<MPa>", "(20<MPa> / 1<MPa>)^0.85 * 1<MPa>")]
    [InlineData("input f : MPa\ncheck c = f <= 0.3 * sqrt(f)", "sqrt(f * 1<MPa>)")]
    [InlineData("let x = if true then 1<m> else 215<mm> + 10", "10<mm>")]
    [InlineData("let x = round(1.4<m>)", "round(x, 1<m>)")]
    [InlineData("let a = b\nlet b = a", "a -> b -> a")]
    [InlineData("input h : m\nlet x = h / t", "Nothing is named 't'")]
    public void The_error_shows_the_way_out(string body, string shown) =>
        Assert.Contains(shown, Check(Provision(body)).OnlyError().ToString());

    [Theory]
    [InlineData("0.55 * (10<MPa>)^0.7 * (10<MPa>)^0.3", "5.5 MPa")]
    [InlineData("(10<MPa>)^alpha * (100<daN/cm^2>)^(1 - alpha)", "10 N/mm^2")]
    [InlineData("(8<m^3>)^(1 / 3)", "2 m")]
    [InlineData("sqrt(1<m> * 250<mm>)", "500 mm")]
    [InlineData("1<m> / 10<cm> + 2", "12")]
    [InlineData("10<kN*m/m>", "10 kN*m/m")]
    [InlineData("1.5 * 10<kN*m/m> / 3", "5 kN*m/m")]
    [InlineData("2<m> * 5<kN>", "10 kN*m")]
    [InlineData("2<MPa> * 100<mm> * 1<m>", "200000 N")]
    [InlineData("12<cm> / 50 + 2.5<m> / 500", "0.74 cm")]
    [InlineData("5<%> * 10<kN>", "0.5 kN")]
    [InlineData("2 / 4<m>", "0.5 1/m")]
    [InlineData("max(0, -3<kN>)", "0 kN")]
    [InlineData("if false then 3<kN> else 0", "0 kN")]
    public void A_result_is_shown_in_a_unit_built_from_its_operands(string formula, string shown) =>
        Assert.Equal(shown, Evaluate(formula, "let alpha = 0.7"));

    [Fact]
    public void A_fractional_unit_may_be_a_half_way_result_or_be_stated() =>
        Assert.Equal(
            ["2 MPa^0.5", "4 MPa", "3 MPa^0.5"],
            Run(Provision("let a = sqrt(4<MPa>)\nlet b = a * a\nlet c : MPa^0.5 = sqrt(9<MPa>)"))
                .Steps.Select(step => $"{step.Value}")
        );

    [Fact]
    public void A_function_is_checked_at_each_call()
    {
        const string Twice = "let twice(x) = x + x\nlet longer(x) = x + 1<m>";
        Assert.Equal("8 kN*m", Evaluate("twice(2<kN>) * twice(1<m>)", Twice));
        Assert.Equal(
            "longer(2<kN>)",
            Check(Provision("let a = longer(2<m>)\nlet b = longer(2<kN>)", Twice)).OnlyError().Span!.Text
        );
    }

    [Fact]
    public void A_choice_is_resolved_by_the_type_expected_and_a_step_wins()
    {
        Assert.Equal(
            "true",
            Run(Provision("input m : Mortar = I\ninput s : Support = I\nlet x = I = m and s = (if true then I else A)", Choices))
                .Values["x"]
                .ToString()
        );
        var values = Run(
            Provision("input m : Mortar = Mortar.I\nlet I = 5<mm^4>\nlet x = match m with | I -> 2 * I | II -> I", Choices)
        ).Values;
        Assert.Equal("10 mm^4", values["x"].ToString());
    }

    [Fact]
    public void Provisions_types_checks_tables_and_steps_have_separate_names()
    {
        var trace = Run(
            """
            type strength = low | high
            table strength(grade : strength) : MPa
                | grade | f |
                | low   | 2 |
            provision strength
                input kind : strength
                let strength = strength(kind)
                check strength = 1<MPa> <= strength
            end
            provision p
                let x = strength(kind = low).strength
            end
            """
        );
        Assert.Equal(("2 MPa", "x.strength"), (trace.Values["x"].ToString(), trace.Governing!.Name));
    }

    [Fact]
    public void An_editions_own_function_wins_over_a_built_in() =>
        Assert.Equal("7", Evaluate("abs(-1) + pi", "let abs(x) = 4\nlet pi = 3"));

    [Fact]
    public void The_files_of_a_folder_share_one_scope()
    {
        var edition = Checker
            .Check([new("a.rules", "provision p let x = k end"), new("b.rules", "code two edition 2026-draft\nlet k = 1")])
            .Value;
        Assert.Equal("two@2026-draft/p", edition.Provisions[0].FullName);
    }
}
