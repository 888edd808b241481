namespace MasonryRules.Tracing;

/// <summary>A caveat in a report. One of a called provision, or of another edition, has that name as its <paramref name="Origin"/>.</summary>
internal sealed record TraceCaveat(Phrase Text, string? Origin)
{
    public static IEnumerable<TraceCaveat> All(IEnumerable<Phrase> texts, string? origin = null) =>
        texts.Select(text => new TraceCaveat(text, origin));
}
