using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Workbench.Forms;

internal sealed record FormChoice(string Name, string Description);

/// <summary>One control of a form, or a group of them.</summary>
/// <param name="Name">The input or field; empty for a list's item.</param>
/// <param name="Kind"><c>number</c>, <c>choice</c>, <c>list</c> or <c>record</c>.</param>
/// <param name="Description">What it means.</param>
/// <param name="Unit">That of a bare number typed in it.</param>
/// <param name="Default">What it takes when it is left empty, as the rules write it.</param>
/// <param name="Choices">For a choice.</param>
/// <param name="Parts">A record's fields, or a list's one item.</param>
internal sealed record FormField(
    string Name,
    string Kind,
    string Description,
    string Unit,
    string? Default,
    IReadOnlyList<FormChoice> Choices,
    IReadOnlyList<FormField> Parts
)
{
    /// <summary>The two ends of a number's usual range, with their units; null when it has none.</summary>
    public string[]? Usual { get; init; }
}

/// <summary>The form for a provision's inputs.</summary>
internal static class FormFields
{
    public static List<FormField> Of(Signature signature, Words words) =>
        [
            .. signature.Inputs.Select(input =>
                Of(input.Type, input.Usual, words) with
                {
                    Name = input.Name,
                    Description = words.Of(input.Syntax.Description),
                    Default =
                        input.Default is Literal { Value: TruthValue truth } ? words.YesOrNo(truth.Holds)
                        : input.Default is { } value ? Printer.Page(value.Syntax, words.Language)
                        : null,
                }
            ),
        ];

    private static string End(NumberValue end, RuleType type, Words words) =>
        Printer.Page(ValueLiterals.Write(end, type), words.Language);

    private static FormField Of(RuleType type, UsualRange? usual, Words words) =>
        type switch
        {
            ListType list => new("", "list", "", "", null, [], [Of(list.Item, usual, words)]),
            RecordType record => new("", "record", "", "", null, [], Of(record.Signature!, words)),
            ChoiceType choice => new(
                "",
                "choice",
                "",
                "",
                null,
                [.. choice.Syntax.Cases.Select(each => new FormChoice(each.Id.Name, words.Of(each.Description)))],
                []
            ),
            TruthType => new(
                "",
                "choice",
                "",
                "",
                null,
                [new("true", words.YesOrNo(true)), new("false", words.YesOrNo(false))],
                []
            ),
            _ => new("", "number", "", type.ShownUnit.Text, null, [], [])
            {
                Usual = usual is null ? null : [End(usual.Low, type, words), End(usual.High, type, words)],
            },
        };
}
