using static MasonryRules.Syntax.ShapeWords;

namespace MasonryRules.Syntax;

/// <summary>What one kind of shape takes.</summary>
/// <param name="Kind">The shape.</param>
/// <param name="LeastPoints">The fewest points that place it.</param>
/// <param name="MostPoints">The most.</param>
/// <param name="Choices">Sets of words, of each of which it takes one at most.</param>
/// <param name="Sample">A whole line, for an error's fix.</param>
internal sealed record ShapeForm(
    ShapeKind Kind,
    int LeastPoints,
    int MostPoints,
    IReadOnlyList<ShapeWords> Choices,
    string Sample
)
{
    public const ShapeWords Materials = Masonry | Bricks | Concrete | Soil | Steel | Shade | Blank;

    private const ShapeWords Weights = Thin | Heavy;
    private const ShapeWords Sides = Above | Below | Left | Right;
    private const ShapeWords Directions = Up | Down | Left | Right;
    private const ShapeWords Restraints = Pinned | Roller | Fixed;
    private const ShapeWords Turns = Clockwise | Anticlockwise;
    private const int Many = Limits.SketchPoints;

    public static readonly IReadOnlyList<ShapeForm> All =
    [
        new(ShapeKind.Rectangle, 2, 2, [Materials, Weights, Dashed], "rectangle from (0, 0) to (t, h) masonry"),
        new(ShapeKind.Polygon, 3, Many, [Materials, Weights, Dashed], "polygon from (0, 0) to (b, 0) to (0, h) concrete"),
        new(ShapeKind.Circle, 1, 1, [Materials, Weights, Dashed], "circle at (0, 0) diameter d") { Parts = ["diameter"] },
        new(ShapeKind.Line, 2, Many, [Weights, Dashed, Arrow], "line from (0, 0) to (0, h) dashed"),
        new(ShapeKind.Dot, 1, 1, [], "dot at (0, 0)") { Parts = ["diameter"] },
        new(ShapeKind.Support, 1, 2, [Restraints, Sides], "support pinned at (0, 0) below") { Needs = Restraints },
        new(ShapeKind.Load, 1, 2, [Directions, Away, Triangular], "load down at (0, h) showing P")
        {
            Needs = Directions,
            Parts = ["showing", "tier"],
        },
        new(ShapeKind.Moment, 1, 1, [Turns], "moment clockwise at (0, h) showing M") { Needs = Turns, Parts = ["showing"] },
        new(ShapeKind.Dimension, 2, 2, [Sides, Aligned], "dimension from (0, 0) to (t, 0) below showing t")
        {
            Parts = ["showing", "tier"],
        },
        new(ShapeKind.Label, 1, 1, [Sides, Leader], "label at (0, h) above \"A\"") { Parts = ["showing"] },
    ];

    private static readonly Dictionary<string, ShapeWords> WordsByName = Enum.GetValues<ShapeWords>()
        .Where(word => word != None)
        .ToDictionary(word => word.ToString().ToLowerInvariant());

    public string Name { get; } = Kind.ToString().ToLowerInvariant();

    /// <summary>The set of words of which it must have one, if there is such a set.</summary>
    public ShapeWords Needs { get; private init; }

    /// <summary>The words that it takes with something after them. One that takes <c>showing</c> takes a text too.</summary>
    public IReadOnlyList<string> Parts { get; private init; } = [];

    /// <summary>Every word that it takes, besides those of its place.</summary>
    public IReadOnlyList<string> Words => [.. Choices.SelectMany(NamesOf), .. Parts];

    public static ShapeForm? Find(string name) => All.FirstOrDefault(form => form.Name == name);

    public static ShapeWords WordNamed(string name) => WordsByName.GetValueOrDefault(name);

    public static IEnumerable<string> NamesOf(ShapeWords words) =>
        WordsByName.Where(word => words.HasFlag(word.Value)).Select(word => word.Key);
}
