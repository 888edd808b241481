using MasonryRules.Diagnostics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>Turns a scan into an answer. Every figure that it gives as passing has been run as it is written.</summary>
internal sealed class SolutionSearch
{
    private const int Digits = 7;
    private const int MostDigits = 15;

    private readonly SolveProblem question;
    private readonly RangeScan scan;

    private SolutionSearch(SolveProblem question) => (this.question, scan) = (question, new(question));

    private Unit Unit => question.Unknown.Type.Unit;

    public static Result<Solution> Solve(SolveProblem question) =>
        Fault(question) is { } fault ? new(fault.Anywhere()) : new SolutionSearch(question).Solve();

    private static Problem? Fault(SolveProblem question) =>
        question switch
        {
            { Step.Si: <= 0 } => SolveMessages.BadStep(),
            { Low.Si: var low, High.Si: var high }
                when Numbers.Same(low, high) || (question.Unknown.Type.IsCount && Math.Ceiling(low) > high) =>
                SolveMessages.EmptyRange(question.Unknown.Name),
            _ => null,
        };

    private Result<Solution> Solve()
    {
        var stretches = TrialRun.Of(scan.Run(), question.Unknown.Type.IsCount);
        var (ends, turns) = (new List<NumberValue> { Figure(stretches[0].First.X, MostDigits) }, new List<VerdictTurn>());
        foreach (var (below, above) in stretches.Zip(stretches.Skip(1), (one, next) => (one.Last, next.First)))
        {
            var turn = Turn(below, above) ?? Turn(above, below);
            turns.AddRange(turn is null ? [] : [turn]);
            var edge = turn?.Value ?? Figure(below.X == 0 ? 0 : above.X, Digits);
            ends.AddRange(
                question.Unknown.Type.IsCount ? [Figure(below.X, MostDigits), Figure(above.X, MostDigits)] : [edge, edge]
            );
        }

        ends.Add(Figure(stretches[^1].Last.X, MostDigits));
        var intervals = stretches
            .Select((each, at) => new Interval(ends[2 * at], ends[(2 * at) + 1], each.Verdict, each.Causes))
            .ToList();
        var solution = Choose(intervals, turns);
        return scan.Breach is { } breach ? new(breach)
            : stretches is [{ Verdict: null }] ? new(question.Run(ends[^1]).Errors)
            : new(solution);
    }

    /// <summary>The lowest turn from fail comes first: one from out of scope is the method's limit, not the wall's.</summary>
    private Solution Choose(List<Interval> intervals, List<VerdictTurn> turns)
    {
        foreach (var turn in turns.OrderBy(turn => turn.Beyond.Verdict != Verdict.Fail))
        {
            if ((question.Step is { } step ? Multiple(turn, step.Si) : turn.Value) is { } value)
            {
                return new(question, SolveOutcome.Solved, intervals, turn, value, question.Run(value).Value);
            }
        }

        bool Any(Verdict verdict) => intervals.Exists(interval => interval.Verdict == verdict);
        var finding =
            turns.Count > 0 ? SolveOutcome.NoMultiple
            : Any(Verdict.Pass)
                ? Any(Verdict.Fail) || Any(Verdict.OutOfScope) ? SolveOutcome.NoTurn
                    : SolveOutcome.AllPass
            : Any(Verdict.Computed) && !Any(Verdict.Fail) ? SolveOutcome.NoCheck
            : SolveOutcome.NonePass;
        return new(question, finding, intervals, turns.FirstOrDefault());
    }

    /// <summary>Seven digits, unless the passing interval is too narrow to hold such a figure.</summary>
    private VerdictTurn? Turn(TrialResult inside, TrialResult beyond)
    {
        if (!inside.Passes || beyond.Verdict is not (Verdict.Fail or Verdict.OutOfScope))
        {
            return null;
        }

        // Where any amount above nothing passes, the digits are those of the range.
        var size = Unit.FromSi(beyond.X == 0 || inside.X == 0 ? question.High.Si - question.Low.Si : inside.X);
        var exact = new VerdictTurn(new(inside.X), inside, beyond);
        var figures = Enumerable
            .Range(Digits, MostDigits - Digits + 1)
            .Select(digits => Multiple(exact, Unit.ToSi(Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(size))) + 1 - digits))));
        return exact with { Value = figures.FirstOrDefault(figure => figure is not null) ?? exact.Value };
    }

    /// <summary>The multiple at the turn, if it falls there and passes, or else the next on the safe side, if that passes.</summary>
    private NumberValue? Multiple(VerdictTurn turn, double step)
    {
        var (inward, multiples) = (turn.PassesAbove ? 1 : -1, turn.Inside.X / step);
        var nearest = Math.Round(multiples);
        var candidates =
            Math.Abs(multiples - nearest) <= Math.Max(1e-7 * Math.Abs(nearest), 1e-9)
                ? [nearest, nearest + inward]
                : new[] { inward * Math.Ceiling(inward * multiples) };
        return candidates
            .Where(count => Numbers.Fits(Unit.FromSi(count * step)))
            .Select(count => Figure(count * step, MostDigits))
            .FirstOrDefault(figure => scan.Try(figure).Passes);
    }

    private NumberValue Figure(double si, int digits) => NumberValue.Written(Numbers.Write(Unit.FromSi(si), digits), Unit);
}
