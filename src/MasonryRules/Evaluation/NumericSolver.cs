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

    /// <summary>A fixpoint's trial counts as near zero at this share of the largest so far.</summary>
    private const double NegligibleBesidePeak = 1e-16;

    /// <summary>Around zero no relative tolerance is met, so a root's range stops at this share of its first width.</summary>
    private const double NarrowestShare = 1e-30;

    /// <summary>How often a root's range is halved, unless false position has done as much in those rounds.</summary>
    private const int RoundsPerHalving = 3;

    /// <summary>How many widths of the last range the test for a jump looks to each side.</summary>
    private const double JumpMargin = 500;

    private int rounds;

    /// <summary>Set when the answer is NaN.</summary>
    public IterationFailure Failure { get; private set; }

    public double Fixpoint(double start)
    {
        var x = start;
        var peak = Math.Abs(start);
        while (rounds < Limits.Iterations)
        {
            var next = Try(x);
            if (double.IsNaN(next))
            {
                return Stop(IterationFailure.NoValue);
            }

            if (Numbers.Same(x, next, Tolerance))
            {
                return next;
            }

            // No relative tolerance is ever met on the way to zero, so once there, try zero itself.
            peak = Math.Max(peak, Math.Abs(next));
            x = Math.Abs(next) < peak * NegligibleBesidePeak && Probe(0) == 0 ? 0 : next;
        }

        return Stop(IterationFailure.NoConvergence);
    }

    public double Root(double one, double other)
    {
        var low = Math.Min(one, other);
        var high = Math.Max(one, other);
        var atLow = Try(low);
        var atHigh = Try(high);
        if (double.IsNaN(atLow) || double.IsNaN(atHigh))
        {
            // The other end may still be an exact root.
            return atLow == 0 ? low
                : atHigh == 0 ? high
                : Stop(IterationFailure.NoValue);
        }

        if (Math.Sign(atLow) * Math.Sign(atHigh) < 0)
        {
            return Narrow(new(low, atLow), new(high, atHigh));
        }

        if (IsRoot(new(low, atLow), high - low))
        {
            return low;
        }

        return IsRoot(new(high, atHigh), low - high) ? high : Stop(IterationFailure.NoSignChange);
    }

    private double Stop(IterationFailure why)
    {
        Failure = why;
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
        if (end.Y == 0)
        {
            return true;
        }

        // Whether a step of one tolerance inwards changes the formula by as much as is left.
        var reach = Math.CopySign(end.X == 0 ? inward : Math.Min(Math.Abs(end.X), Math.Abs(inward)), inward);
        var smallStep = Tolerance * (end.X == 0 ? reach : Math.CopySign(end.X, inward));
        if (Math.Abs(end.Y) <= Math.Abs(Probe(end.X + smallStep) - end.Y))
        {
            return true;
        }

        return end.X != 0 && Math.Abs(end.Y) <= Tolerance * Math.Abs(Probe(end.X + reach));
    }

    /// <summary>
    /// Closes in on a change of sign, by false position with the Illinois weighting, and by halving if that is slow.
    /// </summary>
    private double Narrow(Point a, Point b)
    {
        var low = a.X;
        var high = b.X;
        var weightA = a.Y;
        var weightB = b.Y;
        var aMovedLast = false;
        var bMovedLast = false;
        var earlierWidth = double.PositiveInfinity;
        while (rounds < Limits.Iterations)
        {
            var width = b.X - a.X;
            var tolerance = Tolerance * Math.Min(Math.Abs(a.X), Math.Abs(b.X));
            if (width <= Math.Max(tolerance, (high - low) * NarrowestShare))
            {
                return IsJump(a, b, low, high) ? Stop(IterationFailure.Jump) : BestOf(a, b);
            }

            var share = weightA / (weightA - weightB);
            if (rounds % RoundsPerHalving == 0)
            {
                share = width > earlierWidth / 2 ? 0.5 : share;
                earlierWidth = width;
            }

            var x = a.X + Math.Clamp(width * share, tolerance / 2, width - (tolerance / 2));
            var y = Try(x);
            if (y == 0)
            {
                return x;
            }

            if (double.IsNaN(y))
            {
                return Stop(IterationFailure.NoValue);
            }

            // The end with the same sign moves. If it also moved last time, the other end's weight is halved.
            var movesA = (y < 0) == (a.Y < 0);
            if (movesA)
            {
                a = new(x, y);
                weightA = y;
                weightB = aMovedLast ? weightB / 2 : weightB;
            }
            else
            {
                b = new(x, y);
                weightB = y;
                weightA = bMovedLast ? weightA / 2 : weightA;
            }

            aMovedLast = movesA;
            bMovedLast = !movesA;
        }

        return Stop(IterationFailure.NoConvergence);
    }

    /// <summary>The root in a range that is narrow enough: zero if it lies within, or else the better end.</summary>
    private static double BestOf(Point a, Point b)
    {
        if (a.X < 0 && b.X > 0)
        {
            return 0;
        }

        return Math.Abs(a.Y) <= Math.Abs(b.Y) ? a.X : b.X;
    }

    /// <summary>
    /// Across a true root the formula's values close in as the range does. Across a step or a pole they do not, which
    /// shows on comparing the last range with one a thousand times as wide.
    /// </summary>
    private readonly bool IsJump(Point a, Point b, double low, double high)
    {
        var margin = (b.X - a.X) * JumpMargin;
        var gap = Math.Abs(b.Y - a.Y);
        var left = Math.Max(low, a.X - margin);
        var right = Math.Min(high, b.X + margin);

        // Written with a negation, so that a probe with no value counts as a jump.
        return right - left > margin && !(gap <= Math.Abs(Probe(left) - Probe(right)) / 2);
    }

    private readonly record struct Point(double X, double Y);
}
