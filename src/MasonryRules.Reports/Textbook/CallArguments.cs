using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>The values with which a call is entered. One that the caller passes on under the same symbol needs no word.</summary>
internal sealed class CallArguments(Scopes scopes, CallScope callee)
{
    private Sentences Sentences => scopes.Sentences;

    /// <summary>The inputs that the call reads, and that a reader could not tell from the caller's own symbols.</summary>
    public List<Input> Changed { get; } =
    [
        .. callee.Derivation.Provision.Signature.Inputs.Where(input =>
            scopes.Relevance.Uses(callee.Derivation, input.Name)
            && callee.Derivation.Inputs.Fields[input.Name] is not NoValue { IsNotGiven: true }
            && !IsSameList(callee.Arguments?.GetValueOrDefault(input.Name), input.Type)
            && !NamedValues.AreAlike(callee.Own(input.Name), callee.Arguments?.GetValueOrDefault(input.Name), input.Type)
        ),
    ];

    /// <summary>
    /// A line of those that are given, a line of those that are assumed, and a step for each that has a formula.
    /// </summary>
    public List<Block> Blocks()
    {
        var given = new List<RichText>();
        var assumed = new List<RichText>();
        var worked = new List<Block>();
        foreach (var input in Changed)
        {
            var formula = callee.Arguments?.GetValueOrDefault(input.Name);
            if (callee.Derivation.Inputs.Assumed.Contains(input.Name))
            {
                assumed.Add(OnOneLine(input, callee.DefaultOf(input)));
            }
            else if (callee.Derivation.Inputs.Fields[input.Name] is ListValue { Items: [RecordValue, ..] } records)
            {
                worked.AddRange(Table(input, records));
            }
            else if (formula is Scalar scalar && (scalar.Figures.Operation is not null || scalar.Asides.Count > 0))
            {
                var own = (Scalar)callee.Own(input.Name);
                var equation = Mentions(scalar, own) ? [new Line(OnOneLine(input, scalar))] : Sentences.Worked(own, scalar);
                worked.Add(new StepEntry(scopes.Words.Of(Labels.Of(input.Syntax)), null, equation) { IsClose = true });
            }
            else
            {
                given.Add(OnOneLine(input, formula));
            }
        }

        return
        [
            new Line(given.Count == 0 ? "" : scopes.Words.With(RichText.Join("; ", given))),
            new Line(assumed.Count == 0 ? "" : scopes.Words.Assuming(RichText.Join("; ", assumed))),
            .. worked,
        ];
    }

    /// <summary>The formulas of its arguments where they differ from another call's, as those of two load cases do.</summary>
    public RichText Unlike(CallScope other)
    {
        string Text(Reading? formula) =>
            formula is Scalar scalar
                ? Reports.Text.ReaderPrinter.Of(Maths.ForReader(scopes.Figures.Symbolic(scalar)), scopes.Words.Language)
                : "";

        return RichText.Join(
            "; ",
            from input in Changed
            let formula = callee.Arguments?.GetValueOrDefault(input.Name) as Scalar
            where formula?.Symbolic is not null && Text(formula) != Text(other.Arguments?.GetValueOrDefault(input.Name))
            select OnOneLine(input, formula)
        );
    }

    /// <summary>Whether the caller's formula holds a symbol that the input also has.</summary>
    private static bool Mentions(Scalar formula, Scalar own) =>
        formula.Symbol is null
        && formula.Symbolic?.Parts().Any(part => part is SymbolExpr used && used.Symbol == own.Symbol) == true;

    /// <summary>A list of records that is passed on whole is in a table above, and would fill lines to say it again.</summary>
    private static bool IsSameList(Reading? formula, RuleType type) =>
        formula is ListReading { General: not null } && type.Innermost is RecordType;

    private List<Block> Table(Input input, ListValue records)
    {
        var tables = new ListTables(scopes);
        var rows = tables
            .RowNames(callee.Derivation, input.Syntax, input.Type, records.Items.Count)
            .ConvertAll(row => (RichText)row);
        var columns = tables.Columns(callee, input.Syntax, records, (ListType)input.Type);
        return [new Line(scopes.Words.Of(Labels.Of(input.Syntax))), .. FigureTable.Of(rows, columns, scopes.Words.Language)];
    }

    /// <summary>Its symbol, the formula that gives it, and its value.</summary>
    private RichText OnOneLine(Input input, Reading? formula)
    {
        if (callee.Own(input.Name) is not Scalar own)
        {
            var values = ValueText.Of(callee.Derivation.Inputs.Fields[input.Name], input.Type, scopes.Figures, isInner: true);
            return input.Type.Innermost is NumberType
                ? (RichText)$"{callee.SymbolOf(input.Syntax, input.Type)} = {values}"
                : (RichText)$"{Labels.InSentence(scopes.Words.Of(Labels.Brief(input.Syntax)))}: {values}";
        }

        // The caller's t + 20 mm is not equal to the t that it becomes.
        if (formula is Scalar worked && Mentions(worked, own))
        {
            return $"{RichText.Join(" = ", Sentences.Chain(own with { Symbolic = null }, worked))} → {Sentences.Stated(own)}";
        }

        // An item of a list under the same symbol, q_3 for q, says no more than the heading does.
        var isItem =
            formula is Scalar { Symbol: { } item } && item with { Index = item.Index.TrimEnd([.. "0123456789,"]) } == own.Symbol;
        return Sentences.Stated(own, formula is Scalar { Value: not NoValue } scalar && !isItem ? scalar.Unworked : null);
    }
}
