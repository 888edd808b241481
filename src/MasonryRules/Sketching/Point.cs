namespace MasonryRules.Sketching;

/// <summary>A place or a step in a plane, with x to the right and y upwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    /// <summary>The same direction with a length of one. A step of no length gives the x axis.</summary>
    public Point Unit => Length > 0 ? new(X / Length, Y / Length) : new(1, 0);

    /// <summary>Turned a quarter anticlockwise.</summary>
    public Point Normal => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator -(Point a) => new(-a.X, -a.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public static Point AtAngle(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    public Point Towards(Point other, double share) => this + ((other - this) * share);
}
