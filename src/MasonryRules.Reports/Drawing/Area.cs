using MasonryRules.Sketching;

namespace MasonryRules.Reports.Drawing;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Area(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Point Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public Point[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    public static Area Around(params IEnumerable<Point> points)
    {
        var (left, bottom, right, top) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach (var (x, y) in points)
        {
            (left, bottom, right, top) = (Math.Min(left, x), Math.Min(bottom, y), Math.Max(right, x), Math.Max(top, y));
        }

        return new(left, bottom, right, top);
    }

    public Area Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    /// <summary>The square millimetres that it has in common with another.</summary>
    public double Overlap(Area other) =>
        Math.Max(0, Math.Min(Right, other.Right) - Math.Max(Left, other.Left))
        * Math.Max(0, Math.Min(Top, other.Top) - Math.Max(Bottom, other.Bottom));

    /// <summary>How much of a straight line lies inside it.</summary>
    public double LengthOf(Point from, Point to) =>
        Crossing(from, to) is var (enter, leave) ? (leave - enter) * (to - from).Length : 0;

    /// <summary>The shares of a straight line at which it enters and leaves. Null if it stays outside.</summary>
    public (double Enter, double Leave)? Crossing(Point from, Point to)
    {
        var (enter, leave) = (0.0, 1.0);
        return Clip(from.X, to.X, Left, Right, ref enter, ref leave) && Clip(from.Y, to.Y, Bottom, Top, ref enter, ref leave)
            ? (enter, leave)
            : null;
    }

    private static bool Clip(double from, double to, double low, double high, ref double enter, ref double leave)
    {
        if (Math.Max(from, to) < low || Math.Min(from, to) > high)
        {
            return false;
        }

        if (from != to)
        {
            var (one, other) = ((low - from) / (to - from), (high - from) / (to - from));
            enter = Math.Max(enter, Math.Min(one, other));
            leave = Math.Min(leave, Math.Max(one, other));
        }

        return enter < leave;
    }
}
