using Sprache;
using static MasonryRules.Syntax.ExpressionGrammar;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>The grammar of what follows a colon. A unit is only delimited here; the checker reads it.</summary>
internal static class TypeGrammar
{
    public static readonly Parser<TypeSyntax> Annotation = Must(":").Then(_ => Recursive(() => Type!));

    public static readonly Parser<TypeSyntax?> OptionalAnnotation = Maybe(":").Then(_ => Recursive(() => Type!)).OrNull();

    /// <summary><c>helps</c>, <c>harms</c> or nothing.</summary>
    public static readonly Parser<Token?> TrendWord = Trailing("helps").Or(Trailing("harms")).OrNull();

    private static readonly Parser<Expr> Optional = Trailing("optional").Select(word => new NotGivenExpr { Span = word.Span });

    private static readonly Parser<FlattersSyntax> Flatters =
        from word in Trailing("flatters")
        from other in Trailing("try").Then(_ => Expression).OrNull()
        select new FlattersSyntax(other, word.Span);

    private static readonly Parser<UsualSyntax> Usual =
        from word in Trailing("usual")
        from low in Sum
        from to in Must("to")
        from high in Sum
        select new UsualSyntax(low, high);

    /// <summary>
    /// <c>name : type = default flatters where condition usual low to high helps</c>, for an input or a record's field.
    /// </summary>
    public static readonly Parser<InputStatement> Input = (
        from name in Name
        from type in Annotation
        from fallback in Maybe("=").Then(_ => Expression).Or(Optional).OrNull()
        from flatters in Flatters.OrNull()
        from condition in Maybe("where").Then(_ => Expression).OrNull()
        from usual in Usual.OrNull()
        from trend in TrendWord
        select new InputStatement(Named(name), type, fallback, condition)
        {
            Description = name.Description,
            Naming = name.Naming,
            Flatters = flatters,
            Usual = usual,
            Trend = TrendOf(trend),
        }
    ).Spanned((input, span) => input with { Span = span });

    private static readonly Parser<string> UnitAtom =
        from minus in Maybe("-").OrNull()
        from atom in Maybe("(")
            .Then(_ => Recursive(() => UnitText!))
            .Then(inner => Must(")").Return($"({inner})"))
            .Or(
                Matching(
                        token => token.Kind is TokenKind.Name or TokenKind.Number && token.Unit is null || token.Is("%"),
                        Expectation.UnitOrType
                    )
                    .Select(token => token.Text)
            )
        select minus?.Text + atom;

    private static readonly Parser<string> UnitText =
        from first in UnitAtom
        from rest in OneOf("*", "/", "^").Then(sign => UnitAtom.Select(atom => sign.Text + atom)).Many()
        select first + string.Concat(rest);

    private static readonly Parser<TypeSyntax> Type =
        from item in Input
            .Braced()
            .Spanned(TypeSyntax (fields, span) => new RecordTypeSyntax(fields, span))
            .Or(UnitText.Spanned(TypeSyntax (text, span) => new NamedTypeSyntax(text, span)))
        from lists in Maybe("list").Many()
        select lists.Aggregate(item, (type, word) => new ListTypeSyntax(type, type.Span.To(word.Span)));

    public static Trend TrendOf(Token? word) =>
        word?.Text switch
        {
            "helps" => Trend.Helps,
            "harms" => Trend.Harms,
            _ => Trend.Unstated,
        };
}
