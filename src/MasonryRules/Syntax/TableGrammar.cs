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

    /// <summary>The second alternative never matches, but says that a number was wanted.</summary>
    private static readonly Parser<NumberExpr> BandEnd = SignedNumber.Or(
        Matching(_ => false, Expectation.Number).Then(_ => Number)
    );

    private static readonly Parser<CellSyntax> Interval =
        from open in OneOf("[", "(")
        from low in BandEnd
        from comma in Must(",")
        from high in Maybe("∞").Select(NumberExpr? (_) => null).Or(BandEnd)
        from close in Must("]").Or(Must(")"))
        select new BandCell(low, open.Is("["), high, close.Is("]"), open.Span.To(close.Span));

    /// <summary>A band with one end, such as <c>&lt;= 300</c>.</summary>
    private static readonly Parser<CellSyntax> OpenBand =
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
        .Or(Maybe("∞").Select(sign => new InfinityCell(sign.Span)))
        .Or(Interval)
        .Or(OpenBand)
        .Or(OneOf("-", ":").AtLeastOnce().Spanned((_, span) => new EmptyCell(span)));

    /// <summary>A bar opens a cell. The bar that closes a row is read as one more, empty cell, which is then dropped.</summary>
    private static readonly Parser<RowSyntax> Row = (
        from cells in Maybe("|").Then(bar => Cell.OrNull().Select(cell => cell ?? new EmptyCell(bar.Span))).AtLeastOnce()
        from end in Kind(TokenKind.RowEnd, Expectation.OfToken("|"))
        select cells.ToList()
    ).Spanned((cells, span) => new RowSyntax(cells[^1].Span.Text == "|" ? cells[..^1] : cells, span));

    private static readonly Parser<KeySyntax> Key =
        from name in Name
        from type in TypeGrammar.Annotation
        from kind in OneOf("linear", "band").OrNull()
        select new KeySyntax(Named(name), type, KindOf(kind), name.Naming);

    /// <summary>What follows the word <c>table</c>. A row with nothing but dashes is only a ruled line.</summary>
    public static readonly Parser<Statement> Table =
        from name in Identifier
        from open in Must("(")
        from keys in Key.Separated(Maybe(","))
        from close in Must(")")
        from result in TypeGrammar.Annotation
        from rows in Row.Many()
        select new TableStatement(name, keys, result, [.. rows.Where(row => !row.Cells.All(cell => cell is EmptyCell))]);

    private static KeyKind KindOf(Token? word) =>
        word?.Text switch
        {
            "linear" => KeyKind.Linear,
            "band" => KeyKind.Band,
            _ => KeyKind.Exact,
        };
}
