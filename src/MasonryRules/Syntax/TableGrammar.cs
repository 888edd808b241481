using Sprache;
using static MasonryRules.Syntax.ExpressionGrammar;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>The grammar of a table: its keys, its result, and its rows.</summary>
internal static class TableGrammar
{
    private static readonly Parser<NumberExpr> SignedNumber = (
        from minus in Maybe("-").OrNull()
        from number in Number
        select number with
        {
            Digits = minus?.Text + number.Digits,
        }
    ).Spanned((number, span) => number with { Span = span });

    private static readonly Parser<NumberExpr> BandEnd = SignedNumber.Or(Matching(_ => false, Expectation.Number).Then(_ => Number));

    private static readonly Parser<CellSyntax> Interval =
        from open in OneOf("[", "(")
        from low in BandEnd
        from comma in Must(",")
        from high in BandEnd
        from close in Must("]").Or(Must(")"))
        select new BandCell(low, open.Is("["), high, close.Is("]"), open.Span.To(close.Span));

    private static readonly Parser<CellSyntax> HalfLine =
        from sign in OneOf("<", "<=", ">", ">=")
        from end in BandEnd
        select sign.Text[0] == '<'
            ? new BandCell(null, false, end, sign.Is("<="), sign.Span.To(end.Span))
            : new BandCell(end, sign.Is(">="), null, false, sign.Span.To(end.Span));

    private static readonly Parser<CellSyntax> Cell = SignedNumber
        .Select(CellSyntax (number) => new NumberCell(number, number.Span))
        .Or(
            Matching(token => token.Kind == TokenKind.Name || token.Is("true") || token.Is("false"))
                .Select(token => new NameCell(token.Text, token.Span))
        )
        .Or(Interval)
        .Or(HalfLine)
        .Or(OneOf("-", ":").AtLeastOnce().Spanned((_, span) => new EmptyCell(span)));

    private static readonly Parser<RowSyntax> Row = (
        from cells in Maybe("|").Then(bar => Cell.OrNull().Select(cell => cell ?? new EmptyCell(bar.Span))).AtLeastOnce()
        from end in Kind(TokenKind.RowEnd, Expectation.OfToken("|"))
        select cells.ToList()
    ).Spanned((cells, span) => new RowSyntax(cells[^1].Span.Text == "|" ? cells[..^1] : cells, span));

    private static readonly Parser<KeySyntax> Key =
        from name in Identifier
        from type in TypeGrammar.Annotation
        from kind in OneOf("linear", "band").OrNull()
        select new KeySyntax(
            name,
            type,
            kind is null ? KeyKind.Exact
                : kind.Is("linear") ? KeyKind.Linear
                : KeyKind.Band
        );

    /// <summary>What follows the word <c>table</c>. A row with nothing but dashes is only a ruled line.</summary>
    public static readonly Parser<Statement> Table =
        from name in Identifier
        from open in Must("(")
        from keys in Key.Separated(Maybe(","))
        from close in Must(")")
        from result in TypeGrammar.Annotation
        from rows in Row.Many()
        select new TableStatement(name, keys, result, [.. rows.Where(row => !row.Cells.All(cell => cell is EmptyCell))]);
}
