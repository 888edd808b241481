using System.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>Finds what a provision draws on from the rest of its edition, in any branch.</summary>
internal static class Dependencies
{
    /// <summary>
    /// The types, tables, functions and outer lets that it names, directly or through one another. With no provision, all
    /// of them.
    /// </summary>
    public static IReadOnlyList<Declaration> Of(Edition edition, Provision? provision)
    {
        var shared = edition
            .Statements.OfType<Declaration>()
            .Where(declaration => declaration is not ProvisionStatement)
            .ToList();
        var byName = shared.ToLookup(declaration => declaration.Name);
        var names = new HashSet<string>();
        var pending = new Stack<Statement>(provision is null ? [] : Written(edition, provision));
        while (pending.TryPop(out var statement))
        {
            foreach (var declaration in Mentions(statement).Where(names.Add).SelectMany(name => byName[name]))
            {
                pending.Push(declaration);
            }
        }

        return [.. shared.Where(declaration => provision is null || names.Contains(declaration.Name))];
    }

    /// <summary>Every name in a statement's own types and formulas.</summary>
    public static IEnumerable<string> Mentions(Statement statement) =>
        statement is SharedInput shared
            ? [shared.From.Name]
            : Types(statement).SelectMany(Mentions).Concat(Formulas(statement).SelectMany(formula => formula.Names()));

    public static IEnumerable<Expr> Formulas(Statement statement) =>
        (
            statement switch
            {
                InputStatement input => [input.Default, input.Where, input.Flatters?.Try],
                StepStatement step => [step.Body, step.When],
                FunctionStatement function => [function.Body],
                CaveatStatement caveat => [caveat.When],
                ConfirmStatement confirm => [confirm.When],
                _ => (Expr?[])[],
            }
        ).OfType<Expr>();

    /// <summary>Its statements, and the inputs that it shares with provisions of the same edition.</summary>
    private static IEnumerable<Statement> Written(Edition edition, Provision provision) =>
        provision.Syntax.Body.Concat(
            provision
                .Signature.Inputs.Select(input => input.Syntax)
                .Where(input => edition.Lineage.Any(each => each.Files.Contains(input.Span.Source)))
        );

    private static IEnumerable<TypeSyntax?> Types(Statement statement) =>
        statement switch
        {
            InputStatement input => [input.Type],
            StepStatement step => [step.Type],
            FunctionStatement function => [.. function.Parameters.Select(parameter => parameter.Type), function.Type],
            TableStatement table => [.. table.Keys.Select(key => key.Type), table.Result],
            RecordStatement record => [new RecordTypeSyntax(record.Fields, record.Span)],
            _ => [],
        };

    private static IEnumerable<string> Mentions(TypeSyntax? type) =>
        type switch
        {
            NamedTypeSyntax named => [named.Text],
            ListTypeSyntax list => Mentions(list.Item),
            RecordTypeSyntax record => record.Fields.SelectMany(Mentions),
            null => [],
            _ => throw new UnreachableException(),
        };
}
