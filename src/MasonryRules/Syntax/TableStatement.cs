using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>A table as written. Its first row is the heading.</summary>
internal sealed record TableStatement(
    NameExpr Id,
    IReadOnlyList<KeySyntax> Keys,
    TypeSyntax Result,
    IReadOnlyList<RowSyntax> Rows
) : Declaration(Id);

/// <summary>How a key finds its row: by an equal value, by interpolation, or by the range that holds it.</summary>
internal enum KeyKind
{
    Exact,
    Linear,
    Band,
}

internal sealed record KeySyntax(NameExpr Id, TypeSyntax Type, KeyKind Kind, Naming Naming);

internal sealed record RowSyntax(IReadOnlyList<CellSyntax> Cells, Span Span);

internal abstract record CellSyntax(Span Span);

internal sealed record EmptyCell(Span Span) : CellSyntax(Span);

internal sealed record NameCell(string Name, Span Span) : CellSyntax(Span);

internal sealed record NumberCell(NumberExpr Number, Span Span) : CellSyntax(Span);

internal sealed record InfinityCell(Span Span) : CellSyntax(Span);

/// <summary>A range. An end that is null is unbounded; one that is closed belongs to the range.</summary>
internal sealed record BandCell(NumberExpr? Low, bool LowClosed, NumberExpr? High, bool HighClosed, Span Span) : CellSyntax(Span);
