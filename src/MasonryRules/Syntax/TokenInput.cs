using Sprache;

namespace MasonryRules.Syntax;

/// <summary>
/// One statement's tokens, as Sprache's input. It remembers the furthest token at which any parser failed and what
/// was wanted there, which is where the author's mistake is, however far the grammar then backs up.
/// </summary>
internal sealed class TokenInput : IInput
{
    private readonly Progress progress;

    public TokenInput(IReadOnlyList<Token> tokens)
        : this(tokens, 0, new()) { }

    private TokenInput(IReadOnlyList<Token> tokens, int position, Progress progress)
    {
        Tokens = tokens;
        Position = position;
        this.progress = progress;
    }

    public IReadOnlyList<Token> Tokens { get; }

    public int Position { get; }

    public bool AtEnd => Position == Tokens.Count;

    public Token? Next => AtEnd ? null : Tokens[Position];

    public Token? Previous => Position == 0 ? null : Tokens[Position - 1];

    public int Furthest => progress.Furthest;

    public IReadOnlyList<Expectation> Wanted => progress.Wanted;

    public string Source => Tokens[0].Span.Source.Text;

    public char Current => Source[Next?.Span.Start ?? 0];

    public int Line => (Next ?? Tokens[^1]).Span.Line;

    public int Column => (Next ?? Tokens[^1]).Span.Column;

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    public IInput Advance() => new TokenInput(Tokens, Position + 1, progress);

    /// <summary>Records a failure here. A token that was only optional has no <paramref name="wanted"/>.</summary>
    public void Missed(Expectation? wanted)
    {
        if (Position > progress.Furthest)
        {
            progress.Furthest = Position;
            progress.Wanted.Clear();
        }

        if (Position == progress.Furthest && wanted is not null && !progress.Wanted.Exists(wanted.IsSameAs))
        {
            progress.Wanted.Add(wanted);
        }
    }

    public bool Equals(IInput? other) => other is TokenInput input && input.progress == progress && input.Position == Position;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => Position;

    /// <summary>Shared by every position in one statement.</summary>
    private sealed class Progress
    {
        public int Furthest { get; set; }

        public List<Expectation> Wanted { get; } = [];
    }
}
