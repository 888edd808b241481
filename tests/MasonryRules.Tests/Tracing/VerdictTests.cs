using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Tracing;

public class VerdictTests
{
    private const string Callee = """
        type Load = { dead : kN where dead >= 0; live : kN = dead / 2 }
        provision part
            input t : mm where t > 0<mm>
            input e : mm = t / 10
            let r = 1 - 2 * e / t
            let extra = 1 when t > 1<m>
            require inside = r > 0
            check thick = t >= 100<mm>
        end
        """;

    [Theory]
    [InlineData("let x = 1", Verdict.Computed, "")]
    [InlineData("check a = 2 <= 1 when false\nrequire r = true", Verdict.Computed, "a - -")]
    [InlineData("check a = 1 <= 4\ncheck b = 4 >= 3\ncheck c = true", Verdict.Pass, "a True 0.25, *b True 0.75, c True -")]
    [InlineData("check a = 1 <= 3 <= 4\ncheck b = 0 <= 1 <= 2", Verdict.Pass, "*a True 0.75, b True 0.5")]
    [InlineData("check a = if true then 1 <= 2 else 3 <= 2", Verdict.Pass, "*a True 0.5")]
    [InlineData("check a = 1.00004 <= 1\ncheck b = 3 <= 2", Verdict.Fail, "a False 1.00004, *b False 1.5")]
    [InlineData("check a = 1 <= 1\ncheck b = 1 < 1", Verdict.Fail, "a True 1, *b False 1")]
    [InlineData("check a = 0.9 <= 1\ncheck b = false", Verdict.Fail, "a True 0.9, *b False -")]
    [InlineData("let e = -1\ncheck a = 0 <= e <= 2", Verdict.Fail, "*a False -")]
    [InlineData("let R = 0<kN>\ncheck a = 9 <= 1\ncheck b = R <= R", Verdict.Fail, "a False 9, *b False -")]
    [InlineData("let N = -5<kN>\nlet R = -3<kN>\ncheck a = N <= R", Verdict.Fail, "*a False -")]
    [InlineData("let s = -2<MPa>\ncheck a = s <= 0<MPa>\ncheck b = s >= -3<MPa>", Verdict.Pass, "a True -, b True -")]
    [InlineData("check a = 0 / 0 <= 1", Verdict.OutOfScope, "a - -")]
    [InlineData("check a = not (sqrt(-1) > 1)", Verdict.OutOfScope, "a - -")]
    [InlineData("check a = 1 <= 2\ncheck b = 3 <= 2\nrequire r = false", Verdict.OutOfScope, "a - -, b False -")]
    [InlineData("let unused = 1 / 0\ncheck a = 1 <= 2", Verdict.OutOfScope, "a - -")]
    [InlineData("input d : number = 1 / 0\ncheck a = 1 <= 2", Verdict.OutOfScope, "a - -")]
    [InlineData("let x = 1 when false\ncheck a = x <= 2", Verdict.OutOfScope, "a - -")]
    [InlineData("check a = 1 <= 2 when 1 / 0 > 1", Verdict.OutOfScope, "a - -")]
    [InlineData("let n : count = 5 / 2", Verdict.OutOfScope, "")]
    [InlineData("let l : Load = { dead = -1<kN> }", Verdict.OutOfScope, "")]
    [InlineData("let x = part(t = 50<mm>).r", Verdict.Fail, "*x.thick False 2")]
    [InlineData("let x = if true then 1 else part(t = 50<mm>).r", Verdict.Computed, "")]
    [InlineData("let x = part(t = 200<mm>).r + part(t = 125<mm>).r", Verdict.Pass, "x.thick True 0.5, *x#2.thick True 0.8")]
    [InlineData(
        "let xs = [200<mm>; 50<mm>] |> map(fun t -> part(t))",
        Verdict.Fail,
        "xs[1].thick True 0.5, *xs[2].thick False 2"
    )]
    [InlineData("let xs = [200<mm>] |> map(fun t -> part(t).r) as walls", Verdict.Pass, "*walls[1].thick True 0.5")]
    [InlineData("let x = part(t = 200<mm>, e = 1<m>)", Verdict.OutOfScope, "x.thick - -")]
    [InlineData("let x = part(t = -1<mm>)", Verdict.OutOfScope, "")]
    [InlineData("check a = part(t = 200<mm>).extra <= 2", Verdict.OutOfScope, "a.thick - -, a - -")]
    public void The_verdict_and_checks_are(string body, Verdict verdict, string checks)
    {
        var trace = Run(Provision(body, Callee));
        Assert.Equal(verdict, trace.Verdict);
        Assert.Equal(verdict == Verdict.OutOfScope, trace.Reasons.Count > 0);
        Assert.Equal(
            checks,
            string.Join(
                ", ",
                trace.Checks.Select(check =>
                    $"{(check == trace.Governing ? "*" : "")}{check.Name} {check.Passed?.ToString() ?? "-"} {check.UtilisationText(4) ?? "-"}"
                )
            )
        );
    }

    [Fact]
    public void Only_the_steps_that_need_a_missing_value_are_not_computed()
    {
        var trace = Run(
            Provision("let late = early + 1\nlet bad = 1 / 0\nlet after = bad + 1\nlet early = 1\ncheck fine = early <= 2")
        );
        Assert.Equal(["early", "late", "bad", "after", "fine"], trace.Steps.Select(step => step.Name));
        Assert.Equal(["early", "late"], trace.Values.Keys);
        Assert.Equal(["bad: division by zero"], trace.Reasons);
        Assert.Null(trace.Steps[^1].Value);
    }

    [Fact]
    public void A_record_takes_its_defaults_wherever_its_type_is_declared() =>
        Assert.Equal(
            "[1 kN; 2 kN]",
            Run(
                Provision(
                    "let raw = [{ dead = 2<kN> }; { dead = 400<daN> }]\nlet loads : Load list = raw\nlet x = loads.live",
                    Callee
                )
            )
                .Values["x"]
                .ToString()
        );
}
