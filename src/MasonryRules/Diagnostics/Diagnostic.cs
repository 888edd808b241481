using System.Globalization;
using System.Text;
using MasonryRules.Diagnostics;

namespace MasonryRules;

/// <summary>Something wrong in a rule file, a case file or an input: its place, its cause and its fix. Immutable.</summary>
public sealed class Diagnostic
{
    private const int ExcerptWidth = 100;

    internal Diagnostic(Problem problem, Span? span, string? file)
    {
        Problem = problem;
        Span = span;
        File = file;
    }

    /// <summary>A code such as <c>MR301</c>. Its meaning is the same in every release; the wording may improve.</summary>
    public string Code => string.Create(CultureInfo.InvariantCulture, $"MR{Problem.Code}");

    /// <summary>What is wrong.</summary>
    public string Message => Problem.Message.English;

    /// <summary>How to mend it, where that is known.</summary>
    public string? Fix => Problem.Fix?.English;

    /// <summary>The file or folder at fault, or null for a value that came from no file.</summary>
    public string? File { get; }

    /// <summary>The line, counted from 1, or null when the fault has no line.</summary>
    public int? Line => Span?.Line;

    /// <summary>The column, counted from 1, or null when the fault has no line.</summary>
    public int? Column => Span?.Column;

    /// <summary>The text at fault, or null when the fault has no line.</summary>
    public SourceRange? Range => Span is null ? null : new(Span);

    internal Problem Problem { get; }

    internal Span? Span { get; }

    /// <summary>The place, code and message, then the source line with the fault marked, then the fix.</summary>
    public override string ToString() => In(Language.English);

    /// <summary>As <see cref="Message"/>, in a language.</summary>
    /// <param name="language">The reader's language.</param>
    public string MessageIn(Language language) => Problem.Message.In(language);

    /// <summary>As <see cref="Fix"/>, in a language.</summary>
    /// <param name="language">The reader's language.</param>
    public string? FixIn(Language language) => Problem.Fix?.In(language);

    /// <summary>As <see cref="ToString"/>, in a language.</summary>
    /// <param name="language">The reader's language.</param>
    public string In(Language language)
    {
        var text = new StringBuilder();
        var place = Span is null ? File : string.Create(CultureInfo.InvariantCulture, $"{File}:{Line}:{Column}");
        var headline = Phrase.Say("common.error", ("code", Code), ("message", Problem.Message)).In(language);
        text.Append(PlainText.Of(place is null ? headline : $"{place}: {headline}"));
        if (Span is not null)
        {
            AppendExcerpt(text, Span);
        }

        if (Problem.Fix is { } fix)
        {
            text.Append("\n  ").Append(PlainText.Of(Phrase.Say("common.fix", ("fix", fix)).In(language)));
        }

        return text.ToString();
    }

    private static void AppendExcerpt(StringBuilder text, Span span)
    {
        var lineStart = span.Source.StartOf(span.Line);
        var lineEnd = span.Source.EndOf(span.Line);
        var from = lineEnd - lineStart <= ExcerptWidth ? lineStart : Math.Max(lineStart, span.Start - (ExcerptWidth / 3));
        var to = Math.Min(lineEnd, from + ExcerptWidth);
        var lead = from > lineStart ? "..." : "";
        var number = span.Line.ToString(CultureInfo.InvariantCulture);
        var line = lead + PlainText.Of(span.Source.Text[from..to]) + (to < lineEnd ? "..." : "");
        text.Append($"\n  {number} | {line}".TrimEnd())
            .Append("\n  ")
            .Append(' ', number.Length)
            .Append(" | ")
            .Append(' ', lead.Length + span.Start - from)
            .Append('^', Math.Max(1, Math.Min(span.End, to) - span.Start));
    }
}
