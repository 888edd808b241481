using MasonryRules.Diagnostics;
using MasonryRules.Units;

namespace MasonryRules.Syntax;

/// <summary>Works out, from the tokens around a failure, which of the usual slips the author made.</summary>
internal static class SyntaxErrors
{
    /// <summary>The keyword that a word is, or is a misspelling of.</summary>
    public static string? IntendedKeyword(Token word) =>
        word.Is("amend") || StatementGrammar.Openers.Contains(word.Text)
            ? word.Text
            : Spelling.Nearest(word.Text, StatementGrammar.Openers);

    public static Diagnostic NoKeyword(IReadOnlyList<Token> tokens) =>
        (
            tokens[0].Problem
            ?? tokens switch
            {
                [{ Kind: TokenKind.Name } name, { Text: "=" }, ..] => Messages.NoKeyword(
                    name.Text,
                    $"Write 'let {name.Text} = ...'."
                ),
                [{ Kind: TokenKind.Name } name, { Text: ":" }, ..] => Messages.NoKeyword(
                    name.Text,
                    $"Write 'input {name.Text} : ...'."
                ),
                [{ Text: "source" or "caveat" } word, ..] => Messages.NoKeyword(
                    word.Text,
                    $"Put its text in double quotes: {word.Text} \"...\"."
                ),
                [{ Text: "use" } word, ..] => Messages.NoKeyword(
                    word.Text,
                    "Name the provision with its edition: use code@edition/provision."
                ),
                _ => Messages.NoKeyword(tokens[0].Text, Messages.DidYouMean(IntendedKeyword(tokens[0]))),
            }
        ).At(tokens[0].Span);

    public static Diagnostic Explain(IReadOnlyList<Token> tokens, int at, IReadOnlyList<string> wanted)
    {
        var before = tokens[at - 1];
        var open = Unclosed(tokens, at);
        if (at == tokens.Count)
        {
            return open is not null && wanted.Any(want => want is "')'" or "']'" or "'}'")
                ? Messages.Unclosed(open.Text).At(open.Span)
                : Messages.Unfinished(before.Text, wanted).At(before.Span);
        }

        var found = tokens[at];
        var after = at + 1 < tokens.Count ? tokens[at + 1] : null;
        var bareNumber = before is { Kind: TokenKind.Number, Unit: null };
        if (found.Problem is { } problem)
        {
            return problem.At(found.Span);
        }

        if (bareNumber && found.Is(",") && after?.Kind == TokenKind.Number && before.Touches(found) && found.Touches(after))
        {
            return Messages.DecimalComma(before.Text, after.Span.Text, open?.Text == "[").At(before.Span.To(after.Span));
        }

        if (bareNumber && !found.StartsLine && BareUnit(tokens, at) is { } unit && !wanted.Contains("'='"))
        {
            return Messages.BareUnit(before.Text, TypedUnits.Read(unit.Text)!.Text).At(before.Span.To(unit));
        }

        if (found.Kind == TokenKind.Keyword && IsUsedAsName(found, after, wanted))
        {
            return Messages.ReservedWord(found.Text).At(found.Span);
        }

        var shown = found.Kind == TokenKind.RowEnd ? "the end of the row" : PlainText.Quote(found.Span.Text);
        return Messages.Unexpected(shown, wanted, Hint(tokens, at, open, wanted)).At(found.Span);
    }

    private static bool IsUsedAsName(Token keyword, Token? after, IReadOnlyList<string> wanted) =>
        wanted.Contains("a name")
        || wanted.Contains("a choice")
        || after?.Is(":") == true
        || Keywords.Openers.Contains(keyword.Text);

    private static string? Hint(IReadOnlyList<Token> tokens, int at, Token? open, IReadOnlyList<string> wanted)
    {
        var (before, found) = (tokens[at - 1], tokens[at]);
        var isValue = found.Kind is TokenKind.Name or TokenKind.Number || found.Is("(");
        var afterValue = before.Kind is TokenKind.Name or TokenKind.Number || before.Is(")");
        return found.Text switch
        {
            ":" when wanted.Contains("'from'") => "Declare each input on a line of its own, with its description.",
            "," when open?.Text is "[" or "{" => "Separate the items with ';'.",
            ";" when open?.Text is "(" => "Separate the arguments with ','.",
            "." when at + 1 < tokens.Count && tokens[at + 1].Kind == TokenKind.Number =>
                "Write a digit before the decimal point, as in 0.5.",
            "<" when before.Is(":") => "After ':' a unit stands without angle brackets, as in 'input t : mm'.",
            "|" when wanted.Contains("a number, a name or a formula") => "For the size of a value, write abs(x).",
            ")" or "]" or "}" when open is null => "Remove it, or add the bracket that opens it.",
            "where" => "'where' belongs to an input. On a let, check or require, write 'when'.",
            "when" => "'when' belongs to a let, check, require or caveat. On an input, write 'where'.",
            "+" or "-" or "*" or "/" or "^" when afterValue && tokens.Take(at).Any(token => token.Is("|>")) =>
                "Put brackets around the part with '|>', as in (loads |> sum) / 2.",
            _ when tokens[0].Is("table") && wanted.Contains("'|'") =>
                "A cell holds one number, choice or band, or '-' when it is empty.",
            _ when isValue
                    && afterValue
                    && !found.StartsLine
                    && wanted.All(want => want is "')'")
                    && tokens.Take(at).Any(token => token.Is("=")) => "To multiply, write '*' between the two.",
            _ => null,
        };
    }

    /// <summary>The longest run of touching tokens that reads as a unit.</summary>
    private static Span? BareUnit(IReadOnlyList<Token> tokens, int at)
    {
        Span? unit = null;
        for (
            var last = at;
            last < Math.Min(tokens.Count, at + 12) && (last == at || tokens[last - 1].Touches(tokens[last]));
            last++
        )
        {
            var span = tokens[at].Span.To(tokens[last].Span);
            unit = TypedUnits.Read(span.Text) is { IsNone: false } ? span : unit;
        }

        // "2 t" and "2 h" far more often lack a '*' than mean tonnes or hours.
        return unit?.Text is "t" or "T" or "h" or "H" ? null : unit;
    }

    private static Token? Unclosed(IReadOnlyList<Token> tokens, int at)
    {
        var open = new Stack<Token>();
        foreach (var token in tokens.Take(at).Where(token => token.Kind == TokenKind.Symbol))
        {
            if (token.Text is "(" or "[" or "{")
            {
                open.Push(token);
            }
            else if (token.Text is ")" or "]" or "}")
            {
                open.TryPop(out _);
            }
        }

        return open.FirstOrDefault();
    }
}
