using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Browsing;

/// <summary>The rules themselves, for reading: what editions there are, and a provision's inputs, formulas and clauses.</summary>
internal sealed class RulesText(Words words)
{
    private const int NameWidth = 34;

    private readonly TextPage page = new();
    private readonly Notation notation = new(words.Language);

    public string List(RuleLibrary library)
    {
        foreach (var name in library.Editions)
        {
            page.Gap();
            if (library.FindEdition(name) is not { IsOk: true, Value: var edition })
            {
                page.Prose($"{name} {words.HasErrors}");
                continue;
            }

            page.Beside(name, NameWidth + 2, words.Of(edition.Code.Description));
            foreach (var provision in edition.Provisions)
            {
                page.Indented(() => page.Beside(provision.FullName, NameWidth, words.Of(provision.Syntax.Description)));
            }
        }

        return page.ToString();
    }

    public string Show(Edition edition, Provision? only)
    {
        page.Prose(edition.Name);
        page.Prose(words.Of(edition.Code.Description));
        new PlainTextWriter(page, words.Language).Write(Provenance.Lines(edition, TraceCaveat.Of(edition), [], words));
        foreach (var provision in only is null ? edition.Provisions : [only])
        {
            page.Gap();
            page.Prose($"== {provision.FullName} ==");
            page.Prose(words.Of(provision.Syntax.Description));
            provision.Caveats.ToList().ForEach(caveat => page.Prose(words.Of(caveat.Syntax), words.Caveat + ": "));
            TextReport.Section(page, words.Inputs, provision.Signature.Inputs.Count > 0, () =>
                Inputs(provision.Signature.Inputs.Select(input => input.Syntax))
            );
            Declarations(edition, words.Steps, [.. provision.Steps.Select(step => step.Syntax)]);
        }

        Declarations(edition, words.Definitions, Dependencies.Of(edition, only));
        return page.ToString();
    }

    private void Inputs(IEnumerable<InputStatement> inputs)
    {
        foreach (var input in inputs)
        {
            page.Formula(notation.Declared(input));
            page.Prose(words.Of(input.Description), "    ");
        }
    }

    private void Declarations(Edition edition, string heading, IReadOnlyList<Declaration> declarations) =>
        TextReport.Section(page, heading, declarations.Count > 0, () =>
        {
            foreach (var declaration in declarations)
            {
                var title =
                    declaration is StepStatement step ? StepBlocks.Title(step, words)
                    : declaration.Description.IsEmpty ? declaration.Name
                    : words.Of(declaration.Description);
                page.Heading(title, StepBlocks.Clause(edition, declaration, words));
                page.Indented(() => Body(declaration));
                page.Gap();
            }
        });

    private void Body(Declaration declaration)
    {
        switch (declaration)
        {
            case StepStatement step:
                page.Formula(notation.Formula(step), step.Keyword == "let" ? notation.Head(step) + " = " : "");
                new PlainTextWriter(page, words.Language).Write(StepBlocks.Reason(step, words));
                break;
            case FunctionStatement function:
                page.Formula(notation.Formula(function), notation.Head(function) + " = ");
                break;
            case ChoiceStatement choice:
                page.Prose($"type {choice.Name}");
                var width = Math.Min(NameWidth, choice.Cases.Max(each => each.Id.Name.Length) + 2);
                page.Indented(() =>
                    choice.Cases.ToList().ForEach(each => page.Beside(each.Id.Name, width, words.Of(each.Description)))
                );
                break;
            case RecordStatement record:
                page.Prose($"type {record.Name}");
                page.Indented(() => Inputs(record.Fields));
                break;
            case UseStatement use:
                page.Prose(Notation.Written(use));
                break;
            case TableStatement table:
                page.Formula(notation.Head(table), "table ");
                Grid(table);
                break;
        }
    }

    /// <summary>A table's rows are not wrapped, since their columns would be lost.</summary>
    private void Grid(TableStatement table)
    {
        var rows = notation.Cells(table);
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        rows.ForEach(row =>
            page.Line($"  | {string.Join(" | ", widths.Select((width, column) => row[column].PadLeft(width)))} |")
        );
    }
}
