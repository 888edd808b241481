using MasonryRules.Library;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Editing;

/// <summary>The names of an edition, found from its text alone, so that they are known while it has errors.</summary>
internal static class Outline
{
    /// <summary>The edition's own, and then those that it inherits, which they hide. What is repealed is left out.</summary>
    public static List<DeclaredName> Of(RuleLibrary library, EditionFolder folder)
    {
        var symbols = new List<DeclaredName>();
        var repeals = new List<Repeal>();
        foreach (var edition in library.Lineage(folder))
        {
            var statements = edition.Sources.SelectMany(file => RuleParser.ParseCached(file, [], withExamples: true)).ToList();
            var declared = statements.SelectMany(statement => Declared(statement, null));
            symbols.AddRange(declared.Where(symbol => !repeals.Exists(repeal => repeal.Withdraws(symbol))));
            repeals.AddRange(statements.SelectMany(statement => Repealed(statement, null)));
        }

        return symbols;
    }

    private static IEnumerable<Repeal> Repealed(Statement statement, string? owner) =>
        statement switch
        {
            AmendStatement block => block.Body.SelectMany(each => Repealed(each, block.Name)),
            RepealStatement repeal => repeal.Names.Select(name => new Repeal(owner, repeal.Kind, name.Name)),
            _ => [],
        };

    private static IEnumerable<DeclaredName> Declared(Statement statement, string? owner) =>
        statement switch
        {
            AmendStatement block => block.Body.SelectMany(each => Declared(each, block.Name)),
            ProvisionStatement block => [Of(block, null), .. block.Body.SelectMany(each => Declared(each, block.Name))],
            RecordStatement record => [Of(record, null), .. record.Fields.Select(field => Of(field, record.Name))],
            ChoiceStatement choice =>
            [
                Of(choice, null),
                .. choice.Cases.Select(each => new DeclaredName(each.Id, null, choice, each.Description)),
            ],
            BrokenStatement { Keyword: "confirm" or "clause" or "country" } => [],
            Declaration other and not { Keyword: "amend" or "example" or "cite" or "code" or "repeal" or "caveat" or "source" } =>
                [Of(other, owner)],
            _ => [],
        };

    private static DeclaredName Of(Declaration statement, string? owner) =>
        new(statement.Id, owner, statement, statement.Description);

    /// <summary>With no <paramref name="Keyword"/>, it withdraws a rule of any kind.</summary>
    private sealed record Repeal(string? Owner, string? Keyword, string Name)
    {
        public bool Withdraws(DeclaredName symbol) =>
            Owner == symbol.Owner && Name == symbol.Name && (Keyword is null || Keyword == symbol.Statement.Keyword);
    }
}
