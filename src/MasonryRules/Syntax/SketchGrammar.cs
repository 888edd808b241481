using Sprache;
using static MasonryRules.Syntax.ExpressionGrammar;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>A part of a shape's line: the token that opens it, and what it adds to the shape.</summary>
internal sealed record ShapePart(Token Word, Func<ShapeLine, ShapeLine> AddTo);

/// <summary>The grammar of the lines of a sketch, each after its first word. A shape's parts come in any order.</summary>
internal static class SketchGrammar
{
    public static readonly Parser<SketchStatement> Head =
        from name in Identifier
        from title in StatementGrammar.TranslatedText.OrNull()
        select new SketchStatement(name, title, []);

    public static readonly Parser<SketchLine> Helper =
        from name in Identifier
        from type in TypeGrammar.OptionalAnnotation
        from sign in Must("=")
        from value in Expression
        select new HelperLine(name, type, value);

    public static readonly Parser<SketchLine> For =
        from item in Identifier
        from word in Must("in")
        from list in Expression
        select new GroupLine(item, list, []);

    public static readonly Parser<SketchLine> If = Expression.Select(condition => new GroupLine(null, condition, []));

    private static readonly Parser<PointSyntax> Point =
        from open in Must("(")
        from x in Expression
        from comma in Must(",")
        from y in Expression
        from close in Must(")")
        select new PointSyntax(x, y);

    private static readonly Parser<ShownSyntax> Shown =
        from value in Expression
        from symbol in Maybe("as").Then(_ => StatementGrammar.TranslatedText).OrNull()
        select new ShownSyntax(value, symbol);

    private static readonly Parser<Token> Tier = Matching(
        token => token is { Kind: TokenKind.Number, Unit: null, Text: [>= '1' and <= '9'] },
        Expectation.Tier
    );

    private static readonly Parser<ShapePart> Text = input =>
        StatementGrammar.TranslatedText.Select(text => new ShapePart(
            ((TokenInput)input).Next!,
            shape => shape with { Text = text }
        ))(input);

    public static readonly Parser<IEnumerable<ShapePart>> Parts = Kind(TokenKind.Name)
        .Or(Maybe("when"))
        .Then(After)
        .Or(input => ((TokenInput)input).Next?.Kind == TokenKind.Text ? Text(input) : Result.Failure<ShapePart>(input, "", []))
        .Many();

    private static Parser<ShapePart> After(Token word)
    {
        Parser<ShapePart> Part<T>(Parser<T> parser, Func<ShapeLine, T, ShapeLine> add) =>
            parser.Select(read => new ShapePart(word, shape => add(shape, read)));

        return word.Text switch
        {
            "at" => Part(Point, (shape, point) => shape with { Points = [point] }),
            "from" => Part(Point.Separated(Maybe("to")), (shape, points) => shape with { Points = points }),
            "showing" => Part(Shown.Separated(Maybe(",")), (shape, shown) => shape with { Shown = shown }),
            "diameter" => Part(Expression, (shape, diameter) => shape with { Diameter = diameter }),
            "tier" => Part(Tier, (shape, tier) => shape with { Tier = tier.Text[0] - '0' }),
            "when" => Part(Expression, (shape, condition) => shape with { When = condition }),
            _ => Parse.Return(new ShapePart(word, shape => shape with { Words = shape.Words | ShapeForm.WordNamed(word.Text) })),
        };
    }
}
