using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Cases;

/// <summary>Inputs as someone would type them, with a decimal point. Those that took their default are left out.</summary>
internal static class InputFormatter
{
    public static WallCase Case(Provision provision, RecordValue inputs) =>
        WallCase.Of(provision.FullName, null, (RawRecord)Of(inputs, provision.Signature.AsRecord())).With(DecimalMark.Point);

    public static RawInput Of(Value value, RuleType type) =>
        (value, type) switch
        {
            (RecordValue record, RecordType fields) => new RawRecord(
                [
                    .. fields
                        .Fields.Where(field => record.Fields.ContainsKey(field.Name) && !record.Assumed.Contains(field.Name))
                        .Select(field => new RawField(field.Name, Of(record.Fields[field.Name], field.Type), null)),
                ],
                null
            ),
            (ListValue list, ListType items) => new RawList([.. list.Items.Select(item => Of(item, items.Item))], null),
            (NumberValue { Digits: { } digits, Unit: { } unit }, _) => Text(
                $"{digits} {(unit.Dimension == type.ShownUnit.Dimension ? unit : type.ShownUnit).Text}"
            ),
            (NumberValue number, _) => Text(
                $"{Numbers.Write(type.ShownUnit.FromSi(number.Si), DisplaySettings.MostDigits)} {type.ShownUnit.Text}"
            ),
            _ => Text((value as NamedValue)?.Name ?? ""),
        };

    private static RawText Text(string text) => new(text.TrimEnd(), null, InJson: false);
}
