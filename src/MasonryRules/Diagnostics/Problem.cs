namespace MasonryRules.Diagnostics;

/// <summary>An error's code, message and fix, before it is given a place. A code never changes its meaning.</summary>
internal sealed record Problem(int Code, Phrase Message, Phrase? Fix = null)
{
    /// <summary>Whether it arose inside a function, and already says through which call.</summary>
    public bool IsAtCall { get; init; }

    public Diagnostic At(Span? span) => new(this, span, span?.Source.Path);

    public Diagnostic In(string file) => new(this, null, file);

    public Diagnostic Anywhere() => new(this, null, null);
}
