using MasonryRules.Evaluation;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>Tries values across a range, and closes in on every place where the outcome changes.</summary>
internal sealed class RangeScan(SolveProblem question)
{
    public const int Divisions = 200;

    /// <summary>A range whose ends are further apart than this ratio is also divided by ratios, so that its small end is seen.</summary>
    private const double Wide = 10;

    /// <summary>No ratio leads to zero, so beside it a trial is this many times smaller than the last.</summary>
    private const double BesideZero = 1e6;

    private const double Precision = 1e-12;

    /// <summary>In SI. No relative precision is ever reached beside zero.</summary>
    private const double Negligible = 1e-24;

    /// <summary>What a run costs besides its steps, so that the limit bounds the number of runs too.</summary>
    private const int StepsPerRun = 500;

    private const int TrendRounds = 25;

    private readonly Dictionary<double, TrialResult> probes = [];
    private long spent;

    /// <summary>The limit that was passed. From then on nothing is run.</summary>
    public Diagnostic? Breach { get; private set; }

    private bool IsWhole => question.Unknown.Type.IsCount;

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
        var budget = new WorkBudget();
        var run = Breach is null ? question.Run(value, budget) : null;
        Breach ??= budget.Breach
            ?? ((spent += budget.Spent + StepsPerRun) > Limits.SolvingSteps ? SolveMessages.TooMuchSolving().Anywhere() : null);
        return run is { IsOk: true, Value: var trace }
            ? new(value.Si, trace.Verdict, trace.Causes, trace.Governing?.Utilisation)
            : new(value.Si, null, [], null);
    }

    /// <summary>By ratios where the two differ greatly in size, so that a turn is found however wide the range.</summary>
    private static double Between(double a, double b)
    {
        var (near, far) = Math.Abs(a) <= Math.Abs(b) ? (a, b) : (b, a);
        return near == 0 ? far / BesideZero
            : far / near > Wide ? Math.CopySign(Math.Sqrt(Math.Abs(near)) * Math.Sqrt(Math.Abs(far)), far)
            : a + ((b - a) / 2);
    }

    private List<TrialResult> InOrder() => [.. probes.Values.OrderBy(probe => probe.X)];

    private TrialResult At(double x) => probes.GetValueOrDefault(x) ?? (probes[x] = Try(new(x)));

    private double Snap(double x) =>
        IsWhole ? Math.Min(Math.Max(Math.Round(x), Math.Ceiling(question.Low.Si)), Math.Floor(question.High.Si)) + 0.0 : x;

    private IEnumerable<double> Grid()
    {
        var (low, high) = (question.Low.Si, question.High.Si);
        var shares = Enumerable.Range(1, Divisions - 1).Select(at => (double)at / Divisions).ToList();
        var least = low == 0 ? high / BesideZero : low;
        return
        [
            low,
            high,
            .. low < 0 && high > 0 ? [0.0] : Array.Empty<double>(),
            .. shares.Select(share => low + ((high - low) * share)),
            .. least > 0 && high > Wide * least ? shares.Select(share => Math.Pow(least, 1 - share) * Math.Pow(high, share)) : [],
        ];
    }

    /// <summary>
    /// Where the utilisation turns back towards 1 between three like trials, it may cross 1 between them. So follow a
    /// dip among failures to its bottom, and a peak among passes to its top.
    /// </summary>
    private void FollowTrend(TrialResult left, TrialResult middle, TrialResult right)
    {
        var sign = middle.Passes ? 1 : -1;
        int Nearer(TrialResult one, TrialResult other) =>
            one.Utilisation is { } a && other.Utilisation is { } b ? sign * Numbers.Compare(a, b) : -1;
        if (!middle.IsLike(left) || !middle.IsLike(right) || Nearer(middle, left) <= 0 || Nearer(middle, right) < 0)
        {
            return;
        }

        for (var round = 0; round < TrendRounds && middle.IsLike(left) && middle.IsLike(right); round++)
        {
            var (a, b) = (At(Snap((left.X + middle.X) / 2)), At(Snap((middle.X + right.X) / 2)));
            (left, middle, right) =
                !a.IsLike(middle) || Nearer(a, middle) > 0 ? (left, a, middle)
                : !b.IsLike(middle) || Nearer(b, middle) > 0 ? (middle, b, right)
                : (a, middle, b);
        }
    }

    private void Bisect(TrialResult below, TrialResult above)
    {
        var close = IsWhole ? 1 : Math.Max(Precision * Math.Max(Math.Abs(below.X), Math.Abs(above.X)), Negligible);
        var x = IsWhole ? Math.Floor((below.X + above.X) / 2) : Between(below.X, above.X);
        if (Breach is null && !below.IsLike(above) && above.X - below.X > close && x > below.X && x < above.X)
        {
            Bisect(below, At(x));
            Bisect(At(x), above);
        }
    }
}
