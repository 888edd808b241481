using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>Gives the edition that a <c>use</c> names, checked, or the reasons why it cannot be had.</summary>
internal delegate Result<Edition> EditionFinder(string name, Span at);

/// <summary>
/// The provisions that an edition takes from others. Each was checked in its own edition, with that one's names.
/// </summary>
internal sealed class UsedEditions
{
    private readonly Dictionary<string, Result<Edition>> editions = [];
    private readonly Dictionary<Declaration, Provision> provisions = new(ReferenceEqualityComparer.Instance);

    public UsedEditions(IEnumerable<UseStatement> uses, EditionFinder find, List<Diagnostic> errors)
    {
        foreach (var use in uses)
        {
            if (!editions.TryGetValue(use.Edition.Text, out var edition))
            {
                editions[use.Edition.Text] = edition = find(use.Edition.Text, use.Edition.Span);
                errors.AddRange(edition.Errors);
            }

            if (edition.IsOk && edition.Value.Find(use.Name) is { } provision)
            {
                provisions[use] = provision;
            }
            else if (edition.IsOk)
            {
                var names = edition.Value.Provisions.Select(each => each.Name);
                var problem = EditionMessages.UnknownProvision(use.Name, Phrase.Verbatim(edition.Value.Name), names);
                errors.Add(problem.At(use.Id.Span));
            }
        }
    }

    /// <summary>Every edition that is drawn on, directly or through another, and has no errors.</summary>
    public IReadOnlyList<Edition> All =>
        [
            .. editions
                .Values.Where(edition => edition.IsOk)
                .SelectMany(edition => edition.Value.Used.Prepend(edition.Value))
                .DistinctBy(edition => edition.Name),
        ];

    /// <summary>The <see cref="EditionFinder"/> for an edition that is checked alone.</summary>
    public static Result<Edition> None(string name, Span at) => new(EditionMessages.UnknownEdition(name, []).At(at));

    public Provision? Find(Declaration use) => provisions.GetValueOrDefault(use);
}
