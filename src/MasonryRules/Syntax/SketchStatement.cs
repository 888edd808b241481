using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>
/// One view of a provision, from <c>sketch</c> to its <c>end</c>. It is no <see cref="Declaration"/> and stands outside the
/// provision's body, so nothing that walks the rules meets it.
/// </summary>
internal sealed record SketchStatement(NameExpr Id, Phrase? Title, IReadOnlyList<SketchLine> Lines) : Statement
{
    /// <summary>Whether it comes from an amended edition. What no longer checks in it is then dropped, and is no error.</summary>
    public bool IsInherited { get; init; }
}

internal abstract record SketchLine
{
    public Span Span { get; init; } = Span.None;
}

/// <summary>A <c>let</c>, which the lines below it in the same block can read.</summary>
internal sealed record HelperLine(NameExpr Id, TypeSyntax? Type, Expr Value) : SketchLine;

/// <summary><c>for</c> an item in a list, or with no <paramref name="Item"/>, <c>if</c> a condition holds.</summary>
internal sealed record GroupLine(NameExpr? Item, Expr Subject, IReadOnlyList<SketchLine> Lines) : SketchLine;

internal sealed record ShapeLine(ShapeKind Kind) : SketchLine
{
    public IReadOnlyList<PointSyntax> Points { get; init; } = [];

    public ShapeWords Words { get; init; }

    public Expr? Diameter { get; init; }

    /// <summary>How many rows out it stands, from 1.</summary>
    public int Tier { get; init; } = 1;

    public Phrase? Text { get; init; }

    public IReadOnlyList<ShownSyntax> Shown { get; init; } = [];

    public Expr? When { get; init; }
}

internal sealed record PointSyntax(Expr X, Expr Y);

/// <summary>A value in a caption. <paramref name="Symbol"/> is what follows <c>as</c>.</summary>
internal sealed record ShownSyntax(Expr Value, Phrase? Symbol);
