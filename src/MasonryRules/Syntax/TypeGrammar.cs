using Sprache;
using static MasonryRules.Syntax.ExpressionGrammar;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>The grammar of what follows a colon. A unit is only delimited here; the checker reads it.</summary>
internal static class TypeGrammar
{
    public static readonly Parser<TypeSyntax> Annotation = Must(":").Then(_ => Recursive(() => Type!));

    public static readonly Parser<TypeSyntax?> OptionalAnnotation = Maybe(":").Then(_ => Recursive(() => Type!)).OrNull();

    /// <summary><c>name : type = default where condition</c>, for an input or a record's field.</summary>
    public static readonly Parser<InputStatement> Input = (
        from name in Name
        from type in Annotation
        from fallback in Maybe("=").Then(_ => Expression).OrNull()
        from condition in Maybe("where").Then(_ => Expression).OrNull()
        select new InputStatement(Named(name), type, fallback, condition) { Description = name.Description }
    ).Spanned((input, span) => input with { Span = span });

    private static readonly Parser<string> UnitAtom =
        from minus in Maybe("-").OrNull()
        from atom in Maybe("(")
            .Then(_ => Recursive(() => UnitText!))
            .Then(inner => Must(")").Return($"({inner})"))
            .Or(
                Matching(
                        token => token.Kind is TokenKind.Name or TokenKind.Number && token.Unit is null || token.Is("%"),
                        "a unit or a type"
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
}
