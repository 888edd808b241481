using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>A checked sketch. Its helpers and the items of its loops are read as <see cref="LocalRef"/>s.</summary>
internal sealed record Sketch(SketchStatement Syntax, IReadOnlyList<SketchPart> Parts);

internal abstract record SketchPart;

internal sealed record SketchHelper(string Name, RuleType Type, Bound Value) : SketchPart;

/// <summary>Parts to repeat for each item of a list, or with no <paramref name="Item"/>, to draw if a condition holds.</summary>
internal sealed record SketchGroup(string? Item, Bound Subject, IReadOnlyList<SketchPart> Parts) : SketchPart;

/// <summary><paramref name="Coordinates"/> has the x and then the y of each point.</summary>
internal sealed record SketchShape(
    ShapeLine Syntax,
    IReadOnlyList<Bound> Coordinates,
    Bound? Diameter,
    IReadOnlyList<Bound> Shown,
    Bound? When
) : SketchPart;
