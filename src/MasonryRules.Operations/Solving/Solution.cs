using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

internal enum SolveOutcome
{
    /// <summary>The verdict turns to pass, and the solution is on that side.</summary>
    Solved,

    /// <summary>It turns, but no multiple of the step next to a turn passes.</summary>
    NoMultiple,

    /// <summary>Every value passes, leaving aside those that the provision does not accept or has no check for.</summary>
    AllPass,

    /// <summary>Some values pass and some do not, with values between them that give no verdict.</summary>
    NoTurn,

    NonePass,

    /// <summary>No check applies anywhere in the range.</summary>
    NoCheck,
}

/// <summary>
/// Part of the range, with its ends as they are shown. A verdict of null means that the inputs are not accepted.
/// </summary>
internal sealed record Interval(NumberValue From, NumberValue To, Verdict? Verdict, IReadOnlyList<string> Causes);

/// <summary>A place where the verdict turns to pass.</summary>
/// <param name="Value">The nearest figure that was run and passes.</param>
/// <param name="Inside">The last trial on the side that passes.</param>
/// <param name="Beyond">The first trial on the other side.</param>
internal sealed record VerdictTurn(NumberValue Value, TrialResult Inside, TrialResult Beyond)
{
    public bool PassesAbove => Inside.X > Beyond.X;
}

/// <summary>What a solve found.</summary>
/// <param name="Problem">What was to be solved.</param>
/// <param name="Outcome">What kind of answer it has.</param>
/// <param name="Intervals">The whole range, in order.</param>
/// <param name="Turn">The turn that the answer is at.</param>
/// <param name="Value">The boundary's figure, or the multiple of the step on its safe side.</param>
/// <param name="Trace">The case at that value.</param>
internal sealed record Solution(
    SolveProblem Problem,
    SolveOutcome Outcome,
    IReadOnlyList<Interval> Intervals,
    VerdictTurn? Turn = null,
    NumberValue? Value = null,
    Trace? Trace = null
)
{
    /// <summary>What is left to the engineer at the solution. With none, all that some value could leave.</summary>
    public IReadOnlyList<Confirmation> Confirmations =>
        Trace?.Confirmations ?? Confirmation.Possible(Problem.Edition, Problem.Provision.Name);

    /// <summary>Whether there is a solution, or else values that pass with no turn to find.</summary>
    public bool IsGood => Outcome is SolveOutcome.Solved or SolveOutcome.AllPass or SolveOutcome.NoTurn;

    /// <summary>Those of the case at the solution. With no solution, those at either end of the range.</summary>
    public IReadOnlyList<TraceWarning> Warnings => field ??= Trace?.Warnings ?? WarningsAtEnds();

    /// <summary>A warning about the open input is left out, since an end of the range is no real wall's value.</summary>
    private List<TraceWarning> WarningsAtEnds() =>
        [
            .. new[] { Problem.Low, Problem.High }
                .Select(end => Problem.Run(end))
                .Where(run => run.IsOk)
                .SelectMany(run => run.Value.Warnings)
                .Where(warning => warning.Input != Problem.Unknown.Name)
                .DistinctBy(warning => (warning.Kind, warning.Input)),
        ];
}
