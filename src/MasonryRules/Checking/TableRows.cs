using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>
/// <c>rows(table)</c>: the filled cells as a list of records, so that a rule can search a table without restating it.
/// </summary>
internal static class TableRows
{
    private const string ResultName = "value";

    /// <summary>
    /// Null for a table that cannot be listed: a band or an open end is no single value, and field names must differ.
    /// </summary>
    public static Literal? Of(Table table, Expr syntax)
    {
        List<RecordField> fields =
        [
            .. table.Keys.Select(key => new RecordField(key.Name, key.Type)),
            .. (table.Result as RecordType)?.Fields ?? [new(ResultName, table.Result)],
        ];
        if (
            table.Keys.Any(key => key.Kind == KeyKind.Band)
            || table
                .Entries.SelectMany(entry => entry.Keys)
                .OfType<PointKey>()
                .Any(key => key.Open != OpenEnd.None || key.IsInfinite)
            || fields.DistinctBy(field => field.Name).Count() < fields.Count
            || table.Entries.Count > Limits.ListItems
        )
        {
            return null;
        }

        var rows = table.Entries.Where(entry => entry.Result is not NoValue).Select(entry => Row(table, entry));
        return new(syntax, new ListType(new RecordType(fields)), new ListValue([.. rows]));
    }

    private static RecordValue Row(Table table, TableEntry entry)
    {
        var row = entry.Result is RecordValue several
            ? new Dictionary<string, Value>(several.Fields)
            : new() { [ResultName] = entry.Result };
        for (var at = 0; at < table.Keys.Count; at++)
        {
            row[table.Keys[at].Name] = ((PointKey)entry.Keys[at]).Value;
        }

        return new(row);
    }
}
