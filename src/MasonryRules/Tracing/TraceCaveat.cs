using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Tracing;

/// <summary>A caveat in a report. One of a called provision, or of another edition, has that name as its <paramref name="Origin"/>.</summary>
internal sealed record TraceCaveat(Phrase Text, string? Origin)
{
    /// <summary>An edition's own caveats, and those of the editions that it amends.</summary>
    public static IEnumerable<TraceCaveat> Of(Edition edition) =>
        edition.Lineage.SelectMany(each => All(each.Caveats, each.Name == edition.Name ? null : each.Name));

    /// <summary>Every caveat that some case of a provision could be given. One that has a condition says so.</summary>
    public static IEnumerable<TraceCaveat> Possible(Edition edition, string provision)
    {
        IEnumerable<TraceCaveat> Within(string name) =>
            edition.Statements.OfType<UseStatement>().FirstOrDefault(use => use.Name == name) is { } used
                ? edition
                    .Used.Where(other => other.Name == used.Edition.Text)
                    .SelectMany(other =>
                        Possible(other, name).Select(caveat => caveat with { Origin = caveat.Origin ?? other.Name })
                    )
                : All(edition.Find(name)?.Caveats.Select(caveat => Stated(caveat.Syntax)) ?? [], name == provision ? null : name);
        return Of(edition)
            .Concat(
                new CheckDependencies(edition)
                    .Under(provision)
                    .Where(id => id.Set == NameSet.Provisions)
                    .SelectMany(id => Within(id.Name))
            )
            .DistinctBy(caveat => caveat.Text);
    }

    /// <summary>A caveat as the rules state it, with the condition under which a report gives it.</summary>
    public static Phrase Stated(CaveatStatement caveat) =>
        caveat.When is { } when && Printer.Both(when) is var condition
            ? Phrase.Say("trace-caveat.stated", ("caveat", caveat.Text), ("condition", condition))
            : caveat.Text;

    public static IEnumerable<TraceCaveat> All(IEnumerable<Phrase> texts, string? origin = null) =>
        texts.Select(text => new TraceCaveat(text, origin));
}
