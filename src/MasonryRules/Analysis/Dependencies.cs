using MasonryRules.Checking;
using MasonryRules.Syntax;

namespace MasonryRules.Analysis;

/// <summary>Finds what a provision draws on from the rest of its edition, in any branch.</summary>
internal static class Dependencies
{
    /// <summary>The types, tables, functions and outer lets that it names, directly or through one another. With no provision, all of them.</summary>
    public static IReadOnlyList<Declaration> Of(Edition edition, Provision? provision)
    {
        var shared = edition
            .Statements.OfType<Declaration>()
            .Where(declaration => declaration is not ProvisionStatement)
            .ToList();
        var byName = shared.ToLookup(declaration => declaration.Name);
        var (names, pending) = (
            new HashSet<string>(),
            new Stack<Statement>(provision is null ? [] : Written(edition, provision))
        );
        while (pending.TryPop(out var statement))
        {
            foreach (var declaration in Mentions(statement).Where(names.Add).SelectMany(name => byName[name]))
            {
                pending.Push(declaration);
            }
        }

        return [.. shared.Where(declaration => provision is null || names.Contains(declaration.Name))];
    }

    /// <summary>Its statements, and the inputs that it shares with provisions of the same edition.</summary>
    private static IEnumerable<Statement> Written(Edition edition, Provision provision) =>
        provision.Syntax.Body.Concat(
            provision.Signature.Inputs.Select(input => input.Syntax).Where(input => edition.Files.Contains(input.Span.Source))
        );

    private static IEnumerable<string> Mentions(Statement statement) =>
        statement switch
        {
            InputStatement input => [.. Mentions(input.Type), .. Mentions(input.Default), .. Mentions(input.Where)],
            StepStatement step => [.. Mentions(step.Type), .. Mentions(step.Body), .. Mentions(step.When)],
            FunctionStatement function =>
            [
                .. function.Parameters.SelectMany(parameter => Mentions(parameter.Type)),
                .. Mentions(function.Body),
            ],
            TableStatement table => [.. table.Keys.SelectMany(key => Mentions(key.Type)), .. Mentions(table.Result)],
            CaveatStatement caveat => Mentions(caveat.When),
            RecordStatement record => record.Fields.SelectMany(Mentions),
            _ => [],
        };

    private static IEnumerable<string> Mentions(Expr? formula) => formula?.Names() ?? [];

    private static IEnumerable<string> Mentions(TypeSyntax? type) =>
        type switch
        {
            NamedTypeSyntax named => [named.Text],
            ListTypeSyntax list => Mentions(list.Item),
            RecordTypeSyntax record => record.Fields.SelectMany(Mentions),
            _ => [],
        };
}
