using MasonryRules.Operations.Results;
using MasonryRules.Semantics;

namespace MasonryRules;

/// <summary>Reading the rules themselves.</summary>
public static class BrowseOperations
{
    /// <summary>Lists the editions and their provisions. It is what <c>masonry list</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <returns>The list, or the errors of the folders that could not be searched.</returns>
    public static Result<ListReport> List(this RuleLibrary library)
    {
        ArgumentNullException.ThrowIfNull(library);
        return library.SearchErrors.Count > 0
            ? new(library.SearchErrors)
            : new(new ListReport(library) { Notes = RuleNotes.On(library, library.Editions) });
    }

    /// <summary>
    /// Gives the inputs, formulas, tables and clauses of an edition or a provision. It is what <c>masonry show</c> does.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="name"><c>code@edition</c>, or <c>code@edition/provision</c>.</param>
    public static Result<RulesReport> Show(this RuleLibrary library, string name)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(name);
        return Named(library, name, withExamples: true, (edition, provision) =>
            new RulesReport(edition, provision) { Notes = RuleNotes.On(library, edition) }
        );
    }

    /// <summary>
    /// Gives the clauses of an edition's source, and says which are encoded, left to the engineer or not covered. It is what
    /// <c>masonry show --coverage</c> does.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="name"><c>code@edition</c>, or <c>code@edition/provision</c> for the clauses that bear on it.</param>
    public static Result<CoverageReport> ShowCoverage(this RuleLibrary library, string name)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(name);
        return Named(library, name, withExamples: false, (edition, provision) =>
            new CoverageReport(edition, provision) { Notes = RuleNotes.On(library, edition) }
        );
    }

    /// <summary>
    /// Puts the editions in force first and then the superseded ones, each by country and title. The rest keep their order.
    /// </summary>
    /// <param name="editions">The editions.</param>
    /// <param name="language">The language of the countries and titles.</param>
    public static IReadOnlyList<EditionInfo> InForceFirst(this IEnumerable<EditionInfo> editions, Language language)
    {
        ArgumentNullException.ThrowIfNull(editions);
        ArgumentNullException.ThrowIfNull(language);
        string Key(Phrase words) => Accents.Remove(words.In(language));
        return
        [
            .. editions
                .OrderBy(edition => (edition.Country is null, !edition.IsInForce))
                .ThenBy(edition => edition.Country is null ? "" : Key(edition.Country), StringComparer.OrdinalIgnoreCase)
                .ThenBy(edition => edition.Country is null ? "" : Key(edition.Label), StringComparer.OrdinalIgnoreCase),
        ];
    }

    /// <summary>
    /// Makes a case file to fill in, with a <c>?</c> for each input. It is what <c>masonry show --case</c> does.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="provision"><c>code@edition/provision</c>.</param>
    public static Result<BlankCaseReport> BlankCase(this RuleLibrary library, string provision)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(provision);
        return library
            .Find(provision)
            .Then<BlankCaseReport>(found => new(new BlankCaseReport(found) { Notes = RuleNotes.On(library, found.Edition) }));
    }

    /// <summary>A report on the edition or the provision of a name. A provision is always found without examples.</summary>
    private static Result<T> Named<T>(RuleLibrary library, string name, bool withExamples, Func<Edition, Provision?, T> report)
        where T : Report =>
        name.Contains('/')
            ? library.Find(name).Then<T>(found => new(report(found.Edition, found.Provision)))
            : library.FindEdition(name, withExamples: withExamples).Then<T>(edition => new(report(edition, null)));
}
