using MasonryRules.Diagnostics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>Turns a scan into an answer. Every figure that it gives as passing has been run as it is written.</summary>
internal sealed class SolutionSearch
{
    private const int Digits = 7;
    private const int MostDigits = 15;

    /// <summary>
    /// How near a whole number of steps a turn must be to count as on it: relative to that number, and beside zero.
    /// </summary>
    private const double RelativeTolerance = 1e-7;

    private const double AbsoluteTolerance = 1e-9;

    private readonly SolveProblem problem;
    private readonly RangeScan scan;

    private SolutionSearch(SolveProblem problem)
    {
        this.problem = problem;
        scan = new(problem);
    }

    private bool IsCount => problem.Unknown.Type.IsCount;

    private Unit Unit => problem.Unknown.Type.Unit;

    public static Result<Solution> Solve(SolveProblem problem) =>
        Fault(problem) is { } fault ? new(fault.Anywhere()) : new SolutionSearch(problem).Solve();

    private static Problem? Fault(SolveProblem problem)
    {
        if (problem.Step is { Si: <= 0 })
        {
            return SolveMessages.BadStep();
        }

        var hasNoCount = problem.Unknown.Type.IsCount && Math.Ceiling(problem.Low.Si) > problem.High.Si;
        var isEmpty = hasNoCount || Numbers.Same(problem.Low.Si, problem.High.Si);
        return isEmpty ? SolveMessages.EmptyRange(problem.Unknown.Name) : null;
    }

    private static SolveOutcome OutcomeWithNoTurn(List<Interval> intervals)
    {
        bool Any(Verdict verdict) => intervals.Exists(interval => interval.Verdict == verdict);
        if (Any(Verdict.Pass))
        {
            return Any(Verdict.Fail) || Any(Verdict.OutOfScope) ? SolveOutcome.NoTurn : SolveOutcome.AllPass;
        }

        return Any(Verdict.Computed) && !Any(Verdict.Fail) ? SolveOutcome.NoCheck : SolveOutcome.NonePass;
    }

    private Result<Solution> Solve()
    {
        var (intervals, turns) = Divide(TrialRun.Of(scan.Run(), IsCount));
        var solution = Choose(intervals, turns);
        if (scan.Breach is { } breach)
        {
            return new(breach);
        }

        // When every trial is refused, one more run says why.
        return intervals is [{ Verdict: null } whole] ? new(problem.Run(whole.To).Errors) : new(solution);
    }

    /// <summary>An interval for each run of trials, and the turns to pass that lie between them.</summary>
    private (List<Interval> Intervals, List<VerdictTurn> Turns) Divide(IReadOnlyList<TrialRun> runs)
    {
        var intervals = new List<Interval>();
        var turns = new List<VerdictTurn>();
        var start = Figure(runs[0].First.X, MostDigits);
        foreach (var (run, next) in runs.Zip(runs.Skip(1)))
        {
            var below = run.Last;
            var above = next.First;
            var turn = Turn(below, above) ?? Turn(above, below);
            if (turn is not null)
            {
                turns.Add(turn);
            }

            // Intervals of a count end and start at neighbouring whole numbers. Others share an edge.
            var edge = turn?.Value ?? Figure(below.X == 0 ? 0 : above.X, Digits);
            intervals.Add(new(start, IsCount ? Figure(below.X, MostDigits) : edge, run.Verdict, run.Causes));
            start = IsCount ? Figure(above.X, MostDigits) : edge;
        }

        var last = runs[^1];
        intervals.Add(new(start, Figure(last.Last.X, MostDigits), last.Verdict, last.Causes));
        return (intervals, turns);
    }

    /// <summary>The lowest turn from fail comes first: one from out of scope is the method's limit, not the wall's.</summary>
    private Solution Choose(List<Interval> intervals, List<VerdictTurn> turns)
    {
        foreach (var turn in turns.OrderBy(turn => turn.Beyond.Verdict != Verdict.Fail))
        {
            var value = problem.Step is { } step ? PassingMultiple(turn, step.Si) : turn.Value;
            if (value is not null)
            {
                return new(problem, SolveOutcome.Solved, intervals, turn, value, problem.Run(value).Value);
            }
        }

        return turns.Count > 0
            ? new(problem, SolveOutcome.NoMultiple, intervals, turns[0])
            : new(problem, OutcomeWithNoTurn(intervals), intervals);
    }

    /// <summary>
    /// The turn between two trials, if the first passes and the second fails or is out of scope. Its figure has seven digits,
    /// or more if the passing interval is too narrow to hold such a figure.
    /// </summary>
    private VerdictTurn? Turn(TrialResult inside, TrialResult beyond)
    {
        if (!inside.Passes || beyond.Verdict is not (Verdict.Fail or Verdict.OutOfScope))
        {
            return null;
        }

        // A turn at zero has no size of its own, so its digits are counted from the width of the range.
        var size = Unit.FromSi(beyond.X == 0 || inside.X == 0 ? problem.High.Si - problem.Low.Si : inside.X);
        var exact = new VerdictTurn(new(inside.X), inside, beyond);
        for (var digits = Digits; digits <= MostDigits; digits++)
        {
            var lastDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(size))) + 1 - digits);
            if (PassingMultiple(exact, Unit.ToSi(lastDigit)) is { } figure)
            {
                return exact with { Value = figure };
            }
        }

        return exact;
    }

    /// <summary>
    /// The multiple at the turn, if it falls there and passes, or else the next on the safe side, if that passes.
    /// </summary>
    private NumberValue? PassingMultiple(VerdictTurn turn, double step)
    {
        var inward = turn.PassesAbove ? 1 : -1;
        var steps = turn.Inside.X / step;
        var nearest = Math.Round(steps);
        var isOnMultiple = Math.Abs(steps - nearest) <= Math.Max(RelativeTolerance * Math.Abs(nearest), AbsoluteTolerance);
        double[] candidates = isOnMultiple ? [nearest, nearest + inward] : [inward * Math.Ceiling(inward * steps)];
        return candidates
            .Where(count => Numbers.Fits(Unit.FromSi(count * step)))
            .Select(count => Figure(count * step, MostDigits))
            .FirstOrDefault(figure => scan.Try(figure).Passes);
    }

    private NumberValue Figure(double si, int digits) => NumberValue.Written(Numbers.Write(Unit.FromSi(si), digits), Unit);
}
