namespace MasonryRules.Syntax;

/// <summary>Cuts a file's tokens into statements. No sign ends a statement: it runs until the next one opens.</summary>
internal static class StatementSplitter
{
    public static IEnumerable<List<Token>> Split(IReadOnlyList<Token> tokens)
    {
        var statement = new List<Token>();
        var openBraces = 0;
        for (var at = 0; at < tokens.Count; at++)
        {
            if (SketchSplitter.OpensSketch(tokens, at))
            {
                if (statement.Count > 0)
                {
                    yield return statement;
                }

                // A sketch is one statement, with all its lines.
                List<Token> sketch = [.. SketchSplitter.Lines(tokens, at).SelectMany(line => line)];
                yield return sketch;
                at += sketch.Count - 1;
                statement = [];
                openBraces = 0;
                continue;
            }

            var token = tokens[at];
            var next = at + 1 < tokens.Count ? tokens[at + 1] : null;
            if (
                statement is [.., var last]
                && !EndsClause(statement[0], token)
                && (Opens(last, token, next) || (openBraces <= 0 && LacksKeyword(last, token, next)))
            )
            {
                yield return statement;
                statement = [];
                openBraces = 0;
            }

            statement.Add(token);
            if (token.Is("{"))
            {
                openBraces++;
            }
            else if (token.Is("}"))
            {
                openBraces--;
            }
        }

        if (statement.Count > 0)
        {
            yield return statement;
        }
    }

    /// <summary>A keyword in the middle of a line, where a name is due, is a misused name and opens nothing.</summary>
    public static bool Opens(Token previous, Token token, Token? next) =>
        token.Kind switch
        {
            TokenKind.Keyword => Keywords.Openers.Contains(token.Text)
                && !(previous.Is("for") && !previous.Naming.IsNone)
                && next?.Is(":") != true
                && (token.StartsLine || CanEndStatement(previous)),
            TokenKind.Name when previous.Is("repeal") => false,
            TokenKind.Name when token.Text is "for" => !token.Naming.IsNone && next?.Is(":") != true,
            TokenKind.Name when token.Text is "source" or "caveat" => next?.Kind == TokenKind.Text
                || (token.StartsLine && next?.Kind == TokenKind.Bad),
            TokenKind.Name when IsCoverageWord(token) => next is { StartsLine: false }
                && (next.Kind == TokenKind.Text || (token.StartsLine && next.Kind == TokenKind.Bad)),
            TokenKind.Name when token.Text is "code" => next?.Kind is TokenKind.Name or TokenKind.Number
                && (token.StartsLine || CanEndStatement(previous)),
            TokenKind.Name when token.Text is "use" => next is { Kind: TokenKind.Name or TokenKind.Number } && NamesEdition(next),
            _ => false,
        };

    public static bool IsCoverageWord(Token word) => word.Text is "confirm" or "clause" or "country";

    /// <summary>On a clause's own line, <c>confirm</c> is what became of it, even if a text follows by mistake.</summary>
    private static bool EndsClause(Token first, Token token) => !token.StartsLine && token.Is("confirm") && first.Is("clause");

    /// <summary>No formula holds an '@', so a step or input that is called <c>use</c> is never taken for the statement.</summary>
    private static bool NamesEdition(Token first)
    {
        var text = first.Span.Source.Text;
        var start = first.Span.Start;
        var sign = text.IndexOf('@', start, Math.Min(text.Length - start, Limits.WordLength));
        return sign >= 0 && text[start..sign].All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '\'');
    }

    /// <summary>A line such as <c>x = 2</c> or <c>lett x = 2</c> is reported by itself, whatever is wrong above it.</summary>
    private static bool LacksKeyword(Token previous, Token token, Token? next) =>
        token is { Kind: TokenKind.Name, StartsLine: true }
        && next is { StartsLine: false }
        && CanEndStatement(previous)
        && (
            next.Is("=")
            || next.Is(":")
            || (next.Kind == TokenKind.Name && Keywords.Openers.Contains(SyntaxErrors.IntendedKeyword(token) ?? ""))
        );

    public static bool CanEndStatement(Token token) =>
        token.Kind is not (TokenKind.Symbol or TokenKind.Keyword)
        || token.Text is ")" or "]" or "}" or "%" or "end" or "true" or "false";
}
