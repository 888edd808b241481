using MasonryRules.Diagnostics;
using MasonryRules.Units;

namespace MasonryRules.Syntax;

/// <summary>Works out, from the tokens around a failure, which of the usual slips the author made.</summary>
internal static class SyntaxErrors
{
    private const int MostTokensInUnit = 12;

    /// <summary>The keyword that a word is, or is a misspelling of.</summary>
    public static string? IntendedKeyword(Token word) =>
        StatementGrammar.Openers.Contains(word.Text) ? word.Text : Spelling.Nearest(word.Text, StatementGrammar.Openers);

    /// <summary>The error for a statement that does not start with a keyword.</summary>
    public static Diagnostic NoKeyword(IReadOnlyList<Token> tokens)
    {
        var first = tokens[0];
        if (first.Problem is { } problem)
        {
            return problem.At(first.Span);
        }

        var fix = tokens switch
        {
            [{ Kind: TokenKind.Name }, { Text: "=" }, ..] => MessageParts.Write($"'let {first.Text} = ...'"),
            [{ Kind: TokenKind.Name }, { Text: ":" }, ..] => MessageParts.Write($"'input {first.Text} : ...'"),
            [{ Text: "source" or "caveat" or "confirm" or "clause" or "country" }, ..] => Hints.QuoteText(first.Text),
            [{ Text: "sketch" }, ..] => MessageParts.Write("'sketch plan \"...\"'"),
            [{ Text: "use" }, ..] => Hints.UseLine,
            _ => MessageParts.DidYouMean(IntendedKeyword(first)),
        };
        return SyntaxMessages.NoKeyword(first.Text, fix).At(first.Span);
    }

    /// <summary>The error for a statement whose parsing stopped at the token <paramref name="at"/>.</summary>
    public static Diagnostic Explain(IReadOnlyList<Token> tokens, int at, IReadOnlyList<Expectation> wanted)
    {
        var before = tokens[at - 1];
        var open = InnermostOpenBracket(tokens, at);
        if (at == tokens.Count)
        {
            if (WholeForm(tokens[0]) is { } form)
            {
                return SyntaxMessages.Unfinished(before.Text, form).At(before.Span);
            }

            return open is not null && wanted.Any(want => want.Token is ")" or "]" or "}")
                ? SyntaxMessages.Unclosed(open.Text).At(open.Span)
                : SyntaxMessages.Unfinished(before.Text, wanted).At(before.Span);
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
            return SyntaxMessages.DecimalComma(before.Text, after.Span.Text, open?.Text == "[").At(before.Span.To(after.Span));
        }

        if (bareNumber && !found.StartsLine && BareUnit(tokens, at) is { } unit && !wanted.Any(each => each.Token == "="))
        {
            return SyntaxMessages.BareUnit(before.Text, UnitSpellings.Read(unit.Text)!.Text).At(before.Span.To(unit));
        }

        if (found.Kind == TokenKind.Keyword && IsUsedAsName(found, after, wanted))
        {
            return SyntaxMessages.ReservedWord(found.Text).At(found.Span);
        }

        var shown = found.Kind == TokenKind.RowEnd ? SyntaxMessages.EndOfRow : Phrase.Verbatim(PlainText.Quote(found.Span.Text));
        return SyntaxMessages.Unexpected(shown, wanted, Hint(tokens, at, open, wanted)).At(found.Span);
    }

    /// <summary>For a statement of texts and plain words, its whole form says more than the word that was due.</summary>
    private static Phrase? WholeForm(Token keyword) =>
        keyword.Is("clause") ? Hints.ClauseLine
        : keyword.Is("country") ? Hints.CountryLine
        : null;

    private static bool IsUsedAsName(Token keyword, Token? after, IReadOnlyList<Expectation> wanted) =>
        wanted.Contains(Expectation.Name)
        || wanted.Contains(Expectation.Choice)
        || after?.Is(":") == true
        || Keywords.Openers.Contains(keyword.Text);

    private static Phrase? Hint(IReadOnlyList<Token> tokens, int at, Token? open, IReadOnlyList<Expectation> wanted)
    {
        var before = tokens[at - 1];
        var found = tokens[at];
        var isValue = found.Kind is TokenKind.Name or TokenKind.Number || found.Is("(");
        var afterValue = before.Kind is TokenKind.Name or TokenKind.Number || before.Is(")");
        var lacksOperator =
            isValue
            && afterValue
            && !found.StartsLine
            && wanted.All(want => want.Token is ")")
            && tokens.Take(at).Any(token => token.Is("="));
        return found.Text switch
        {
            _ when WholeForm(tokens[0]) is { } form => form,
            _ when tokens[0].Is("cite") && (found.Is("page") || before.Is("page")) => Hints.Page,
            ":" when wanted.Any(each => each.Token == "from") => Hints.OneInputALine,
            "," when open?.Text is "[" or "{" => Hints.BetweenItems,
            ";" when open?.Text is "(" => Hints.BetweenArguments,
            "." when at + 1 < tokens.Count && tokens[at + 1].Kind == TokenKind.Number => Hints.LeadingDigit,
            "<" when before.Is(":") => Hints.UnitAsType,
            "|" when wanted.Contains(Expectation.Formula) => Hints.AbsoluteValue,
            ")" or "]" or "}" when open is null => Hints.StrayBracket,
            "where" => Hints.WhereOnStep,
            "when" => Hints.WhenOnInput,
            "+" or "-" or "*" or "/" or "^" when afterValue && tokens.Take(at).Any(token => token.Is("|>")) => Hints.BracketPipe,
            _ when tokens[0].Is("table") && wanted.Any(each => each.Token == "|") => Hints.Cell,
            _ when lacksOperator => Hints.Multiply,
            _ => null,
        };
    }

    /// <summary>The longest run of touching tokens that reads as a unit.</summary>
    private static Span? BareUnit(IReadOnlyList<Token> tokens, int at)
    {
        Span? unit = null;
        var end = Math.Min(tokens.Count, at + MostTokensInUnit);
        for (var last = at; last < end && (last == at || tokens[last - 1].Touches(tokens[last])); last++)
        {
            var span = tokens[at].Span.To(tokens[last].Span);
            if (UnitSpellings.Read(span.Text) is { IsNone: false, MayBeUsTon: false })
            {
                unit = span;
            }
        }

        // "2 t" and "2 h" far more often lack a '*' than mean tonnes or hours.
        return unit?.Text is "t" or "T" or "h" or "H" or "d" or "D" or "K" or "min" ? null : unit;
    }

    private static Token? InnermostOpenBracket(IReadOnlyList<Token> tokens, int at)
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
