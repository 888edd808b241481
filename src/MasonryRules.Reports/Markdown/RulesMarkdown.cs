using MasonryRules.Analysis;
using MasonryRules.Checking;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Reports.Markdown.Document;

namespace MasonryRules.Reports.Markdown;

/// <summary>An edition, or one of its provisions, as a reference page.</summary>
internal sealed class RulesMarkdown(Words words)
{
    private readonly Document page = new();

    public string Show(Edition edition, Provision? only)
    {
        var subject = only?.FullName ?? edition.Name;
        page.Heading(1, Code(subject));
        page.Paragraph(Literal(words.Of(edition.Code.Description)));
        page.Bullets([
            .. edition.Sources.DefaultIfEmpty(words.NotStated).Select(source => $"**{words.Source}**: {Literal(source)}"),
            .. edition.Statements.OfType<CaveatStatement>().Select(Caveat),
        ]);
        page.Paragraph(words.MadeBy(Code($"masonry show {subject} --format markdown")));
        page.Table(
            [words.Provision, words.Purpose],
            (only is null ? edition.Provisions : []).Select(each =>
                (string[])[$"[{Code(each.Name)}](#{Anchor(each.Name)})", Described(each.Syntax)]
            )
        );
        foreach (var provision in only is null ? edition.Provisions : [only])
        {
            page.Heading(2, Code(provision.Name));
            page.Paragraph(Described(provision.Syntax));
            page.Bullets(provision.Caveats.Select(caveat => Caveat(caveat.Syntax)));
            page.Table(InputColumns(words.Input), provision.Signature.Inputs.Select(input => Input(input.Syntax, input.Type)));
            page.Table([words.Clause, words.Meaning, words.Formula], provision.Steps.Select(step => Step(step.Syntax)));
        }

        Shared(Dependencies.Of(edition, only));
        return page.ToString();
    }

    private static string Anchor(string name) => name.Replace("'", "", StringComparison.Ordinal).ToLowerInvariant();

    private static string Written(Expr? formula) => Code(formula is null ? null : Printer.Plain(formula));

    private string Described(Statement statement) => Literal(words.Of(statement.Description));

    private string Caveat(CaveatStatement caveat) =>
        $"**{words.Caveat}**{(caveat.When is null ? "" : $", {words.OnlyWhen} {Written(caveat.When)}")}: {Literal(words.Of(caveat.Text))}";

    private string[] InputColumns(string first) => [first, words.Meaning, words.UnitOrType, words.Default, words.Condition];

    private string[] Input(InputStatement input, RuleType? type) =>
        [
            Code(input.Name),
            Described(input),
            type is ChoiceType choice ? string.Join(", ", choice.Cases.Select(Code)) : Code(Notation.Written(input.Type)),
            Written(input.Default),
            Written(input.Where),
        ];

    private string[] Step(StepStatement step) =>
        step.Keyword == "let"
            ? [Literal(step.Clause), Described(step), Code($"{Notation.Head(step)} = {Notation.Formula(step)}")]
            :
            [
                Literal(step.Clause),
                $"**{(step.Keyword == "check" ? words.Check : words.Requirement)}** {Code(step.Name)}: {Described(step)}",
                Code(Notation.Formula(step)),
            ];

    private void Shared(IReadOnlyList<Declaration> declarations)
    {
        if (declarations.Count == 0)
        {
            return;
        }

        page.Heading(2, words.SharedHeading);
        page.Bullets(declarations.OfType<UseStatement>().Select(use => Code(Notation.Written(use))));
        page.Table(
            [words.Clause, words.Meaning, words.Formula],
            [
                .. declarations.OfType<StepStatement>().Select(Step),
                .. declarations
                    .OfType<FunctionStatement>()
                    .Select(each =>
                        (string[])
                            [Literal(each.Clause), Described(each), Code($"{Notation.Head(each)} = {Printer.Plain(each.Body)}")]
                    ),
            ]
        );
        foreach (var declaration in declarations.Where(each => each.Keyword is "type" or "table"))
        {
            page.Heading(3, Code($"{declaration.Keyword} {declaration.Name}"));
            page.Paragraph(
                (Described(declaration) + (declaration.Clause is null ? "" : $" ({Literal(declaration.Clause)})")).Trim()
            );
            Body(declaration);
        }
    }

    private void Body(Declaration declaration)
    {
        switch (declaration)
        {
            case ChoiceStatement choice when choice.Cases.All(each => each.Description.IsEmpty):
                page.Paragraph(string.Join(", ", choice.Cases.Select(each => Code(each.Id.Name))));
                break;
            case ChoiceStatement choice:
                page.Table(
                    [words.Choice, words.Meaning],
                    choice.Cases.Select(each => (string[])[Code(each.Id.Name), Literal(words.Of(each.Description))])
                );
                break;
            case RecordStatement record:
                page.Table(InputColumns(words.Field), record.Fields.Select(field => Input(field, null)));
                break;
            case TableStatement table:
                var rows = table.Rows.Select(row => row.Cells.Select(cell => Literal(Notation.Written(cell))).ToList()).ToList();
                page.Paragraph(Code(Notation.Head(table)));
                page.Table(
                    rows[0],
                    rows.Skip(1).Select(row => rows[0].Select((_, column) => row.ElementAtOrDefault(column) ?? Literal("-")))
                );
                break;
        }
    }
}
