using CsCheck;
using MasonryRules.Operations.Solving;
using MasonryRules.Values;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Solving;

public class SearchTests
{
    [Theory]
    [InlineData("check c = x >= 12", "12: 0..12 Fail, 12..100 Pass")]
    [InlineData("check c = x > 12", "12.00001: 0..12.00001 Fail, 12.00001..100 Pass")]
    [InlineData("check c = 3 * x <= 100", "33.33333: 0..33.33333 Pass, 33.33333..100 Fail")]
    [InlineData("check c = 3 * x >= 100", "33.33334: 0..33.33334 Fail, 33.33334..100 Pass")]
    [InlineData("check c = x <= 0", "0: 0..0 Pass, 0..100 Fail")]
    [InlineData("check c = x >= 100", "100: 0..100 Fail, 100..100 Pass")]
    [InlineData("check c = x <= 20 or x >= 60", "20: 0..20 Pass, 20..60 Fail, 60..100 Pass")]
    [InlineData("require r = x >= 10 check c = x <= 40", "40: 0..10 OutOfScope, 10..40 Pass, 40..100 Fail")]
    [InlineData("let y = sqrt(x - 10) check c = y <= 40", "10: 0..10 OutOfScope, 10..100 Pass")]
    [InlineData("check c = x <= 200", "AllPass: 0..100 Pass")]
    [InlineData("check c = x >= 200", "NonePass: 0..100 Fail")]
    [InlineData("require r = x >= 50 check c = x >= 200", "NonePass: 0..50 OutOfScope, 50..100 Fail")]
    [InlineData("let y = x", "NoCheck: 0..100 Computed")]
    [InlineData("check c = x <= 200 when x >= 50", "AllPass: 0..50 Computed, 50..100 Pass")]
    [InlineData("check c = x >= 50 when x <= 30 or x >= 60", "NoTurn: 0..30 Fail, 30..60 Computed, 60..100 Pass")]
    [InlineData("input y : number = x where y >= 25 check c = x <= 200", "AllPass: 0..25 , 25..100 Pass")]
    public void The_range_is_mapped_and_the_solution_is_on_the_side_that_passes(string rule, string answer) =>
        Assert.Equal(answer, Summary(Solve($"input x : number {rule}", "0", "100").Value));

    [Theory]
    [InlineData(
        "check a = x >= 41.2301 check b = x <= 41.2302",
        "41.2301: 0..41.2301 Fail, 41.2301..41.2302 Pass, 41.2302..100 Fail"
    )]
    [InlineData("check c = 0.99 + (x - 41.23)^2 <= 1", "41.13: 0..41.13 Fail, 41.13..41.33 Pass, 41.33..100 Fail")]
    [InlineData("check c = 1 <= 0.99 + (x - 41.23)^2", "41.13: 0..41.13 Pass, 41.13..41.33 Fail, 41.33..100 Pass")]
    public void A_stretch_narrower_than_the_scan_is_found_when_the_checks_point_to_it(string rule, string answer) =>
        Assert.Equal(answer, Summary(Solve($"input x : number {rule}", "0", "100").Value));

    [Theory]
    [InlineData("0", "1e300")]
    [InlineData("-1e12", "1e12")]
    [InlineData("90", "1e-9")]
    public void The_answer_does_not_depend_on_the_width_or_order_of_the_range(string low, string high) =>
        Assert.Equal(
            "1.414213",
            Solve("input x : number check c = x * abs(x) / 2 <= 1 when x < 1e100", low, high).Value.Value!.Digits
        );

    [Theory]
    [InlineData("x >= 49.3<cm>", "1 cm", "50")]
    [InlineData("x >= 50<cm>", "10 mm", "50")]
    [InlineData("x > 50<cm>", "1 cm", "51")]
    [InlineData("x <= 49.9<cm>", "1 cm", "49")]
    [InlineData("x < 30<cm>", "0.1 m", "20")]
    [InlineData("x >= 49.3<cm>", "1 in", "50.8")]
    [InlineData("41<cm> <= x <= 44<cm>", "5 cm", null)]
    [InlineData("41<cm> <= x <= 44<cm> or x >= 72<cm>", "5 cm", "75")]
    public void A_step_rounds_to_the_safe_side_and_the_rounded_value_must_pass(string check, string step, string? value)
    {
        var solution = Solve($"input x : cm check c = {check}", "10 cm", "1 m", step).Value;
        Assert.Equal((value, value is null ? SolveOutcome.NoMultiple : SolveOutcome.Solved), (solution.Value?.Digits, solution.Outcome));
        Assert.Equal(value is null ? null : Verdict.Pass, solution.Trace?.Verdict);
    }

    [Fact]
    public void The_step_is_not_taken_for_what_was_typed_for_an_input_of_that_name()
    {
        var trace = Solve("input x : cm input step : cm = 20<cm> check c = x >= step", "0", "1 m", "3 cm").Value.Trace!;
        Assert.Equal(("21 cm", null), (trace.Readings["x"].Typed, trace.Readings.GetValueOrDefault("step")));
    }

    [Fact]
    public void A_count_is_solved_in_whole_numbers() =>
        Assert.Equal(
            "7: 1..6 Fail, 7..1234 Pass, 1235..5000 Fail",
            Summary(Solve("input x : count check c = 6.2 <= x <= 1234.9", "0.5", "5000").Value)
        );

    [Fact]
    public void A_default_follows_the_input_and_the_limiting_check_is_the_one_that_turns()
    {
        var solution = Solve("input x : cm input y : cm = 2 * x check full = 1 <= 1 check c = y >= 1<m>", "1 cm", "1 m").Value;
        Assert.Equal(("50", "c"), (solution.Value!.Digits, Assert.Single(solution.Turn!.Beyond.Causes)));
    }

    [Fact]
    public void A_number_inside_a_list_can_be_solved_for()
    {
        var wall = WallCase.Read(Repo.At("rules/cirsoc103/2006/cases/example-1.json")).Value;
        string? Answer(string name, string high) =>
            SolveProblem.Read(Shipped, wall, name, "0", high, null).Then(SolutionSearch.Solve).Value.Value!.Digits;
        Assert.Equal("29.95926", Answer("storeys[3].F_MK", "9 MPa"));

        // Half of a storey's own weight acts at mid-height, where the strength needed is in proportion to the load.
        var spare = 6025 * ((30 / Shipped.Run(wall).Value.Values["f_req"].Items![2].Number!.Value) - 1);
        Walls.Near(700 + (2 * spare), MasonryRules.Units.Numbers.Parse(Answer("storeys[3].self_weight", "90 kN/m")!), 1e-6);
    }

    [Theory]
    [InlineData("y", "1 m", "2 m", null, "MR523")]
    [InlineData("z", "1 m", "2 m", null, "MR508")]
    [InlineData("flag", "0", "1", null, "MR522")]
    [InlineData("x.a", "1 m", "2 m", null, "MR521")]
    [InlineData("x", "1", "2 m", null, "MR513")]
    [InlineData("x", "1 kN", "2 m", null, "MR515")]
    [InlineData("x", "1.200 m", "2 m", null, "MR516")]
    [InlineData("x", "1 m", "100 cm", null, "MR524")]
    [InlineData("x", "1 m", "2 m", "-1 cm", "MR525")]
    [InlineData("x", "-2 m", "-1 m", null, "MR520")]
    public void A_bad_question_is_refused(string name, string low, string high, string? step, string code) =>
        Assert.Equal(
            code,
            Solve("input x : m where x > 0 input flag : bool = true let y = x", low, high, step, name).OnlyError().Code
        );

    [Fact]
    public void A_search_that_would_take_too_long_is_refused_by_name() =>
        Assert.Equal(
            "MR809",
            Solve($"input x : number /// {Repeat("x", 900_000)}\n check c = sin(x * 1e9 * 1<rad>) >= 0", "1", "2")
                .OnlyError()
                .Code
        );

    [Fact]
    public void Every_turn_of_a_wavy_verdict_is_found_and_every_figure_given_as_passing_does_pass() =>
        Seeded.ForAll(Gen.Select(Gen.Double[0.05, 0.4], Gen.Double[0.1, 3], Gen.Double[-0.8, 0.8]), 12, wave =>
        {
            var (pitch, phase, level) = wave;
            var rule = FormattableString.Invariant(
                $"input x : number check c = 2 + sin(({pitch} * x + {phase}) * 1<rad>) <= 2 + {level}"
            );
            var solution = Solve(rule, "0", "100").Value;
            var verdicts = Enumerable.Range(0, 100_001).Select(at => Math.Sin((pitch * at / 1000) + phase) <= level).ToList();
            Assert.Equal(1 + verdicts.Zip(verdicts.Skip(1)).Count(pair => pair.First != pair.Second), solution.Intervals.Count);
            Assert.All(
                solution.Intervals.Where(each => each.Verdict == Verdict.Pass).SelectMany(each => new[] { each.From, each.To }),
                end => Assert.Equal(Verdict.Pass, solution.Problem.Run(end).Value.Verdict)
            );
        });

    private static Result<Solution> Solve(string body, string low, string high, string? step = null, string name = "x")
    {
        using var scratch = new Scratch();
        scratch.Write("a.rules", "code test edition 1" + Provision(body));
        return SolveProblem
            .Read(RuleLibrary.LoadOnly(scratch.Root), WallCase.For("test@1/p"), name, low, high, step)
            .Then(SolutionSearch.Solve);
    }

    private static string Summary(Solution solution) =>
        $"{(solution.Value is NumberValue value ? value.Digits : solution.Outcome)}: "
        + string.Join(", ", solution.Intervals.Select(each => $"{each.From.Digits}..{each.To.Digits} {each.Verdict}"));
}
