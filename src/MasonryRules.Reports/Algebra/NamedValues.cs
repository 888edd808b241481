using System.Globalization;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

/// <summary>What a value is called: its symbol, its label, and where the report defines it.</summary>
internal sealed record ValueName(ReaderSymbol Symbol, string Label, Target? Link)
{
    /// <summary>The numbers of the items that it lies in, which end its subscript: "2", or "2,1" in a list of lists.</summary>
    public string Items { get; init; } = "";

    /// <summary>Gives the name of a field of a record, from the record's own value and name.</summary>
    public required Func<ValueName, RecordValue, RecordType, string, ValueName> OfField { get; init; }

    /// <summary>Any one of its items.</summary>
    public ValueName AnyItem => this with { Items = $"{Items},i".TrimStart(',') };

    public ValueName Item(int at) =>
        this with
        {
            Items = string.Create(CultureInfo.InvariantCulture, $"{Items},{at + 1}").TrimStart(','),
        };
}

/// <summary>The reading of a value that is referred to by its name, down to each item and field.</summary>
internal static class NamedValues
{
    public static Reading Read(ValueName name, Value value, RuleType type, Words words) =>
        (value, type) switch
        {
            (ListValue list, ListType items) => new ListReading(list.Items.Count, at =>
                Read(name.Item(at), list.Items[at], items.Item, words)
            )
            {
                General = list.Items is [var first and not ListValue, ..] ? Read(name.AnyItem, first, items.Item, words) : null,
            },
            (RecordValue record, RecordType fields) => new RecordReading(field =>
                Read(name.OfField(name, record, fields, field), record.Fields[field], fields.Find(field)!, words)
            ),
            (NamedValue answer, _) => Answer(name, answer, type, words),
            _ => new Scalar(
                new SymbolExpr(name.Items.Length == 0 ? name.Symbol : name.Symbol.With(name.Items), name.Link),
                new(value, type)
            ),
        };

    /// <summary>Whether two readings are the same symbols, so that "one = the other" would say nothing.</summary>
    public static bool AreAlike(Reading one, Reading? other, RuleType type) =>
        (one, other, type) switch
        {
            (Scalar { Symbol: { } symbol }, Scalar same, _) => same.Symbol == symbol && same.Asides.Count == 0,
            (Scalar { Symbolic: WordsExpr label }, Scalar { Symbolic: WordsExpr same, Asides: [] }, _) => label.Text == same.Text,
            (ListReading list, ListReading same, ListType items) => list.Count == same.Count
                && Sequences.ForAll(list.Count, at => AreAlike(list[at], same[at], items.Item)),
            (RecordReading record, RecordReading same, RecordType fields) => fields.Fields.All(field =>
                record[field.Name] is { } part && AreAlike(part, same[field.Name], field.Type)
            ),
            _ => false,
        };

    /// <summary>The declaration of a record's field. A record that a formula builds has none.</summary>
    public static Declaration? FieldOf(RecordType record, string field) => record.Signature?.Find(field)?.Syntax;

    /// <summary>A choice has no symbol. It is spoken of as "Kind of wall: confined", and a yes by its label alone.</summary>
    private static Scalar Answer(ValueName name, NamedValue answer, RuleType type, Words words)
    {
        var label = name.Items.Length == 0 ? name.Label : $"{name.Label} ({name.Items})";
        var fact = answer is TruthValue { Holds: true } ? label : $"{label}: {words.Of(Labels.Of(answer, type))}";
        return new(new WordsExpr(label), new(answer, type)) { Facts = [new Stated(fact)] };
    }
}
