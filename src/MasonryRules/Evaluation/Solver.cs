using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>The two bounded iterations, on a function that may have no value, with a record of every round.</summary>
internal sealed class Solver(Func<double, Value> function)
{
    private const double Tolerance = 1e-10;

    private readonly List<Round> rounds = [];

    public IReadOnlyList<Round> Rounds => rounds;

    public Value Fixpoint(double start)
    {
        var (x, peak) = (start, Math.Abs(start));
        while (rounds.Count < Limits.Iterations)
        {
            if (Try(x) is not NumberValue next)
            {
                return ReferenceEquals(rounds[^1].Outcome, Reasons.TooLarge) ? Reasons.Diverges : rounds[^1].Outcome;
            }

            if (Numbers.Same(x, next.Si, Tolerance))
            {
                return new NumberValue(next.Si);
            }

            // No relative tolerance is ever met on the way to zero, so once there, try zero itself.
            peak = Math.Max(peak, Math.Abs(next.Si));
            x = Math.Abs(next.Si) < peak * 1e-16 && function(0) is NumberValue { Si: 0 } ? 0 : next.Si;
        }

        return Reasons.NoConvergence;
    }

    public Value Root(double one, double other)
    {
        var (low, high) = (Math.Min(one, other), Math.Max(one, other));
        var (first, second) = (Try(low), Try(high));
        if (first is not NumberValue { Si: var atLow } || second is not NumberValue { Si: var atHigh })
        {
            return first is NumberValue { Si: 0 } ? new NumberValue(low)
                : second is NumberValue { Si: 0 } ? new NumberValue(high)
                : first as NoValue ?? second;
        }

        return Math.Sign(atLow) * Math.Sign(atHigh) < 0 ? Narrow(new(low, atLow), new(high, atHigh))
            : IsRoot(new(low, atLow), high - low) ? new NumberValue(low)
            : IsRoot(new(high, atHigh), low - high) ? new NumberValue(high)
            : Reasons.NoSignChange;
    }

    private Value Try(double x)
    {
        rounds.Add(new(new NumberValue(x), function(x)));
        return rounds[^1].Outcome;
    }

    /// <summary>An end is a root when what is left there is negligible beside what the formula gives nearby.</summary>
    private bool IsRoot(Point end, double inward)
    {
        var reach = Math.CopySign(end.X == 0 ? inward : Math.Min(Math.Abs(end.X), Math.Abs(inward)), inward);
        return end.Y == 0
            || (
                function(end.X + (Tolerance * (end.X == 0 ? reach : Math.CopySign(end.X, inward)))) is NumberValue near
                && Math.Abs(end.Y) <= Math.Abs(near.Si - end.Y)
            )
            || (end.X != 0 && function(end.X + reach) is NumberValue far && Math.Abs(end.Y) <= Tolerance * Math.Abs(far.Si));
    }

    /// <summary>False position with the Illinois weighting, and a halving whenever three rounds have not done as much.</summary>
    private Value Narrow(Point a, Point b)
    {
        var (weightA, weightB, lastSide, earlierWidth) = (a.Y, b.Y, 0, double.PositiveInfinity);
        var floor = (b.X - a.X) * 1e-30;
        while (rounds.Count < Limits.Iterations)
        {
            var (width, tolerance) = (b.X - a.X, Tolerance * Math.Min(Math.Abs(a.X), Math.Abs(b.X)));
            if (width <= Math.Max(tolerance, floor))
            {
                return IsJump(a, b)
                    ? Reasons.Jump
                    : new NumberValue(
                        a.X < 0 && b.X > 0 ? 0
                        : Math.Abs(a.Y) <= Math.Abs(b.Y) ? a.X
                        : b.X
                    );
            }

            var reviews = rounds.Count % 3 == 0;
            var share = reviews && width > earlierWidth / 2 ? 0.5 : weightA / (weightA - weightB);
            earlierWidth = reviews ? width : earlierWidth;
            var x = a.X + Math.Clamp(width * share, tolerance / 2, width - (tolerance / 2));
            switch (Try(x))
            {
                case NumberValue { Si: 0 }:
                    return new NumberValue(x);
                case NumberValue { Si: var y } when (y < 0) == (a.Y < 0):
                    (a, weightA, weightB, lastSide) = (new(x, y), y, lastSide < 0 ? weightB / 2 : weightB, -1);
                    break;
                case NumberValue { Si: var y }:
                    (b, weightB, weightA, lastSide) = (new(x, y), y, lastSide > 0 ? weightA / 2 : weightA, 1);
                    break;
                case var lack:
                    return lack;
            }
        }

        return Reasons.NoConvergence;
    }

    /// <summary>
    /// Across a true root the formula's values close in as the range does. Across a step or a pole they do not, which
    /// shows on comparing the last range with one a thousand times as wide.
    /// </summary>
    private bool IsJump(Point a, Point b)
    {
        var (margin, gap) = ((b.X - a.X) * 500, Math.Abs(b.Y - a.Y));
        var (low, high) = (((NumberValue)rounds[0].Trial).Si, ((NumberValue)rounds[1].Trial).Si);
        var (left, right) = (Math.Max(low, a.X - margin), Math.Min(high, b.X + margin));
        return right - left > margin
            && (
                function(left) is not NumberValue before
                || function(right) is not NumberValue after
                || gap > Math.Abs(after.Si - before.Si) / 2
            );
    }

    private sealed record Point(double X, double Y);
}
