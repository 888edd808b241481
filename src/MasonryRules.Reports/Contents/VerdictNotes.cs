using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Contents;

/// <summary>What every report sets beside a verdict: whether it is the source's own, and the warnings.</summary>
internal static class VerdictNotes
{
    public static List<Line> Of(Trace trace, Words words) => [.. Additions(trace, words), .. Warnings(trace.Warnings, words)];

    /// <summary>How the checks that the rules add to their source bear on the verdict.</summary>
    public static IEnumerable<Line> Additions(Trace trace, Words words) =>
        AddedRules.Explain(trace).Select((line, at) => new Line(words.Of(line), at == 0 ? "" : "  - "));

    public static IEnumerable<Line> Warnings(IEnumerable<TraceWarning> warnings, Words words) =>
        warnings.Select(warning => new Line(words.Of(warning.Text), words.Warning + ": "));

    /// <summary>The same lines, as details of a banner.</summary>
    public static IEnumerable<RichText> InBanner(IEnumerable<Line> lines) =>
        lines.Select(line =>
            line.Lead.EndsWith(": ", StringComparison.Ordinal)
                ? (RichText)$"{new Strong(line.Lead[..^2], Tone.Doubt)}: {line.Text}"
                : line.Text
        );

    public static Tone ToneOf(Trace trace) => Tempered(Calculation.ToneOf(trace.Verdict), trace.Warnings.Count > 0);

    /// <summary>A good result with a warning must not look like one without.</summary>
    public static Tone Tempered(Tone tone, bool hasWarnings) => hasWarnings && tone != Tone.Bad ? Tone.Doubt : tone;
}
