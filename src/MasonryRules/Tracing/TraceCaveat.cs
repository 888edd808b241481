using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Tracing;

/// <summary>
/// A caveat in a report. One of a called provision, or of another edition, has that name as its <paramref name="Origin"/>.
/// </summary>
internal sealed record TraceCaveat(Phrase Text, string? Origin)
{
    /// <summary>An edition's own caveats, and those of the editions that it amends.</summary>
    public static IEnumerable<TraceCaveat> Of(Edition edition) =>
        edition.Lineage.SelectMany(each => All(each.Caveats, each.Name == edition.Name ? null : each.Name));

    /// <summary>
    /// The caveats of one case: those of each edition that it used, then those of each provision that it worked.
    /// </summary>
    public static IEnumerable<TraceCaveat> Applying(Edition edition, List<Derivation> derivations)
    {
        var ofEditions = edition
            .Used.Where(other => derivations.Exists(each => each.Provision.Edition == other.Name))
            .Prepend(edition)
            .SelectMany(each => each.Lineage)
            .SelectMany(each => All(each.Caveats, each.Name == edition.Name ? null : each.Name));
        var ofProvisions = derivations.SelectMany(each => All(each.Caveats, each.Path == "" ? null : each.Provision.Name));
        return ofEditions.Concat(ofProvisions).DistinctBy(caveat => caveat.Text);
    }

    /// <summary>Every caveat that some case of a provision could be given. One that has a condition says so.</summary>
    public static IEnumerable<TraceCaveat> Possible(Edition edition, string provision)
    {
        var ofProvisions = new CheckDependencies(edition)
            .UsedBy(provision)
            .Where(id => id.Set == NameSet.Provisions)
            .SelectMany(id => OfProvision(id.Name));
        return Of(edition).Concat(ofProvisions).DistinctBy(caveat => caveat.Text);

        IEnumerable<TraceCaveat> OfProvision(string name)
        {
            if (edition.Statements.OfType<UseStatement>().FirstOrDefault(use => use.Name == name) is { } used)
            {
                return edition
                    .Used.Where(other => other.Name == used.Edition.Text)
                    .SelectMany(other =>
                        Possible(other, name).Select(caveat => caveat with { Origin = caveat.Origin ?? other.Name })
                    );
            }

            var texts = edition.Find(name)?.Caveats.Select(caveat => Stated(caveat.Syntax)) ?? [];
            return All(texts, name == provision ? null : name);
        }
    }

    /// <summary>A caveat as the rules state it, with the condition under which a report gives it.</summary>
    public static Phrase Stated(CaveatStatement caveat) => Stated(caveat.Text, caveat.When);

    public static Phrase Stated(Phrase text, Expr? when) =>
        when is null ? text : Phrase.Say("caveat.with-condition", ("caveat", text), ("condition", Printer.AsPhrase(when)));

    public static IEnumerable<TraceCaveat> All(IEnumerable<Phrase> texts, string? origin = null) =>
        texts.Select(text => new TraceCaveat(text, origin));
}
