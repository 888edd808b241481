using MasonryRules.Checking;

namespace MasonryRules.Tracing;

/// <summary>A caveat in a report. One of a called provision, or of another edition, has that name as its <paramref name="Origin"/>.</summary>
internal sealed record TraceCaveat(Phrase Text, string? Origin)
{
    /// <summary>An edition's own caveats, and those of the editions that it amends.</summary>
    public static IEnumerable<TraceCaveat> Of(Edition edition) =>
        edition.Lineage.SelectMany(each => All(each.Caveats, each.Name == edition.Name ? null : each.Name));

    public static IEnumerable<TraceCaveat> All(IEnumerable<Phrase> texts, string? origin = null) =>
        texts.Select(text => new TraceCaveat(text, origin));
}
