using System.Diagnostics;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Operations.Forms;

/// <summary>The fields of the form for a provision's inputs.</summary>
internal static class FormFields
{
    /// <summary>A form with more inputs than this is long.</summary>
    private const int MostUnfolded = 10;

    public static List<FormField> Of(Signature signature, Words words)
    {
        var hasHints = signature.Inputs.Any(input => input.Syntax.Naming is { Group: not null } or { Show: Showing.Folded });
        var foldsUnasked = !hasHints && signature.Inputs.Count > MostUnfolded;
        var fields = new List<FormField>();
        string? group = null;
        foreach (var input in signature.Inputs)
        {
            group = input.Syntax.Naming.Group?.In(words.Language) ?? group;
            var isRare = foldsUnasked ? input.Syntax.Flatters is null : input.Syntax.Naming.Show == Showing.Folded;
            fields.Add(Of(input, input.Type, signature, words, group, isRare && input.Default is not null));
        }

        return fields;
    }

    /// <summary>With no brackets around its subscript, which the page sets lower.</summary>
    public static string? SymbolOf(Declaration rule, RuleType type, Words words) =>
        type.Innermost is NumberType && ShownNames.SymbolOf(rule, words.Language) is { } symbol
            ? $"{symbol.Head}{symbol.Marks}_{symbol.Index}".TrimEnd('_')
            : null;

    /// <summary>The field of an input; or with the type of its items, the field of each of those.</summary>
    private static FormField Of(Input input, RuleType type, Signature beside, Words words, string? group, bool isFolded)
    {
        var isItem = !ReferenceEquals(type, input.Type);
        return new()
        {
            Name = isItem ? "" : input.Name,
            Label = isItem ? "" : words.Of(Labels.Brief(input.Syntax)),
            Symbol = type is ListType ? null : SymbolOf(input.Syntax, type, words),
            Description = isItem ? "" : words.Of(input.Syntax.Description),
            Default = isItem ? null : DefaultOf(input, beside, words),
            Group = group,
            IsFolded = isFolded,
            Items = type is ListType && !isItem ? [.. Labels.ItemNames(input.Syntax.Naming, type).Select(words.Of)] : [],
            Kind = KindOf(type),
            Unit = (type as NumberType)?.Unit.Text ?? "",
            Usual =
                type is NumberType && input.Usual is { } usual
                    ? [Shown(usual.Low, type, words), Shown(usual.High, type, words)]
                    : null,
            Choices = ChoicesOf(type, words),
            Parts = type switch
            {
                ListType list => [Of(input, list.Item, beside, words, null, isFolded: false)],
                RecordType record => Of(record.Signature!, words),
                _ => [],
            },
        };
    }

    private static List<FormChoice> ChoicesOf(RuleType type, Words words)
    {
        FormChoice Truth(TruthValue truth) => new(truth.Name, words.Of(Labels.Of(truth, type)), words.YesOrNo(truth.Holds));
        FormChoice Choice(ChoiceCase each) => new(each.Id.Name, words.Of(Labels.Of(each)), words.Of(each.Description));

        return type switch
        {
            ChoiceType choice => [.. choice.Syntax.Cases.Select(Choice)],
            TruthType => [Truth(new(true)), Truth(new(false))],
            _ => [],
        };
    }

    private static string KindOf(RuleType type) =>
        type switch
        {
            NumberType => "number",
            ChoiceType or TruthType => "choice",
            TextType => "text",
            ListType => "list",
            RecordType => "record",
            _ => throw new UnreachableException("Checked rules have no input of an unknown type."),
        };

    private static string? DefaultOf(Input input, Signature beside, Words words) =>
        input.Default switch
        {
            null => null,
            Literal { Value: TruthValue truth } => words.Of(Labels.Of(truth, input.Type)),
            _ when input.Syntax.MayBeEmpty => words.NoItems,
            { Syntax: NameExpr or FieldExpr } named => words.Of(MessageFormulas.Of(named.Syntax, input.Type, beside)),
            var formula => Printer.Page(formula.Syntax, words.Language),
        };

    private static string Shown(NumberValue end, RuleType type, Words words) =>
        Printer.Page(ValueLiterals.Write(end, type), words.Language);
}
