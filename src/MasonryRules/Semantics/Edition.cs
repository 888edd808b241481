using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>
/// An edition of a code with no error in it. Immutable, like all that it holds. <paramref name="Used"/> are the other
/// editions that it draws on. The <paramref name="Statements"/> of one that amends a <paramref name="Parent"/> include
/// what it inherits.
/// </summary>
internal sealed record Edition(
    CodeStatement Code,
    IReadOnlyList<SourceText> Files,
    IReadOnlyList<Statement> Statements,
    IReadOnlyList<Provision> Provisions,
    IReadOnlyList<Example> Examples,
    IReadOnlyList<Edition> Used,
    Edition? Parent,
    IReadOnlyDictionary<string, Table> Tables
)
{
    public string Name => Code.Name;

    /// <summary>The documents that it comes from, in each language that the rules name them in.</summary>
    public IReadOnlyList<Phrase> SourceTitles { get; } =
    [
        .. Statements
            .OfType<SourceStatement>()
            .Select(source => source.Titles)
            .Concat(Parent?.SourceTitles ?? [])
            .Concat(Used.SelectMany(other => other.SourceTitles))
            .DistinctBy(title => title.Translations[0].Text),
    ];

    /// <summary>The same as they are first written, which is what JSON has.</summary>
    public IReadOnlyList<string> Sources => [.. SourceTitles.Select(title => title.Translations[0].Text)];

    public IReadOnlyList<Phrase> Caveats { get; init; } =
    [.. Statements.OfType<CaveatStatement>().Select(caveat => caveat.Text)];

    /// <summary>What it leaves to the engineer in every report. An amendment's include those that it inherits.</summary>
    public IEnumerable<ConfirmStatement> Confirms => Statements.OfType<ConfirmStatement>();

    /// <summary>The clauses of its source, in order. Empty when it lists none.</summary>
    public IReadOnlyList<SourceClause> Clauses => field ??= Coverage.Of(Statements, Used);

    /// <summary>Where it is law or was, if it says. An amendment does not inherit that.</summary>
    public CountryStatement? Country => Statements.OfType<CountryStatement>().FirstOrDefault();

    /// <summary>For an amendment that lies over an earlier release of its parent, why it does not fit today's.</summary>
    public IReadOnlyList<Diagnostic> ParentConflicts { get; init; } = [];

    /// <summary>Itself, then the edition that it amends, and so on.</summary>
    public IEnumerable<Edition> Lineage
    {
        get
        {
            for (var each = this; each is not null; each = each.Parent)
            {
                yield return each;
            }
        }
    }

    /// <summary>Itself and every edition whose files it rests on.</summary>
    public IEnumerable<Edition> WithOthers =>
        Lineage.Concat(Used.SelectMany(other => other.Lineage)).DistinctBy(each => each.Name);

    /// <summary>The edition that a file belongs to; null if it is none of these.</summary>
    public Edition? OwnerOf(SourceText file) => WithOthers.FirstOrDefault(each => each.Files.Contains(file));

    /// <summary>The name of the edition in which a rule is written.</summary>
    public string OriginOf(Statement rule) => (OwnerOf(rule.Span.Source) ?? this).Name;

    /// <summary>
    /// Whether it is in force and inherits a rule. The earlier edition's name beside that rule would suggest that it is not.
    /// </summary>
    public bool KeepsInForce(Statement rule) =>
        Country is { IsInForce: true } && Parent?.Lineage.Any(each => each.Name == OriginOf(rule)) == true;

    /// <summary>
    /// A rule's clause and page. In an amendment it says which edition the rule comes from, after the one that renumbered it,
    /// if any.
    /// </summary>
    public string? Cite(Statement rule, Language language)
    {
        var clause = rule.CitationWithPage?.In(language);
        if (Parent is null)
        {
            return clause;
        }

        var origin = OriginOf(rule);
        var renumberedBy = rule.Recited is { } at ? OwnerOf(at.Source)?.Name : null;
        return renumberedBy is not null && renumberedBy != origin
            ? $"{clause} ({renumberedBy} ← {origin})"
            : $"{clause} ({origin})".TrimStart();
    }

    public Provision? Find(string provision) => Provisions.FirstOrDefault(each => each.Name == provision);

    /// <summary>A file's name with no folder. One of another edition has that edition's name before it.</summary>
    public string NameOf(SourceText file) =>
        OwnerOf(file) is { } owner && owner.Name != Name ? $"{owner.Name}/{file.Name}" : file.Name;
}
