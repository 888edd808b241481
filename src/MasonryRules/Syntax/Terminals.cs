using MasonryRules.Diagnostics;
using Sprache;

namespace MasonryRules.Syntax;

/// <summary>The Sprache parsers for single tokens, from which the grammars are built.</summary>
/// <remarks>
/// The grammars use Many and Optional, never XMany: it parses a failing item twice, which doubles the work at each
/// level of brackets. No two alternatives share more than their first tokens, so parsing is linear.
/// </remarks>
internal static class Terminals
{
    public static readonly Parser<Token> Name = Kind(TokenKind.Name, Expectation.Name);

    public static readonly Parser<Token> Quoted = Kind(TokenKind.Text, Expectation.QuotedText);

    /// <summary>A name, or <c>true</c> or <c>false</c>: what a match or a table can choose by.</summary>
    public static readonly Parser<Token> Choice = Matching(
        token => token.Kind == TokenKind.Name || token.Is("true") || token.Is("false"),
        Expectation.Choice
    );

    public static Parser<Token> Kind(TokenKind kind, Expectation? wanted = null) => Matching(token => token.Kind == kind, wanted);

    /// <summary>A token that may come next.</summary>
    public static Parser<Token> Maybe(string text) => Matching(token => token.Is(text));

    /// <summary>An unreserved word that may end a field. Before a colon it is the name of the next field instead.</summary>
    public static Parser<Token> Trailing(string word) =>
        input =>
            ((TokenInput)input).Tokens.ElementAtOrDefault(input.Position + 1)?.Is(":") == true
                ? Result.Failure<Token>(input, "", [])
                : Maybe(word)(input);

    public static Parser<Token> OneOf(params string[] texts) => Matching(token => Array.Exists(texts, token.Is));

    /// <summary>A token that must come next, and that an error message asks for.</summary>
    public static Parser<Token> Must(string text) => Matching(token => token.Is(text), Expectation.OfToken(text));

    public static Parser<Token> Matching(Func<Token, bool> fits, Expectation? wanted = null) =>
        input =>
        {
            var tokens = (TokenInput)input;
            if (tokens.Next is { } token && fits(token))
            {
                return Result.Success(token, tokens.Advance());
            }

            tokens.Missed(wanted);
            return Result.Failure<Token>(input, "", []);
        };

    /// <summary>Tokens with no space between them, read as one: <c>2026-draft</c>, <c>out-of-scope</c>.</summary>
    public static Parser<Token> Word(Expectation? wanted) =>
        from first in Matching(token => token.Kind is TokenKind.Name or TokenKind.Number && token.Unit is null, wanted)
        from rest in WordPart().Many()
        let span = first.Span.To(rest.LastOrDefault(first).Span)
        select first with
        {
            Text = span.Text,
            Span = span,
        };

    /// <summary>
    /// What <c>from ... from ...</c> means in the grammars. Sprache's own builds it from five generic combinators,
    /// and loading those for every line of the grammar is about a twentieth of a cold run.
    /// </summary>
    public static Parser<TResult> SelectMany<T, TNext, TResult>(
        this Parser<T> first,
        Func<T, Parser<TNext>> next,
        Func<T, TNext, TResult> join
    ) =>
        input =>
        {
            var one = first(input);
            var other = one.WasSuccessful ? next(one.Value)(one.Remainder) : null;
            return other is { WasSuccessful: true }
                ? Result.Success(join(one.Value, other.Value), other.Remainder)
                : Result.Failure<TResult>(other?.Remainder ?? one.Remainder, "", []);
        };

    /// <summary>Makes a parser optional: where it fails, this gives null and consumes nothing.</summary>
    public static Parser<T?> OrNull<T>(this Parser<T> parser)
        where T : class => input => parser(input) is { WasSuccessful: true } found ? found : Result.Success<T?>(null, input);

    /// <summary>One item or more, with a separator between them.</summary>
    public static Parser<IReadOnlyList<T>> Separated<T>(this Parser<T> item, Parser<Token> separator) =>
        from first in item
        from rest in separator.Then(_ => item).Many()
        select (IReadOnlyList<T>)[first, .. rest];

    /// <summary>Fields between braces, each ended by a semicolon or by its line.</summary>
    public static Parser<IReadOnlyList<T>> Braced<T>(this Parser<T> field) =>
        from open in Maybe("{")
        from fields in field.Separated(Maybe(";").Or(NewLine))
        from spare in Maybe(";").OrNull()
        from close in Must("}")
        select fields;

    /// <summary>Builds a node from what a parser read and the stretch of the file that it covered.</summary>
    public static Parser<TNode> Spanned<T, TNode>(this Parser<T> parser, Func<T, Span, TNode> build) =>
        input =>
        {
            var result = parser(input);
            if (!result.WasSuccessful)
            {
                return Result.Failure<TNode>(result.Remainder, "", []);
            }

            var first = ((TokenInput)input).Next!;
            var last = ((TokenInput)result.Remainder).Previous!;
            return Result.Success(build(result.Value, first.Span.To(last.Span)), result.Remainder);
        };

    /// <summary>A parser that refers to itself, on a stack that cannot overflow.</summary>
    public static Parser<T> Recursive<T>(Func<Parser<T>> parser) => input => Recursion.Guard(() => parser()(input));

    /// <summary>Succeeds before a name that starts a line, and consumes nothing.</summary>
    private static IResult<Token> NewLine(IInput input) =>
        ((TokenInput)input).Next is { StartsLine: true, Kind: TokenKind.Name } next
            ? Result.Success(next, input)
            : Result.Failure<Token>(input, "", []);

    private static Parser<Token> WordPart() =>
        input =>
            Matching(token =>
                ((TokenInput)input).Previous!.Touches(token)
                && token.Unit is null
                && (
                    token.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Keyword
                    || token.Is("-")
                    || token.Is(".")
                    || token.Is("@")
                )
            )(input);
}
