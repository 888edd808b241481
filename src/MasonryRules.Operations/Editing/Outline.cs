using MasonryRules.Library;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Editing;

/// <summary>A name that rules declare.</summary>
/// <param name="Id">The name, where it is declared.</param>
/// <param name="Owner">The provision or record type that holds it; null outside them.</param>
/// <param name="Statement">The statement that declares it.</param>
/// <param name="Description">Its own, which for a choice is not its statement's.</param>
internal sealed record DeclaredName(NameExpr Id, string? Owner, Declaration Statement, Phrase Description)
{
    public string Name => Id.Name;

    /// <summary>False for a choice and for a parameter, which are only part of their statement.</summary>
    public bool IsStatement => ReferenceEquals(Id, Statement.Id);

    public NameSet Set => IsStatement ? NameSets.Of(Statement) : NameSet.Values;
}

/// <summary>The names of an edition, found from its text alone, so that they are known while it has errors.</summary>
internal static class Outline
{
    /// <summary>The edition's own, and then those that it inherits, which they hide. What is repealed is left out.</summary>
    public static List<DeclaredName> Of(RuleLibrary library, EditionFolder folder)
    {
        var (symbols, repealed) = (new List<DeclaredName>(), new List<(string? Owner, string? Kind, string Name)>());
        foreach (
            var statements in library
                .Lineage(folder)
                .Select(each => each.Sources.SelectMany(file => RuleParser.ParseCached(file, [], withExamples: true)).ToList())
        )
        {
            symbols.AddRange(
                statements
                    .SelectMany(statement => Declared(statement, null))
                    .Where(symbol =>
                        !repealed.Exists(each =>
                            (each.Owner, each.Name) == (symbol.Owner, symbol.Name)
                            && (each.Kind ?? symbol.Statement.Keyword) == symbol.Statement.Keyword
                        )
                    )
            );
            repealed.AddRange(statements.SelectMany(statement => Repealed(statement, null)));
        }

        return symbols;
    }

    private static IEnumerable<(string? Owner, string? Kind, string Name)> Repealed(Statement statement, string? owner) =>
        statement switch
        {
            AmendStatement block => block.Body.SelectMany(each => Repealed(each, block.Name)),
            RepealStatement repeal => repeal.Names.Select(name => (owner, repeal.Kind, name.Name)),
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
            Declaration other and not { Keyword: "amend" or "example" or "cite" or "code" or "repeal" or "caveat" or "source" } =>
                [Of(other, owner)],
            _ => [],
        };

    private static DeclaredName Of(Declaration statement, string? owner) => new(statement.Id, owner, statement, statement.Description);
}
