using System.Runtime.CompilerServices;
using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>Turns a rule file into statements, reporting each broken one and going on with the next.</summary>
internal static class RuleParser
{
    private static readonly ConditionalWeakTable<SourceText, Parsed> Whole = [];

    /// <summary>As <see cref="Parse"/>, but a file is read with its examples only once. An edit then costs the parsing of one file.</summary>
    public static IReadOnlyList<Statement> Remembered(SourceText source, List<Diagnostic> errors, bool withExamples)
    {
        if (!Whole.TryGetValue(source, out var parsed) || !withExamples)
        {
            var own = new List<Diagnostic>();
            parsed = new(errors.Count > Limits.Errors ? [] : Parse(source, own, withExamples), own);
            _ = withExamples && errors.Count <= Limits.Errors && Whole.TryAdd(source, parsed);
        }

        errors.AddRange(parsed.Errors);
        return parsed.Statements;
    }

    /// <param name="source">The file.</param>
    /// <param name="errors">Where to add its errors.</param>
    /// <param name="withExamples">If not, the statements inside examples are only kept in their place, unread.</param>
    public static IReadOnlyList<Statement> Parse(SourceText source, List<Diagnostic> errors, bool withExamples = true)
    {
        var statements = new List<Statement>();
        foreach (var tokens in Split(Scanner.Scan(source)).TakeWhile(_ => errors.Count <= Limits.Errors))
        {
            if (!withExamples && tokens[0].Kind == TokenKind.Keyword && Blocks.InExample.Contains(tokens[0].Text))
            {
                statements.Add(new UnreadStatement { Keyword = tokens[0].Text, Span = tokens[0].Span });
                continue;
            }

            ParseStatement(tokens, statements, errors);
        }

        return Blocks.Assemble(statements, errors);
    }

    /// <summary>The file's <c>code</c> line alone, which is all that is needed to know an edition's name.</summary>
    public static CodeStatement? FindCodeLine(SourceText source) => Only(source, "code").Cast<CodeStatement>().FirstOrDefault();

    /// <summary>The file's <c>use</c> lines alone, to know which editions must be checked before this one.</summary>
    public static IEnumerable<UseStatement> FindUses(SourceText source) =>
        source.Text.Contains('@') ? Only(source, "use").Cast<UseStatement>() : [];

    private static IEnumerable<Statement> Only(SourceText source, string keyword) =>
        Split(Scanner.Scan(source))
            .Where(tokens => tokens[0].Is(keyword))
            .Select(tokens => StatementGrammar.Statement(new TokenInput(tokens)))
            .Where(parsed => parsed.WasSuccessful)
            .Select(parsed => parsed.Value);

    private static IEnumerable<List<Token>> Split(IReadOnlyList<Token> tokens)
    {
        var (statement, braces) = (new List<Token>(), 0);
        for (var at = 0; at < tokens.Count; at++)
        {
            var (token, next) = (tokens[at], at + 1 < tokens.Count ? tokens[at + 1] : null);
            if (at > 0 && (Opens(tokens[at - 1], token, next) || (braces <= 0 && LacksKeyword(tokens[at - 1], token, next))))
            {
                yield return statement;
                (statement, braces) = ([], 0);
            }

            statement.Add(token);
            braces +=
                token.Is("{") ? 1
                : token.Is("}") ? -1
                : 0;
        }

        if (statement.Count > 0)
        {
            yield return statement;
        }
    }

    /// <summary>A keyword in the middle of a line, where a name is due, is a misused name and opens nothing.</summary>
    private static bool Opens(Token previous, Token token, Token? next) =>
        token.Kind switch
        {
            TokenKind.Keyword => Keywords.Openers.Contains(token.Text)
                && next?.Is(":") != true
                && (token.StartsLine || CanEnd(previous)),
            TokenKind.Name when previous.Is("repeal") => false,
            TokenKind.Name when token.Text is "source" or "caveat" => next?.Kind == TokenKind.Text
                || (token.StartsLine && next?.Kind == TokenKind.Bad),
            TokenKind.Name when token.Text is "code" => next?.Kind is TokenKind.Name or TokenKind.Number
                && (token.StartsLine || CanEnd(previous)),
            TokenKind.Name when token.Text is "use" => next is { Kind: TokenKind.Name or TokenKind.Number } && NamesEdition(next),
            _ => false,
        };

    /// <summary>No formula holds an '@', so a step or input that is called <c>use</c> is never taken for the statement.</summary>
    private static bool NamesEdition(Token first) =>
        first.Span.Source.Text is var text
        && text.IndexOf('@', first.Span.Start, Math.Min(text.Length - first.Span.Start, Limits.WordLength)) is >= 0 and var at
        && text[first.Span.Start..at].All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '\'');

    /// <summary>A line such as <c>x = 2</c> or <c>lett x = 2</c> is reported by itself, whatever is wrong above it.</summary>
    private static bool LacksKeyword(Token previous, Token token, Token? next) =>
        token is { Kind: TokenKind.Name, StartsLine: true }
        && next is { StartsLine: false }
        && CanEnd(previous)
        && (
            next.Is("=")
            || next.Is(":")
            || (next.Kind == TokenKind.Name && Keywords.Openers.Contains(SyntaxErrors.IntendedKeyword(token) ?? ""))
        );

    private static bool CanEnd(Token token) =>
        token.Kind is not (TokenKind.Symbol or TokenKind.Keyword)
        || token.Text is ")" or "]" or "}" or "%" or "end" or "true" or "false";

    private static void ParseStatement(List<Token> tokens, List<Statement> statements, List<Diagnostic> errors)
    {
        if (StatementMeasure.Refuse(tokens) is { } refusal)
        {
            errors.Add(refusal);
            statements.Add(Remains(tokens));
            return;
        }

        var input = new TokenInput(tokens);
        var parsed = StatementGrammar.Statement(input);
        var end = parsed.WasSuccessful ? parsed.Remainder.Position : 0;
        if (end == tokens.Count)
        {
            statements.Add(parsed.Value);
        }
        else if (input.Furthest <= end && (end == 0 || tokens[end] is { StartsLine: true, Kind: TokenKind.Name }))
        {
            // A whole statement, if any, and then a line that lacks its keyword.
            statements.AddRange(end == 0 ? [Remains(tokens)] : [parsed.Value, Remains(tokens[end..])]);
            errors.Add(SyntaxErrors.NoKeyword(tokens[end..]));
        }
        else
        {
            statements.AddRange([Remains(tokens), .. FurtherInputs(tokens)]);
            errors.Add(SyntaxErrors.Explain(tokens, Math.Max(end, input.Furthest), input.Furthest >= end ? input.Wanted : []));
        }
    }

    /// <summary>The names after the first in a broken <c>input a, b</c>.</summary>
    private static IEnumerable<Statement> FurtherInputs(List<Token> tokens)
    {
        for (var at = 3; tokens[0].Is("input") && at < tokens.Count && tokens[at - 1].Is(","); at += 2)
        {
            yield return new BrokenStatement(ExpressionGrammar.Named(tokens[at])) { Keyword = "input", Span = tokens[at].Span };
        }
    }

    /// <summary>A guess at what a broken statement declares, and at whether it opens or closes a block.</summary>
    private static Statement Remains(List<Token> tokens)
    {
        var lacksKeyword = tokens is [{ Kind: TokenKind.Name }, { Text: "=" or ":" }, ..];
        var keyword = lacksKeyword ? "let" : SyntaxErrors.IntendedKeyword(tokens[0]) ?? "let";
        var name = ExpressionGrammar.Named(lacksKeyword || tokens.Count == 1 ? tokens[0] : tokens[1]);
        var span = tokens[0].Span.To(name.Span);
        return keyword == "end"
            ? new EndStatement { Keyword = keyword, Span = span }
            : new BrokenStatement(name) { Keyword = keyword, Span = span };
    }

    private sealed record Parsed(IReadOnlyList<Statement> Statements, List<Diagnostic> Errors);
}
