using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

internal enum TokenKind
{
    Name,
    Keyword,
    Number,
    Text,
    Symbol,

    /// <summary>The end of a table's row, the one place where a line's end means something.</summary>
    RowEnd,

    /// <summary>Text that is no token. It carries its <see cref="Token.Problem"/>.</summary>
    Bad,
}

/// <summary>A word, number, quoted text or sign. A sign's text is its plain form: <c>≤</c> is <c>&lt;=</c>.</summary>
internal sealed record Token(TokenKind Kind, string Text, Span Span)
{
    public bool StartsLine { get; init; }

    /// <summary>The <c>///</c> lines just before it.</summary>
    public Phrase Description { get; init; } = Phrase.None;

    /// <summary>The <c>label</c> and <c>symbol</c> lines just before it.</summary>
    public Naming Naming { get; init; } = Naming.None;

    /// <summary>What stands in a number's angle brackets.</summary>
    public string? Unit { get; init; }

    public Problem? Problem { get; init; }

    public bool Is(string text) => Kind is TokenKind.Name or TokenKind.Keyword or TokenKind.Symbol && Text == text;

    public bool Touches(Token next) => Span.End == next.Span.Start;
}
