using MasonryRules.Semantics;

namespace MasonryRules.Checking;

/// <summary>When one type can stand for another. Units never matter here, only what they measure.</summary>
internal static class TypeRules
{
    public static bool AreAlike(RuleType a, RuleType b) => Fits(a, b, withDefaults: false);

    /// <summary>Whether a value can be given where a type was declared, which may fill in a record's defaults.</summary>
    public static bool Fits(RuleType given, RuleType declared, bool withDefaults = true) =>
        ReferenceEquals(given, declared)
        || (given, declared) switch
        {
            (UnknownType, _) or (_, UnknownType) => true,
            (NumberType a, NumberType b) => a.Unit.Dimension == b.Unit.Dimension,
            (ListType a, ListType b) => Fits(a.Item, b.Item, withDefaults),
            (RecordType a, RecordType b) => FieldsFit(a, b, withDefaults),
            _ => false,
        };

    /// <summary>Whether a declared type asks something of a value that only evaluation can test or fill in.</summary>
    public static bool NeedsConforming(RuleType type) =>
        type is RecordType or NumberType { IsCount: true } || (type is ListType list && NeedsConforming(list.Item));

    /// <summary>Text that is the same for two types exactly when they are the same, units included.</summary>
    public static string Key(RuleType type) =>
        type switch
        {
            ListType list => $"[{Key(list.Item)}]",
            RecordType record =>
                $"{record.Name}{{{string.Join(';', record.Fields.Select(field => $"{field.Name}:{Key(field.Type)}"))}}}",
            ChoiceType choice => $"'{choice.Name}@{choice.Syntax.Span.Source.Path}",
            _ => type.Written,
        };

    private static bool FieldsFit(RecordType given, RecordType declared, bool withDefaults)
    {
        if (!given.Fields.All(field => declared.Find(field.Name) is { } other && Fits(field.Type, other, withDefaults)))
        {
            return false;
        }

        return withDefaults && declared.Signature is { } signature
            ? !signature.Missing(name => given.Find(name) is not null).Any()
            : given.Fields.Count == declared.Fields.Count;
    }
}
