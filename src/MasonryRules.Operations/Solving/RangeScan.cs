using MasonryRules.Evaluation;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>Tries values across a range, and closes in on every place where the outcome changes.</summary>
internal sealed class RangeScan(SolveProblem problem)
{
    public const int Divisions = 200;

    /// <summary>
    /// A range whose ends differ by more than this is also divided geometrically, so that its small end is seen.
    /// </summary>
    private const double WideRatio = 10;

    /// <summary>No ratio leads to zero, so beside it a trial is this many times smaller than the last.</summary>
    private const double BesideZero = 1e6;

    /// <summary>Bisection ends when two trials are this close, relative to their size.</summary>
    private const double Precision = 1e-12;

    /// <summary>Or when they are this close in SI, since no relative precision is ever reached beside zero.</summary>
    private const double Negligible = 1e-24;

    /// <summary>What a run costs besides its steps, so that the limit bounds the number of runs too.</summary>
    private const int StepsPerRun = 500;

    private const int TrendRounds = 25;

    private readonly Dictionary<double, TrialResult> trials = [];
    private long stepsSpent;

    /// <summary>The limit that was passed. From then on nothing is run.</summary>
    public Diagnostic? Breach { get; private set; }

    private bool IsCount => problem.Unknown.Type.IsCount;

    /// <summary>The trials in order. Any two neighbours that differ are as close as they can usefully be.</summary>
    public IReadOnlyList<TrialResult> Run()
    {
        var grid = Grid().Select(Snap).Distinct().Order().Select(At).ToList();
        for (var at = 1; at + 1 < grid.Count; at++)
        {
            FollowTrend(grid[at - 1], grid[at], grid[at + 1]);
        }

        var coarse = InOrder();
        for (var at = 1; at < coarse.Count; at++)
        {
            Bisect(coarse[at - 1], coarse[at]);
        }

        return InOrder();
    }

    /// <summary>A trial that is not kept among the scan's own.</summary>
    public TrialResult Try(NumberValue value)
    {
        if (Breach is not null)
        {
            return new(value.Si, null, [], null);
        }

        var budget = new WorkBudget();
        var run = problem.Run(value, budget);
        stepsSpent += budget.Spent + StepsPerRun;
        Breach = budget.ExceededLimit ?? (stepsSpent > Limits.SolvingSteps ? SolveMessages.TooMuchSolving().Anywhere() : null);
        return run is { IsOk: true, Value: var trace }
            ? new(value.Si, trace.Verdict, trace.Causes, trace.Governing?.Utilisation)
            : new(value.Si, null, [], null);
    }

    /// <summary>
    /// The middle: geometric where the two differ greatly in size, so that a turn is found however wide the range.
    /// </summary>
    private static double Between(double a, double b)
    {
        var (near, far) = Math.Abs(a) <= Math.Abs(b) ? (a, b) : (b, a);
        if (near == 0)
        {
            return far / BesideZero;
        }

        if (far / near > WideRatio)
        {
            return Math.CopySign(Math.Sqrt(Math.Abs(near)) * Math.Sqrt(Math.Abs(far)), far);
        }

        return a + ((b - a) / 2);
    }

    private List<TrialResult> InOrder() => [.. trials.Values.OrderBy(trial => trial.X)];

    private TrialResult At(double x)
    {
        if (!trials.TryGetValue(x, out var trial))
        {
            trial = Try(new(x));
            trials[x] = trial;
        }

        return trial;
    }

    /// <summary>For a count, the nearest whole number in the range. Adding 0.0 turns a negative zero into zero.</summary>
    private double Snap(double x) =>
        IsCount ? Math.Min(Math.Max(Math.Round(x), Math.Ceiling(problem.Low.Si)), Math.Floor(problem.High.Si)) + 0.0 : x;

    /// <summary>The first values to try, in no order.</summary>
    private List<double> Grid()
    {
        var low = problem.Low.Si;
        var high = problem.High.Si;
        List<double> values = [low, high];
        if (low < 0 && high > 0)
        {
            values.Add(0);
        }

        var shares = Enumerable.Range(1, Divisions - 1).Select(at => (double)at / Divisions).ToList();
        values.AddRange(shares.Select(share => low + ((high - low) * share)));
        var least = low == 0 ? high / BesideZero : low;
        if (least > 0 && high > WideRatio * least)
        {
            values.AddRange(shares.Select(share => Math.Pow(least, 1 - share) * Math.Pow(high, share)));
        }

        return values;
    }

    /// <summary>
    /// Where the utilisation turns back towards 1 between three like trials, it may cross 1 between them. So follow a
    /// dip among failures to its bottom, and a peak among passes to its top.
    /// </summary>
    private void FollowTrend(TrialResult left, TrialResult middle, TrialResult right)
    {
        // Positive when the first trial's utilisation is nearer to 1 than the second's.
        var sign = middle.Passes ? 1 : -1;
        int Nearer(TrialResult one, TrialResult other) =>
            one.Utilisation is { } a && other.Utilisation is { } b ? sign * Numbers.Compare(a, b) : -1;
        if (!middle.IsLike(left) || !middle.IsLike(right) || Nearer(middle, left) <= 0 || Nearer(middle, right) < 0)
        {
            return;
        }

        for (var round = 0; round < TrendRounds && middle.IsLike(left) && middle.IsLike(right); round++)
        {
            var lower = At(Snap((left.X + middle.X) / 2));
            var upper = At(Snap((middle.X + right.X) / 2));
            if (!lower.IsLike(middle) || Nearer(lower, middle) > 0)
            {
                right = middle;
                middle = lower;
            }
            else if (!upper.IsLike(middle) || Nearer(upper, middle) > 0)
            {
                left = middle;
                middle = upper;
            }
            else
            {
                left = lower;
                right = upper;
            }
        }
    }

    private void Bisect(TrialResult below, TrialResult above)
    {
        var closeEnough = IsCount ? 1 : Math.Max(Precision * Math.Max(Math.Abs(below.X), Math.Abs(above.X)), Negligible);
        var x = IsCount ? Math.Floor((below.X + above.X) / 2) : Between(below.X, above.X);
        if (Breach is null && !below.IsLike(above) && above.X - below.X > closeEnough && x > below.X && x < above.X)
        {
            Bisect(below, At(x));
            Bisect(At(x), above);
        }
    }
}
