using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// The names that a case gives to the items of a list. A list of figures takes those of the list that it is worked from, item
/// for item. A guess from its length alone could put one wall's figure under another's name.
/// </summary>
internal static class ListedNames
{
    /// <summary>Null when the item has no name.</summary>
    public static string? Of(Derivation owner, string list, int at)
    {
        var step = owner.Steps.FirstOrDefault(each => each.Step.Kind == StepKind.Let && each.Name == list);
        var items = (step?.Value ?? owner.Inputs.Fields.GetValueOrDefault(list)) as ListValue;
        return (items?.Items.ElementAtOrDefault(at) as RecordValue)?.ItemName
            ?? (SourceOf(step?.Step.Body) is { } source ? Recursion.Guard(() => Of(owner, source, at)) : null);
    }

    /// <summary>The input or step whose items a formula follows one for one.</summary>
    private static string? SourceOf(Bound? formula) =>
        formula switch
        {
            NameRef name => name.Name,
            ForEach { Kind: ForEachKind.Map } map => SourceOf(map.List),
            FieldOf { Target.Type: ListType } field => SourceOf(field.Target),
            TypeConstraint held => SourceOf(held.Value),
            BuiltInCall { Name: "indexed" or "running_sum", Operands: [var list] } => SourceOf(list),
            _ => null,
        };
}
