using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// Any value on one line, with no braces: a list's items one after another, and a record's fields by their symbols.
/// </summary>
internal static class ValueText
{
    public static RichText Of(Value value, RuleType type, Figures figures, bool isInner = false)
    {
        var text = (value, type) switch
        {
            (ListValue { Items: [] }, _) => figures.Words.NoItems,
            (ListValue list, ListType items) => RichText.Join(
                "; ",
                list.Items.Select(item => Of(item, items.Item, figures, true))
            ),
            (RecordValue record, RecordType fields) => RichText.Join(
                "; ",
                fields.Fields.Select(field => Field(record, fields, field, figures))
            ),
            _ => figures.Text(value, type),
        };
        return isInner && value is (ListValue or RecordValue) ? (RichText)$"({text})" : text;
    }

    public static SymbolExpr SymbolOf(RecordType record, string field, Language language) =>
        new(ReaderSymbol.Of(NamedValues.FieldOf(record, field)?.Naming ?? Naming.None, field, language));

    public static string LabelOf(RecordType record, string field, Figures figures) =>
        NamedValues.FieldOf(record, field) is { } rule ? figures.Words.Of(Labels.Brief(rule)) : field;

    public static RichText Field(RecordValue record, RecordType type, RecordField field, Figures figures)
    {
        var value = Of(record.Fields[field.Name], field.Type, figures, isInner: true);
        return field.Type.Innermost is NumberType
            ? (RichText)$"{Maths.ForReader(SymbolOf(type, field.Name, figures.Words.Language))} = {value}"
            : (RichText)$"{LabelOf(type, field.Name, figures)}: {value}";
    }
}
