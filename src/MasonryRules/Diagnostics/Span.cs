namespace MasonryRules.Diagnostics;

/// <summary>A stretch of a file, from <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
internal sealed record Span(SourceText Source, int Start, int End)
{
    /// <summary>The span of a formula that the engine wrote itself.</summary>
    public static readonly Span None = new(new SourceText("", ""), 0, 0);

    public int Length => End - Start;

    public int Line => Source.LineOf(Start);

    public int Column => Start - Source.StartOf(Line) + 1;

    public string Text => Source.Text[Start..End];

    /// <summary>File name and line, with no folder, so that it reads the same on every machine.</summary>
    public string Place => FormattableString.Invariant($"{Source.Name}:{Line}");

    public Span To(Span last) => this with { End = last.End };
}
