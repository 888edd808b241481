namespace MasonryRules.Diagnostics;

/// <summary>An entry of the message catalogue, before it is given a place. A code never changes its meaning.</summary>
internal sealed record Problem(int Code, string Message, string? Fix = null)
{
    public Diagnostic At(Span? span) => new(this, span, span?.Source.Path);

    public Diagnostic In(string file) => new(this, null, file);

    public Diagnostic Anywhere() => new(this, null, null);
}
