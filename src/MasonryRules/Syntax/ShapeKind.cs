namespace MasonryRules.Syntax;

/// <summary>What a sketch can draw. A rule file writes each in lower case.</summary>
internal enum ShapeKind
{
    Rectangle,
    Polygon,
    Circle,
    Line,
    Dot,
    Support,
    Load,
    Moment,
    Dimension,
    Label,
}

/// <summary>The words that say how a shape is drawn. A rule file writes each in lower case.</summary>
[Flags]
internal enum ShapeWords
{
    None = 0,
    Masonry = 1 << 0,
    Bricks = 1 << 1,
    Concrete = 1 << 2,
    Soil = 1 << 3,
    Steel = 1 << 4,
    Shade = 1 << 5,
    Blank = 1 << 6,
    Dashed = 1 << 7,
    Thin = 1 << 8,
    Heavy = 1 << 9,
    Arrow = 1 << 10,
    Pinned = 1 << 11,
    Roller = 1 << 12,
    Fixed = 1 << 13,
    Above = 1 << 14,
    Below = 1 << 15,
    Up = 1 << 16,
    Down = 1 << 17,
    Left = 1 << 18,
    Right = 1 << 19,
    Away = 1 << 20,
    Triangular = 1 << 21,
    Clockwise = 1 << 22,
    Anticlockwise = 1 << 23,
    Aligned = 1 << 24,
    Leader = 1 << 25,
}
