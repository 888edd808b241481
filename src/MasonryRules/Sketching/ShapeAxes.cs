using MasonryRules.Syntax;

namespace MasonryRules.Sketching;

/// <summary>What a shape's words for sides and directions mean.</summary>
internal static class ShapeAxes
{
    /// <summary>A step of length one. Null when the shape names no side or direction.</summary>
    public static Point? Direction(ShapeWords words) =>
        (words & (ShapeWords.Above | ShapeWords.Up)) != 0 ? new(0, 1)
        : (words & (ShapeWords.Below | ShapeWords.Down)) != 0 ? new(0, -1)
        : words.HasFlag(ShapeWords.Left) ? new(-1, 0)
        : words.HasFlag(ShapeWords.Right) ? new(1, 0)
        : null;

    /// <summary>The side that a shape along a step names, or else the left of an upright one and below any other.</summary>
    public static Point Side(ShapeWords words, Point step) =>
        Direction(words) ?? (Math.Abs(step.Y) > Math.Abs(step.X) ? new(-1, 0) : new(0, -1));

    public static bool MeasuresHeight(ShapeWords words, Point step) => Side(words, step).Y == 0;
}
