using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Evaluation;

public class EitherTests
{
    [Theory]
    [InlineData("either(3 <= 2, 3 <= 4)", Verdict.Pass, 0.75)]
    [InlineData("either(3 <= 6, 4 >= 3)", Verdict.Pass, 0.5)]
    [InlineData("either(3 <= 1, 3 <= 2, 8 <= 4)", Verdict.Fail, 1.5)]
    [InlineData("either(2 < 2, 2 <= 2)", Verdict.Pass, 1.0)]
    [InlineData("either(1<m> <= 50<cm>, 1<kN> <= 4<kN>)", Verdict.Pass, 0.25)]
    [InlineData("either(1 - 9 <= 1 - 2, 3 <= 2)", Verdict.Fail, 1.5)]
    [InlineData("either(1 - 9 <= 1 - 2, 3 <= 1 - 1)", Verdict.Fail, null)]
    [InlineData("either(1 <= 2, 1 <= 1 / 0)", Verdict.OutOfScope, null)]
    [InlineData("if 1 < 2 then either(3 <= 2, 1 <= 2) else false", Verdict.Pass, 0.5)]
    public void A_check_takes_its_best_method(string condition, Verdict verdict, double? utilisation)
    {
        var trace = Run(Provision($"check c = {condition}"));
        Assert.Equal((verdict, utilisation), (trace.Verdict, trace.Checks[0].Utilisation));
    }

    [Theory]
    [InlineData("let x = either(1 <= 2, 1 <= 3)", "MR272")]
    [InlineData("check c = not either(1 <= 2, 1 <= 3)", "MR272")]
    [InlineData("check c = either(1 <= 2, true)", "MR273")]
    [InlineData("check c = either(1 <= 2, 1 <= 2 <= 3)", "MR273")]
    [InlineData("check c = either(1 <= 2, 1 <= 0)", "MR273")]
    public void A_slip_is_named(string body, string code) => Assert.Equal(code, Check(Provision(body)).OnlyError().Code);
}
