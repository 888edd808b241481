using MasonryRules.Localisation;

namespace MasonryRules.Syntax;

/// <summary>
/// Takes the lines of a <see cref="Naming"/> out of a file's tokens, and gives them to the token that follows, as a
/// description is given. Their words are not reserved: each is told by the quoted text or the word after it.
/// </summary>
internal sealed class NamingLines
{
    public static readonly IReadOnlyList<string> Openers = ["label", "symbol", "item", "group", "show"];

    private static readonly OrderedDictionary<string, Showing> Hints = new()
    {
        ["folded"] = Showing.Folded,
        ["inline"] = Showing.Inline,
        ["result"] = Showing.Result,
        ["always"] = Showing.Always,
    };

    private static readonly HashSet<string> NamedStatements =
    [
        "code",
        "provision",
        "amend",
        "input",
        "let",
        "check",
        "require",
        "type",
        "table",
        "cite",
        "for",
    ];

    private readonly IReadOnlyList<Token> tokens;
    private readonly List<Diagnostic> errors;
    private readonly List<Token> kept;
    private int at;

    /// <summary>Whether the statement being read declares a type, whose choices are bare names after a bar or none.</summary>
    private bool inType;

    private NamingLines(IReadOnlyList<Token> tokens, List<Diagnostic> errors)
    {
        this.tokens = tokens;
        this.errors = errors;
        kept = new(tokens.Count);
    }

    /// <summary>The words that can follow <c>show</c>.</summary>
    public static IEnumerable<string> HintWords => Hints.Keys;

    public static IReadOnlyList<Token> Lift(IReadOnlyList<Token> tokens, List<Diagnostic> errors)
    {
        var lines = new NamingLines(tokens, errors);
        while (lines.at < tokens.Count)
        {
            lines.Next();
        }

        return lines.kept;
    }

    private static bool MayEndFormula(Token word) =>
        word.Text is "added" or "optional" or "helps" or "harms" or "flatters" or "list";

    private Token? Ahead(int count) => at + count < tokens.Count ? tokens[at + count] : null;

    private void Next()
    {
        var start = at;
        var first = tokens[at];
        var naming = Naming.None;
        var description = Phrase.None;
        while (OpensText() || OpensHint())
        {
            description = Ahead(0)!.Description.IsEmpty ? description : Ahead(0)!.Description;
            naming = OpensText() ? WithText(naming) : WithHint(naming);
        }

        // A label with a place after its text is a shape of a sketch.
        if (first.Is("label") && !naming.IsNone && Ahead(0)?.Is("at") == true && Ahead(1)?.Is("(") == true)
        {
            kept.AddRange(Enumerable.Range(start, at - start).Select(each => tokens[each]));
            return;
        }

        if (!naming.IsNone && !CanBeNamed())
        {
            errors.Add(SyntaxMessages.NamesNothing(first.Text).At(first.Span));
        }

        if (Ahead(0) is not { } token)
        {
            return;
        }

        at++;
        inType = token.Kind == TokenKind.Keyword && Keywords.Openers.Contains(token.Text) ? token.Text == "type" : inType;
        kept.Add(
            naming.IsNone
                ? token
                : token with
                {
                    Naming = naming,
                    StartsLine = token.StartsLine || first.StartsLine,
                    Description = token.Description.IsEmpty ? description : token.Description,
                }
        );
    }

    private bool OpensText() =>
        Ahead(0) is { Kind: TokenKind.Name, Text: "label" or "symbol" or "item" or "group" } && Ahead(1)?.Kind == TokenKind.Text;

    /// <summary>Two words alone on a line. After an operator, <c>show</c> is a name, and the other may be <c>added</c>.</summary>
    private bool OpensHint() =>
        Ahead(0) is { Kind: TokenKind.Name, Text: "show", StartsLine: true }
        && Ahead(1) is { Kind: TokenKind.Name, StartsLine: false } word
        && Ahead(2) is null or { StartsLine: true, Text: not "->" }
        && (
            Hints.ContainsKey(word.Text) || (at > 0 && StatementSplitter.CanEndStatement(tokens[at - 1]) && !MayEndFormula(word))
        );

    private bool CanBeNamed() =>
        Ahead(0) switch
        {
            null => false,
            { Kind: TokenKind.Keyword, Text: "then" or "else" } => true,
            { Kind: TokenKind.Keyword or TokenKind.Name } word when NamedStatements.Contains(word.Text) => true,
            { Kind: TokenKind.Name } => inType || Ahead(1)?.Is(":") == true,
            var other => inType && other.Is("|"),
        };

    private Naming WithText(Naming naming)
    {
        var word = tokens[at];
        List<Translation> texts = [new("", tokens[at + 1].Text)];
        at += 2;
        while (TagLength() is > 0 and var length)
        {
            texts.Add(new(tokens[at].Span.To(tokens[at + length - 1].Span).Text, tokens[at + length].Text));
            at += length + 1;
        }

        var text = Phrase.FromRules(texts);
        var longest = word.Text == "symbol" ? Limits.SymbolLength : Limits.LabelLength;
        if (texts.Exists(each => string.IsNullOrWhiteSpace(each.Text) || each.Text.Length > longest))
        {
            errors.Add(SyntaxMessages.NamingLength(word.Text, longest).At(word.Span));
        }

        var (earlier, next) = word.Text switch
        {
            "label" => (naming.Label, naming with { Label = text }),
            "symbol" => (naming.Symbol, naming with { Symbol = text }),
            "group" => (naming.Group, naming with { Group = text }),
            _ => (null, naming with { Items = [.. naming.Items.Take(Limits.NamedItems), text] }),
        };
        if (earlier is not null || texts.DistinctBy(each => each.Tag).Count() < texts.Count)
        {
            errors.Add(SyntaxMessages.NamedTwice(word.Text).At(word.Span));
        }

        return next;
    }

    /// <summary>How many tokens make the language's tag that stands here before a quoted text; 0 if there is none.</summary>
    private int TagLength()
    {
        var length = 1;
        while (Ahead(length)?.Is("-") == true && Ahead(length + 1)?.Kind is TokenKind.Name or TokenKind.Number)
        {
            length += 2;
        }

        var isTag =
            Ahead(0)?.Kind == TokenKind.Name
            && Ahead(length)?.Kind == TokenKind.Text
            && LanguageTags.IsWellFormed(tokens[at].Span.To(tokens[at + length - 1].Span).Text);
        return isTag ? length : 0;
    }

    private Naming WithHint(Naming naming)
    {
        var word = tokens[at + 1];
        at += 2;
        if (!Hints.TryGetValue(word.Text, out var hint))
        {
            errors.Add(SyntaxMessages.UnknownHint(word.Text, [.. Hints.Keys]).At(word.Span));
        }

        return naming with
        {
            Show = hint,
        };
    }
}
