using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests;

public class LimitsTests
{
    private static readonly Dictionary<string, (string Code, Func<string> Rules)> PastLimit = new()
    {
        ["201 brackets"] = ("MR802", () => Step(Repeat("(", 201) + "1" + Repeat(")", 201))),
        ["10,000 brackets"] = ("MR802", () => Step(Repeat("(", 10_000) + "1" + Repeat(")", 10_000))),
        ["2,001 operators"] = ("MR803", () => Step("1" + Repeat(" + 1", 2_001))),
        ["100,000 terms"] = ("MR803", () => Step("1" + Repeat("+1", 100_000))),
        ["100,000 signs"] = ("MR803", () => Step(Repeat("- ", 100_000) + "1")),
        ["10,000 ifs"] = ("MR803", () => Step(Repeat("if true then 1 else ", 10_000) + "1")),
        ["conditions in conditions"] = ("MR802", () =>
            Step(Repeat("if ", 1_500) + "true" + Repeat(" then true else false", 1_500))
        ),
        ["a written list"] = ("MR804", () => Step("[1" + Repeat("; 1", 10_000) + "]")),
        ["a computed list"] = ("MR804", () => Step("range(1, 1e15)")),
        ["a list that doubles"] = ("MR804", () => Step("range(1, 40) |> fold([1], fun all _ -> append(all, all))")),
        ["maps in maps"] = ("MR805", () => Step("range(1, 9999) |> map(fun a -> range(1, 9999) |> map(fun b -> a * b))")),
        ["iterations in iterations"] = ("MR805", () =>
            Step("fixpoint(0, fun a -> 0.97 * a + fixpoint(0, fun b -> 0.97 * b + fixpoint(0, fun c -> 0.97 * c + 1)))")
        ),
        ["functions that double"] = ("MR805", () =>
            Provision("let x = f60(1)", "let f0(x) = x\n" + Lines(60, n => $"let f{n}(x) = f{n - 1}(x) + f{n - 1}(x)"))
        ),
        ["provisions that double"] = ("MR805", () =>
            "provision p0 let x = 1 end\n" + Lines(60, n => $"provision p{n} let x = p{n - 1}().x + p{n - 1}().x end")
        ),
        ["functions whose types double"] = ("MR806", () =>
            Provision(
                "let x = f60(1)",
                "let f0(x) = 1\n" + Lines(60, n => $"let f{n}(x) = f{n - 1}({{a = x}}) + f{n - 1}({{b = x}})")
            )
        ),
        ["records that double"] = ("MR806", () =>
            Provision("let r0 = 1\n" + Lines(60, n => $"let r{n} = {{a = r{n - 1}; b = r{n - 1}}}"))
        ),
        ["a chain of calls"] = ("MR802", () =>
            Provision("let x = f300(1)", "let f0(x) = x\n" + Lines(300, n => $"let f{n}(x) = f{n - 1}(x)"))
        ),
        ["lists in lists"] = ("MR802", () => Provision("let l0 = 1\n" + Lines(300, n => $"let l{n} = [l{n - 1}]"))),
        ["a long name"] = ("MR807", () => Step(Repeat("x", 201))),
        ["a flood of errors"] = ("MR808", () => Provision(Lines(5_000, n => $"let x{n} = nothing"))),
    };

    public static TheoryData<string> Breaches => [.. PastLimit.Keys];

    [Theory]
    [MemberData(nameof(Breaches))]
    public void Past_a_limit_is_refused_by_name(string breach)
    {
        var error = TryRun(PastLimit[breach].Rules()).Errors[^1];
        Assert.Equal(PastLimit[breach].Code, error.Code);
        Assert.Contains("limit", error.Message);
    }

    [Theory]
    [InlineData("(", "7", ")", 200, 7)]
    [InlineData("abs(", "7", ")", 200, 7)]
    [InlineData("1 + ", "1", "", 2000, 2001)]
    [InlineData("1^", "1", "", 2000, 1)]
    [InlineData("- ", "7", "", 2000, 7)]
    [InlineData("if false then 1 else ", "7", "", 2000, 7)]
    public void At_a_limit_works_even_on_a_small_stack(string before, string core, string after, int count, double expected)
    {
        (double? Value, string Json) outcome = default;
        var thread = new Thread(
            () =>
            {
                var trace = Run(Step(Repeat(before, count) + core + Repeat(after, count)));
                outcome = (trace.Values["x"].Number, trace.ToJson());
            },
            256 * 1024
        );
        thread.Start();
        thread.Join();
        Assert.Equal(expected, outcome.Value);
        Assert.Contains("substituted", outcome.Json);
    }

    [Fact]
    public void Thousands_of_steps_may_each_need_the_next()
    {
        Assert.Equal(
            5_000,
            Run(Provision(Lines(5_000, n => $"let x{n} = x{n + 1} + 1") + "\nlet x5001 = 0")).Values["x1"].Number
        );
        Assert.Equal(
            5_000,
            Run(Provision("let x = c1", Lines(5_000, n => $"let c{n} = c{n + 1} + 1") + "\nlet c5001 = 0")).Values["x"].Number
        );
    }

    [Fact]
    public void A_list_of_ten_thousand_is_read_and_one_more_is_not()
    {
        const string Body = "input loads : kN list\nlet total = loads |> map(fun load -> 1.5 * load) |> sum";
        Assert.Equal(30_000, Run(Provision(Body), "loads=2 kN" + Repeat(";2 kN", 9_999)).Values["total"].Number);
        Assert.Equal("MR804", TryRun(Provision(Body), "loads=2 kN" + Repeat(";2 kN", 10_000)).OnlyError().Code);
        Assert.Equal("MR804", WallCase.Parse("[1" + Repeat(",1", 10_000) + "]").OnlyError().Code);
    }

    [Fact]
    public void Large_or_deep_files_are_refused()
    {
        using var scratch = new Scratch();
        scratch.Write("big.rules", "code big edition 1" + new string(' ', 1024 * 1024));
        Assert.Equal("MR801", Assert.Single(RuleLibrary.LoadOnly(scratch.Root).Lint()).Code);
        Assert.Equal(
            "MR801",
            WallCase.Read(scratch.Write("big.json", "{}" + new string(' ', 10 * 1024 * 1024))).OnlyError().Code
        );
        Assert.Equal("MR802", WallCase.Parse(Repeat("[", 100_000)).OnlyError().Code);
    }

    private static string Step(string formula) => Provision($"let x = {formula}");
}
