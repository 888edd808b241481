using System.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Wording;

/// <summary>Declarations written out for a reader, the same in every format.</summary>
internal sealed class Notation(Language language)
{
    public static string Written(UseStatement use) => $"use {use.Edition.Text}/{use.Name}";

    public string Declared(InputStatement input) =>
        $"{input.Name} : {Written(input.Type)}"
        + (input.IsOptional ? " optional" : Part(" = ", input.Default))
        + Flatters(input)
        + Part(" where ", input.Where)
        + Usual(input);

    /// <summary>What an input says about real walls, as its rule writes it.</summary>
    public string Advice(InputStatement input) => (Flatters(input) + Usual(input)).TrimStart();

    /// <summary>The words that say what a step leaves out, if it leaves out anything.</summary>
    public static string Without(StepStatement step) =>
        step.WithoutChecks ? "without checks"
        : step.WithoutUtilisation ? "without utilisation"
        : "";

    public string Written(TypeSyntax type) =>
        type switch
        {
            ListTypeSyntax list => $"{Written(list.Item)} list",
            RecordTypeSyntax record => $"{{ {string.Join("; ", record.Fields.Select(Declared))} }}",
            NamedTypeSyntax named => named.Text,
            _ => throw new UnreachableException(),
        };

    public string Written(CellSyntax cell) =>
        cell is EmptyCell ? "-" : language.Number(cell.Span.Text.Replace(",", language.Separator, StringComparison.Ordinal));

    /// <summary>A table's heading and rows, with the cells that a short row lacks.</summary>
    public List<List<string>> Cells(TableStatement table) =>
        [
            .. table.Rows.Select(row =>
                table.Rows[0].Cells.Select((_, at) => at < row.Cells.Count ? Written(row.Cells[at]) : "-").ToList()
            ),
        ];

    /// <summary>A name with its parameters and its type, where it has them.</summary>
    public string Head(Declaration declaration) =>
        declaration switch
        {
            FunctionStatement function =>
                $"{function.Name}({Parameters(function)}){Annotation(function.Type)}",
            TableStatement table => $"{table.Name}({Listed(table.Keys.Select(Written))}){Annotation(table.Result)}",
            StepStatement step => step.Name + Annotation(step.Type),
            _ => declaration.Name,
        };

    /// <summary>The formula of a step or a function, with what follows it in the rule.</summary>
    public string Formula(Declaration declaration) =>
        declaration switch
        {
            StepStatement step => $"{Part("", step.Body)} {Without(step)}".TrimEnd() + Part(" when ", step.When),
            FunctionStatement function => Part("", function.Body),
            _ => throw new UnreachableException($"A {declaration.GetType().Name} has no formula."),
        };

    /// <summary>A rule on one line, without a table's rows or a provision's statements.</summary>
    public string Whole(Declaration rule) =>
        rule switch
        {
            InputStatement input => Declared(input),
            StepStatement or FunctionStatement => $"{Head(rule)} = {Formula(rule)}",
            ChoiceStatement choice => string.Join(" | ", choice.Cases.Select(each => each.Id.Name)),
            RecordStatement record => Written(new RecordTypeSyntax(record.Fields, record.Span)),
            UseStatement use => Written(use),
            _ => Head(rule),
        };

    private string Parameters(FunctionStatement function) =>
        Listed(function.Parameters.Select(parameter => parameter.Id.Name + Annotation(parameter.Type)));

    private string Flatters(InputStatement input) => input.Flatters is { } mark ? " flatters" + Part(" try ", mark.Try) : "";

    private string Usual(InputStatement input) =>
        Part(" usual ", input.Usual?.Low)
        + Part(" to ", input.Usual?.High)
        + input.Trend switch
        {
            Trend.Helps => " helps",
            Trend.Harms => " harms",
            Trend.Unstated => "",
            _ => throw new UnreachableException(),
        };

    private string Listed(IEnumerable<string> items) => string.Join(language.Separator + " ", items);

    /// <summary>A formula after the words that introduce it, or nothing if there is no formula.</summary>
    private string Part(string lead, Expr? formula) => formula is null ? "" : lead + Printer.Page(formula, language);

    private string Annotation(TypeSyntax? type) => type is null ? "" : " : " + Written(type);

    private string Written(KeySyntax key) =>
        key.Id.Name
        + Annotation(key.Type)
        + key.Kind switch
        {
            KeyKind.Linear => " linear",
            KeyKind.Band => " band",
            KeyKind.Exact => "",
            _ => throw new UnreachableException(),
        };
}
