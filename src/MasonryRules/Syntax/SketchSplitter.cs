namespace MasonryRules.Syntax;

/// <summary>
/// Finds where a sketch and each of its lines open. None of its words is reserved, so each is told by its place.
/// </summary>
internal static class SketchSplitter
{
    /// <summary>
    /// Whether <c>sketch</c> starts a line here, with a name or a title after it, where no formula or name is due. No file
    /// that uses the word as a name has it so.
    /// </summary>
    public static bool OpensSketch(IReadOnlyList<Token> tokens, int at) =>
        tokens[at] is { Kind: TokenKind.Name, Text: "sketch", StartsLine: true }
        && (at == 0 || (StatementSplitter.CanEndStatement(tokens[at - 1]) && !WantsName(tokens[at - 1])))
        && tokens.ElementAtOrDefault(at + 1) is { StartsLine: false } next
        && (
            next.Kind is TokenKind.Text or TokenKind.Bad
            || (
                next.Kind == TokenKind.Name
                && tokens.ElementAtOrDefault(at + 2) is null or { StartsLine: true } or { Kind: TokenKind.Text or TokenKind.Bad }
            )
        );

    /// <summary>
    /// The lines of the sketch that opens here, up to its <c>end</c> or to a statement that no sketch can hold.
    /// </summary>
    public static List<List<Token>> Lines(IReadOnlyList<Token> tokens, int start)
    {
        List<List<Token>> lines = [[tokens[start]]];
        var depth = 1;
        var openBraces = 0;
        for (var at = start + 1; at < tokens.Count && depth > 0; at++)
        {
            var token = tokens[at];
            var next = tokens.ElementAtOrDefault(at + 1);

            // Only in a sketch can a text follow a name, as in: showing country "Where".
            var opensStatement = !StatementSplitter.IsCoverageWord(token) && StatementSplitter.Opens(tokens[at - 1], token, next);
            if ((opensStatement && token.Text is not ("let" or "end")) || OpensSketch(tokens, at))
            {
                break;
            }

            if (opensStatement || (openBraces <= 0 && OpensLine(tokens[at - 1], token, next)))
            {
                lines.Add([]);
                openBraces = 0;
                depth += token.Text is "for" or "if" ? 1 : token.Text is "end" ? -1 : 0;
            }

            lines[^1].Add(token);
            openBraces += token.Is("{") ? 1 : token.Is("}") ? -1 : 0;
        }

        return lines;
    }

    private static bool WantsName(Token word) =>
        word is { Kind: TokenKind.Name, Text: "as" or "for" or "from" or "of" or "usual" or "to" or "try" or "between" }
            or { Kind: TokenKind.Name, Text: "code" or "edition" or "amends" };

    /// <summary>Any name that cannot go on with the line above opens one, so that a misspelt shape is reported as that.</summary>
    private static bool OpensLine(Token previous, Token token, Token? next) =>
        token.StartsLine
        && (token.Kind == TokenKind.Name || token.Is("if"))
        && StatementSplitter.CanEndStatement(previous)
        && (ShapeForm.Find(token.Text) is not null || token.Is("for") || !GoesOn(previous, token, next));

    private static bool GoesOn(Token previous, Token token, Token? next) =>
        previous is { Kind: TokenKind.Name, Text: "showing" or "diameter" or "in" }
        || token.Text is "at" or "from" or "to" or "showing" or "as" or "tier" or "diameter"
        || ShapeForm.WordNamed(token.Text) != ShapeWords.None
        || (previous.Kind == TokenKind.Text && token.Kind == TokenKind.Name && next is { Kind: TokenKind.Text } or { Text: "-" });
}
