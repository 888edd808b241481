using System.Diagnostics;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Operations.Forms;

/// <summary>The fields of the form for a provision's inputs.</summary>
internal static class FormFields
{
    public static List<FormField> Of(Signature signature, Words words) =>
        [
            .. signature.Inputs.Select(input =>
                Of(input.Type, input.Usual, words, input.Name, words.Of(input.Syntax.Description), DefaultOf(input, words))
            ),
        ];

    private static FormField Of(
        RuleType type,
        UsualRange? usual,
        Words words,
        string name,
        string description,
        string? fallback
    ) =>
        new()
        {
            Name = name,
            Description = description,
            Default = fallback,
            Kind = KindOf(type),
            Unit = (type as NumberType)?.Unit.Text ?? "",
            Usual =
                type is NumberType && usual is not null ? [Shown(usual.Low, type, words), Shown(usual.High, type, words)] : null,
            Choices = type switch
            {
                ChoiceType choice =>
                [
                    .. choice.Syntax.Cases.Select(each => new FormChoice(each.Id.Name, words.Of(each.Description))),
                ],
                TruthType => [new FormChoice("true", words.YesOrNo(true)), new FormChoice("false", words.YesOrNo(false))],
                _ => [],
            },
            Parts = type switch
            {
                ListType list => [Of(list.Item, usual, words, "", "", null)],
                RecordType record => Of(record.Signature!, words),
                _ => [],
            },
        };

    private static string KindOf(RuleType type) =>
        type switch
        {
            NumberType => "number",
            ChoiceType or TruthType => "choice",
            ListType => "list",
            RecordType => "record",
            _ => throw new UnreachableException("Checked rules have no input of an unknown type."),
        };

    private static string? DefaultOf(Input input, Words words) =>
        input.Default switch
        {
            null => null,
            Literal { Value: TruthValue truth } => words.YesOrNo(truth.Holds),
            var formula => Printer.Page(formula.Syntax, words.Language),
        };

    private static string Shown(NumberValue end, RuleType type, Words words) =>
        Printer.Page(ValueLiterals.Write(end, type), words.Language);
}
