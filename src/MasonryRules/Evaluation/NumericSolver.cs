using MasonryRules.Units;

namespace MasonryRules.Evaluation;

/// <summary>A formula of one number, which gives NaN where it has no value.</summary>
internal interface IFormula
{
    /// <param name="x">The trial value.</param>
    /// <param name="isRound">Whether it is a round of the iteration, and not a probe around its answer.</param>
    double At(double x, bool isRound);
}

/// <summary>Why an iteration has no answer.</summary>
internal enum IterationFailure
{
    None,

    /// <summary>The formula had no value in some round.</summary>
    NoValue,
    NoConvergence,
    NoSignChange,
    Jump,
}

/// <summary>The two bounded iterations. The tracing evaluator and compiled rules share them, so they allocate nothing.</summary>
internal struct NumericSolver<T>(T formula)
    where T : IFormula
{
    private const double Tolerance = 1e-10;

    private int rounds;

    /// <summary>Set when the answer is NaN.</summary>
    public IterationFailure Stall { get; private set; }

    public double Fixpoint(double start)
    {
        var (x, peak) = (start, Math.Abs(start));
        while (rounds < Limits.Iterations)
        {
            var next = Try(x);
            if (double.IsNaN(next) || Numbers.Same(x, next, Tolerance))
            {
                return double.IsNaN(next) ? Stop(IterationFailure.NoValue) : next;
            }

            // No relative tolerance is ever met on the way to zero, so once there, try zero itself.
            peak = Math.Max(peak, Math.Abs(next));
            x = Math.Abs(next) < peak * 1e-16 && Probe(0) == 0 ? 0 : next;
        }

        return Stop(IterationFailure.NoConvergence);
    }

    public double Root(double one, double other)
    {
        var (low, high) = (Math.Min(one, other), Math.Max(one, other));
        var (atLow, atHigh) = (Try(low), Try(high));
        return double.IsNaN(atLow) || double.IsNaN(atHigh)
            ? atLow == 0
                ? low
                : atHigh == 0
                    ? high
                    : Stop(IterationFailure.NoValue)
            : Math.Sign(atLow) * Math.Sign(atHigh) < 0
                ? Narrow(new(low, atLow), new(high, atHigh))
                : IsRoot(new(low, atLow), high - low)
                    ? low
                    : IsRoot(new(high, atHigh), low - high)
                        ? high
                        : Stop(IterationFailure.NoSignChange);
    }

    private double Stop(IterationFailure why)
    {
        Stall = why;
        return double.NaN;
    }

    private double Try(double x)
    {
        rounds++;
        return formula.At(x, isRound: true);
    }

    private readonly double Probe(double x) => formula.At(x, isRound: false);

    /// <summary>An end is a root when what is left there is negligible beside what the formula gives nearby.</summary>
    private readonly bool IsRoot(Point end, double inward)
    {
        var reach = Math.CopySign(end.X == 0 ? inward : Math.Min(Math.Abs(end.X), Math.Abs(inward)), inward);
        return end.Y == 0
            || Math.Abs(end.Y)
                <= Math.Abs(Probe(end.X + (Tolerance * (end.X == 0 ? reach : Math.CopySign(end.X, inward)))) - end.Y)
            || (end.X != 0 && Math.Abs(end.Y) <= Tolerance * Math.Abs(Probe(end.X + reach)));
    }

    /// <summary>False position with the Illinois weighting, and a halving whenever three rounds have not done as much.</summary>
    private double Narrow(Point a, Point b)
    {
        var (low, high) = (a.X, b.X);
        var (weightA, weightB, lastSide, earlierWidth) = (a.Y, b.Y, 0, double.PositiveInfinity);
        while (rounds < Limits.Iterations)
        {
            var (width, tolerance) = (b.X - a.X, Tolerance * Math.Min(Math.Abs(a.X), Math.Abs(b.X)));
            if (width <= Math.Max(tolerance, (high - low) * 1e-30))
            {
                return IsJump(a, b, low, high) ? Stop(IterationFailure.Jump)
                    : a.X < 0 && b.X > 0 ? 0
                    : Math.Abs(a.Y) <= Math.Abs(b.Y) ? a.X
                    : b.X;
            }

            var reviews = rounds % 3 == 0;
            var share = reviews && width > earlierWidth / 2 ? 0.5 : weightA / (weightA - weightB);
            earlierWidth = reviews ? width : earlierWidth;
            var x = a.X + Math.Clamp(width * share, tolerance / 2, width - (tolerance / 2));
            switch (Try(x))
            {
                case 0:
                    return x;
                case double.NaN:
                    return Stop(IterationFailure.NoValue);
                case var y when (y < 0) == (a.Y < 0):
                    (a, weightA, weightB, lastSide) = (new(x, y), y, lastSide < 0 ? weightB / 2 : weightB, -1);
                    break;
                case var y:
                    (b, weightB, weightA, lastSide) = (new(x, y), y, lastSide > 0 ? weightA / 2 : weightA, 1);
                    break;
            }
        }

        return Stop(IterationFailure.NoConvergence);
    }

    /// <summary>
    /// Across a true root the formula's values close in as the range does. Across a step or a pole they do not, which
    /// shows on comparing the last range with one a thousand times as wide.
    /// </summary>
    private readonly bool IsJump(Point a, Point b, double low, double high)
    {
        var (margin, gap) = ((b.X - a.X) * 500, Math.Abs(b.Y - a.Y));
        var (left, right) = (Math.Max(low, a.X - margin), Math.Min(high, b.X + margin));
        return right - left > margin && !(gap <= Math.Abs(Probe(left) - Probe(right)) / 2);
    }

    private readonly record struct Point(double X, double Y);
}
