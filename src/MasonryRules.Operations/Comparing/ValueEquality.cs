using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>
/// Whether two runs gave the same value, rounding errors aside. Null stands for a value that a run does not have.
/// </summary>
internal static class ValueEquality
{
    /// <summary>For numbers, choices and truths. It does not look into lists or records.</summary>
    public static bool SameScalar(Value? one, Value? other) =>
        (one, other) switch
        {
            (NumberValue a, NumberValue b) => Numbers.Same(a.Si, b.Si),
            _ => (one as NamedValue)?.Name == (other as NamedValue)?.Name && (one is null) == (other is null),
        };

    /// <summary>The results of two called provisions count as the same, since their own steps are compared one by one.</summary>
    public static bool Same(Value? one, Value? other) =>
        (one, other) switch
        {
            (ListValue a, ListValue b) => a.Items.Count == b.Items.Count && a.Items.Zip(b.Items, Same).All(same => same),
            (RecordValue { Origin: not null }, RecordValue { Origin: not null }) => true,
            (RecordValue a, RecordValue b) => a.Fields.Count == b.Fields.Count
                && a.Fields.All(field => Same(field.Value, b.Fields.GetValueOrDefault(field.Key))),
            _ => one?.GetType() == other?.GetType() && SameScalar(one, other),
        };
}
