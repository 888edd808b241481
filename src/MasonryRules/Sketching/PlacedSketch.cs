using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Sketching;

/// <summary>
/// A sketch with one case's sizes. <paramref name="Failure"/> says why some of its shapes are missing, or all of them.
/// </summary>
internal sealed record PlacedSketch(SketchStatement Syntax, IReadOnlyList<PlacedShape> Shapes, Phrase? Failure);

/// <summary>A shape, with its points and its diameter in metres.</summary>
internal sealed record PlacedShape(
    ShapeLine Syntax,
    IReadOnlyList<Point> Points,
    double Diameter,
    IReadOnlyList<ShownValue> Shown
)
{
    public ShapeKind Kind => Syntax.Kind;

    public bool Has(ShapeWords word) => (Syntax.Words & word) != 0;
}

/// <summary>A value in a caption.</summary>
/// <param name="Value">It may be a <see cref="NoValue"/>, in a case that is out of scope.</param>
/// <param name="Type">Its type.</param>
/// <param name="Symbol">The symbol that the sketch gives it, if it gives one.</param>
/// <param name="Source">What it is, when it is an input, a step or a part of one and no other formula.</param>
/// <param name="Inputs">The paths of the inputs that it reads directly.</param>
internal sealed record ShownValue(Value Value, RuleType Type, Phrase? Symbol, ValueSource? Source, IReadOnlyList<string> Inputs);

/// <summary>An input, a step or a constant, or a part of one.</summary>
/// <param name="Path">Such as <c>storeys[2].q_left</c>.</param>
/// <param name="Rule">What declares its last name. A record that has no declared type gives its fields none.</param>
/// <param name="Name">That name.</param>
/// <param name="IsInput">Whether its first name is an input's.</param>
internal sealed record ValueSource(string Path, Declaration? Rule, string Name, bool IsInput)
{
    /// <summary>The positions in its path, from 1.</summary>
    public IReadOnlyList<int> Items { get; init; } = [];

    public bool IsField { get; init; }

    public ValueSource Item(int offset) => this with { Path = Paths.Item(Path, offset), Items = [.. Items, offset + 1] };
}
