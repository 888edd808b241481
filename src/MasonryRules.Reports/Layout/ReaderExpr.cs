using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Layout;

/// <summary>
/// A value under its reader's symbol. Like the other forms here, it stands only in <see cref="Maths.ForReader"/>.
/// </summary>
internal sealed record SymbolExpr(ReaderSymbol Symbol, Target? Link = null) : Expr;

/// <summary>Words inside a formula.</summary>
internal sealed record WordsExpr(string Text) : Expr;

/// <summary>The sum of a list's items, written with Σ.</summary>
internal sealed record SigmaExpr(Expr Item) : Expr;

/// <summary>A unit by itself, as a column's heading has it.</summary>
internal sealed record UnitExpr(string Unit) : Expr;
