using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Tracing;

/// <summary>A condition that the engineer must confirm, as a report of one <paramref name="Edition"/> gives it.</summary>
internal sealed record Confirmation(Phrase Text, ConfirmStatement Syntax, Edition Edition)
{
    /// <summary>The name of the edition in which it is written.</summary>
    public string Origin => Edition.OriginOf(Syntax);

    /// <summary>Whether its clause always names its edition, as it must in a report on two.</summary>
    private bool NamesOrigin { get; init; }

    /// <summary>Those that hold for every report of an edition.</summary>
    public static List<Confirmation> Of(Edition edition) => Stated(edition.Confirms, edition);

    /// <summary>Those that a provision itself states, without those of what it calls.</summary>
    public static List<Confirmation> Of(Edition edition, Provision provision) =>
        Stated(provision.Confirms.Select(confirm => confirm.Syntax), edition);

    /// <summary>Those of one case: of each edition that it used, then of each provision that it worked.</summary>
    public static List<Confirmation> Applying(Edition edition, List<Derivation> derivations) =>
        EachOnce(
            edition
                .Used.Where(other => derivations.Exists(each => each.Provision.Edition == other.Name))
                .Prepend(edition)
                .SelectMany(each => each.Confirms)
                .Concat(derivations.SelectMany(each => each.Confirms))
                .Select(confirm => new Confirmation(confirm.Text, confirm, edition))
        );

    /// <summary>All that some case of a provision could be given.</summary>
    public static List<Confirmation> Possible(Edition edition, string provision) => Stated(Reached(edition, provision), edition);

    /// <summary>
    /// As the rules state them, each with the condition under which a report gives it, unless it is also stated with none.
    /// </summary>
    public static List<Confirmation> Stated(IEnumerable<ConfirmStatement> confirms, Edition edition)
    {
        var all = confirms.ToList();
        var always = all.Where(confirm => confirm.When is null).Select(confirm => confirm.Text).ToHashSet();
        Phrase TextOf(ConfirmStatement each) => always.Contains(each.Text) ? each.Text : TraceCaveat.Stated(each.Text, each.When);
        return EachOnce(all.Select(confirm => new Confirmation(TextOf(confirm), confirm, edition)));
    }

    /// <summary>Those of two sides of a comparison. One that the other side lacks starts with the name of its own.</summary>
    public static List<Confirmation> OfBoth(
        (string Name, IReadOnlyList<Confirmation> All) old,
        (string Name, IReadOnlyList<Confirmation> All) @new
    )
    {
        static IEnumerable<Confirmation> Marked(string name, IEnumerable<Confirmation> own, IEnumerable<Confirmation> other)
        {
            var shared = other.Select(each => each.Text).ToHashSet();
            return own.Select(each =>
                shared.Contains(each.Text)
                    ? each with { NamesOrigin = true }
                    : each with { Text = Phrase.Compose($"[{name}] {each.Text}") }
            );
        }

        return EachOnce([.. Marked(old.Name, old.All, @new.All), .. Marked(@new.Name, @new.All, old.All)]);
    }

    /// <summary>A line for each text, with every clause that asks for it.</summary>
    public static List<Phrase> Lines(IEnumerable<Confirmation> confirmations) =>
        [.. confirmations.GroupBy(each => each.Text).Select(same => Line(same.Key, [.. same]))];

    private static Phrase Line(Phrase text, List<Confirmation> same) =>
        new(language =>
            same.Select(each => each.ClauseIn(language)).OfType<string>().Distinct().ToList() is [_, ..] clauses
                ? $"{text.In(language)} [{string.Join("; ", clauses)}]"
                : text.In(language)
        );

    private static List<Confirmation> EachOnce(IEnumerable<Confirmation> all) =>
        [.. all.DistinctBy(each => (each.Text, each.Syntax.Clause, each.Origin))];

    private static IEnumerable<ConfirmStatement> Reached(Edition edition, string provision)
    {
        var ofProvisions = new CheckDependencies(edition)
            .UsedBy(provision)
            .Where(id => id.Set == NameSet.Provisions)
            .SelectMany(id =>
                edition.Statements.OfType<UseStatement>().FirstOrDefault(use => use.Name == id.Name) is { } used
                    ? edition.Used.Where(other => other.Name == used.Edition.Text).SelectMany(other => Reached(other, id.Name))
                    : edition.Find(id.Name)?.Confirms.Select(confirm => confirm.Syntax) ?? []
            );
        return edition.Confirms.Concat(ofProvisions);
    }

    /// <summary>A clause of another edition says so, or it would be looked for in the wrong book.</summary>
    private string? ClauseIn(Language language)
    {
        var clause = Syntax.CitationWithPage?.In(language);
        var isOwn = Origin == Edition.Name || Edition.KeepsInForce(Syntax);
        return clause is null || (isOwn && !NamesOrigin) ? clause : $"{clause} ({Origin})";
    }
}
