using System.Diagnostics;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Browsing;

/// <summary>The rules themselves, for reading: what editions there are, and a provision's inputs, formulas and clauses.</summary>
internal sealed class RulesText(Words words)
{
    private const int ListedNameWidth = 36;
    private const int WidestChoice = 32;
    private const int LongestArticle = 4;

    private readonly Notation notation = new(words.Language);

    /// <summary>Every edition, with its provisions under it. Those in force come first.</summary>
    public static Document ListOf(RuleLibrary library, Words words)
    {
        // Listing checks each edition whole. Putting them in order first would check each once more, without its examples.
        var listed = library.Editions.ToDictionary(name => name, name => new Passage([Listed(library, name, words)]));
        var inOrder = new ListReport(library).Editions.InForceFirst(words.Language).Select(edition => listed[edition.Name!]);
        return new(words.Editions, words, [new Heading(1, words.Editions) { IsImplied = true }, .. inOrder]);
    }

    /// <summary>An edition or one of its provisions, with the definitions that it uses, in the rule language.</summary>
    public static Document Of(Edition edition, Provision? only, Words words) =>
        new(only?.FullName ?? edition.Name, words, new RulesText(words).Blocks(edition, only));

    private static Block Listed(RuleLibrary library, string name, Words words)
    {
        if (library.FindEdition(name) is not { IsOk: true, Value: var edition })
        {
            return new Line($"{new Strong(name, Tone.Bad)} {words.HasErrors}");
        }

        List<GlossaryEntry> entries =
        [
            new(new Strong(name), WithStanding(edition, words)),
            .. edition.Provisions.Select(provision =>
                new GlossaryEntry(new Code(provision.FullName), Purpose(provision.Syntax, words), Depth: 1)
            ),
        ];
        return new Glossary($"{words.Edition} / {words.Provision}", words.Purpose, entries) { TermWidth = ListedNameWidth };
    }

    /// <summary>What an edition is, after where it is in force or was.</summary>
    private static string WithStanding(Edition edition, Words words) =>
        edition.Country is null ? Purpose(edition.Code, words) : $"[{words.Standing(edition)}] {Purpose(edition.Code, words)}";

    /// <summary>The label, and the description if it says more.</summary>
    public static string Purpose(Statement rule, Words words) => Purpose(rule.Naming, rule.Description, words);

    private static string Purpose(Naming naming, Phrase description, Words words)
    {
        var label = words.Of(naming.Label ?? Phrase.None);
        var meaning = words.Of(description);
        return meaning.StartsWith(label, StringComparison.OrdinalIgnoreCase) ? meaning
            : meaning.Length == 0 || IsLittleMore(meaning, label) ? label
            : $"{label}. {meaning}";
    }

    /// <summary>As "The storeys" is beside "Storeys".</summary>
    private static bool IsLittleMore(string meaning, string label) =>
        meaning.EndsWith(label, StringComparison.OrdinalIgnoreCase) && meaning.Length - label.Length <= LongestArticle;

    /// <summary>Formulas are shown as they are written, so a symbol of its own is given beside its label.</summary>
    private string WithSymbol(string text, Declaration rule) =>
        rule.Naming.Symbol is null || ShownNames.SymbolOf(rule, words.Language) is not { } symbol
            ? text
            : $"{text} ({symbol.Plain})".TrimStart();

    private List<Block> Blocks(Edition edition, Provision? only) =>
        [
            new Heading(1, new Code(edition.Name)),
            new Line(edition.Country is { IsInForce: true } ? WithStanding(edition, words) : Purpose(edition.Code, words)),
            .. Provenance.Lines(edition, TraceCaveat.Of(edition), [], words),
            .. ToConfirm(Confirmation.Of(edition)),
            .. ConfirmBlocks.ClausesLeft([edition], words).Select(line => new Line(line)),
            .. (only is null ? edition.Provisions : [only]).SelectMany(provision => Provision(edition, provision)),
            new Section(words.Definitions, [.. Dependencies.Of(edition, only).Select(each => Entry(edition, each))]),
        ];

    private List<Block> Provision(Edition edition, Provision provision) =>
        [
            new Heading(2, $"== {new Code(provision.FullName)} =="),
            new Line(Purpose(provision.Syntax, words)),
            .. provision.Caveats.Select(caveat => new Line(words.Of(caveat.Syntax), words.Caveat + ": ")),
            .. ToConfirm(Confirmation.Of(edition, provision)),
            new Section(words.Inputs, [.. provision.Signature.Inputs.SelectMany(input => Input(input.Syntax))]),
            new Section(words.Steps, [.. provision.Steps.Select(step => Entry(edition, step.Syntax))]),
        ];

    private IEnumerable<Line> ToConfirm(IEnumerable<Confirmation> confirmations) =>
        ConfirmBlocks.Items(confirmations, words).Select(item => new Line(item, words.ConfirmLead + ": "));

    private List<Block> Input(InputStatement input) =>
        [new RuleLine(notation.Declared(input)), new Line(WithSymbol(Purpose(input, words), input), "    ")];

    private StepEntry Entry(Edition edition, Declaration declaration) =>
        new(Title(declaration), StepBlocks.Clause(edition, declaration, words), Body(declaration));

    private string Title(Declaration declaration)
    {
        if (declaration is StepStatement { Keyword: not "let" } step)
        {
            return StepBlocks.Title(step, words);
        }

        return WithSymbol(Purpose(declaration, words) is [_, ..] purpose ? purpose : declaration.Name, declaration);
    }

    private List<Block> Body(Declaration declaration) =>
        declaration switch
        {
            StepStatement step =>
            [
                new RuleLine(notation.Formula(step), step.Keyword == "let" ? notation.Head(step) + " = " : ""),
                .. StepBlocks.Reason(step, words),
            ],
            FunctionStatement function => [new RuleLine(notation.Formula(function), notation.Head(function) + " = ")],
            ChoiceStatement choice => [new Line(new Code($"type {choice.Name}")), new Remarks([Choices(choice)])],
            RecordStatement record =>
            [
                new Line(new Code($"type {record.Name}")),
                new Remarks([.. record.Fields.SelectMany(Input)]),
            ],
            UseStatement use => [new Line(new Code(Notation.Written(use)))],
            TableStatement table => [new RuleLine(notation.Head(table), "table "), Rows(table)],
            _ => throw new UnreachableException($"A {declaration.GetType().Name} is neither a step nor a definition."),
        };

    private Glossary Choices(ChoiceStatement choice) =>
        new(
            words.Choice,
            words.Meaning,
            [
                .. choice.Cases.Select(each =>
                    new GlossaryEntry(new Code(each.Id.Name), Purpose(each.Naming, each.Description, words))
                ),
            ]
        )
        {
            TermWidth = Glossary.WidthFor(choice.Cases.Select(each => each.Id.Name), WidestChoice),
        };

    /// <summary>A table's rows are not wrapped, since their columns would be lost.</summary>
    private Preformatted Rows(TableStatement table)
    {
        var rows = notation.Cells(table);
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        string Aligned(string cell, int column) => cell.Replace(Printer.Glue, ' ').PadLeft(widths[column]);
        return new(rows.ConvertAll(row => $"  | {string.Join(" | ", row.Select(Aligned))} |"));
    }
}
