using MasonryRules.Syntax;

namespace MasonryRules.Reports;

/// <summary>Declarations written out for a reader, the same in every format.</summary>
internal static class Notation
{
    public static string Declared(InputStatement input) =>
        $"{input.Name} : {Written(input.Type)}{Part(" = ", input.Default)}{Part(" where ", input.Where)}";

    public static string Written(TypeSyntax type) =>
        type switch
        {
            ListTypeSyntax list => $"{Written(list.Item)} list",
            RecordTypeSyntax record => $"{{ {string.Join("; ", record.Fields.Select(Declared))} }}",
            _ => ((NamedTypeSyntax)type).Text,
        };

    public static string Written(CellSyntax cell) => cell is EmptyCell ? "-" : cell.Span.Text;

    public static string Head(Declaration declaration) =>
        declaration switch
        {
            FunctionStatement function =>
                $"{function.Name}({string.Join(", ", function.Parameters.Select(parameter => parameter.Id.Name + Annotation(parameter.Type)))}){Annotation(function.Type)}",
            TableStatement table => $"{table.Name}({string.Join(", ", table.Keys.Select(Written))}){Annotation(table.Result)}",
            StepStatement step => step.Name + Annotation(step.Type),
            _ => declaration.Name,
        };

    /// <summary>A step's formula, with what follows it in the rule.</summary>
    public static string Formula(StepStatement step) =>
        Printer.Page(step.Body) + (step.WithoutChecks ? " without checks" : "") + Part(" when ", step.When);

    public static string Written(UseStatement use) => $"use {use.Edition.Text}/{use.Name}";

    private static string Part(string lead, Expr? formula) => formula is null ? "" : lead + Printer.Page(formula);

    private static string Annotation(TypeSyntax? type) => type is null ? "" : " : " + Written(type);

    private static string Written(KeySyntax key) =>
        key.Id.Name
        + Annotation(key.Type)
        + key.Kind switch
        {
            KeyKind.Linear => " linear",
            KeyKind.Band => " band",
            _ => "",
        };
}
