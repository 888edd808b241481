using MasonryRules.Diagnostics;

namespace MasonryRules;

/// <summary>
/// A stretch of a file. Lines and columns count from 1, and the end is just past its last character. Immutable.
/// </summary>
public sealed class SourceRange
{
    private readonly Span span;

    internal SourceRange(Span span) => this.span = span;

    /// <summary>The file's path, as it was given.</summary>
    public string File => span.Source.Path;

    /// <summary>The line on which it starts.</summary>
    public int Line => span.Line;

    /// <summary>The column at which it starts.</summary>
    public int Column => span.Column;

    /// <summary>The line on which it ends.</summary>
    public int EndLine => span.Source.LineOf(span.End);

    /// <summary>The column after its last character.</summary>
    public int EndColumn => span.End - span.Source.StartOf(EndLine) + 1;
}
