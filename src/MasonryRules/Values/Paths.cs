using System.Globalization;

namespace MasonryRules.Values;

/// <summary>How a place inside the inputs or the derivation is named.</summary>
internal static class Paths
{
    /// <summary>Users count items from 1: the item at offset 1 is <c>storeys[2]</c>.</summary>
    public static string Item(string list, int offset) => FormattableString.Invariant($"{list}[{offset + 1}]");

    /// <summary><c>storeys[2].f_Mk</c> as <c>storeys</c>, <c>[2]</c> and <c>f_Mk</c>.</summary>
    public static string[] Split(string path) =>
        path.Replace("[", ".[", StringComparison.Ordinal).Split('.', StringSplitOptions.TrimEntries);

    public static string Join(IEnumerable<string> parts) => string.Join('.', parts).Replace(".[", "[", StringComparison.Ordinal);

    /// <summary>The offset that a part such as <c>[2]</c> names. Negative when it names no item.</summary>
    public static int Offset(string part) =>
        part is ['[', .. var digits, ']']
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var position)
            ? position - 1
            : -1;

    /// <summary>
    /// The part of a value that a path leads to, or the <see cref="NoValue"/> that it meets on the way. Null when there is no
    /// such item or field.
    /// </summary>
    public static Value? Follow(Value value, IEnumerable<string> parts)
    {
        Value? reached = value;
        foreach (var part in parts)
        {
            reached = reached switch
            {
                ListValue list => list.Items.ElementAtOrDefault(Offset(part)),
                RecordValue record => record.Fields.GetValueOrDefault(part),
                NoValue => reached,
                _ => null,
            };
        }

        return reached;
    }

    /// <summary>A value with one part replaced. It is left as it is when the path meets no list or record.</summary>
    public static Value Put(Value whole, IReadOnlyList<string> parts, Value part, int level = 0) =>
        whole switch
        {
            _ when level == parts.Count => part,
            ListValue list => new ListValue([
                .. list.Items.Select((item, at) => at == Offset(parts[level]) ? Put(item, parts, part, level + 1) : item),
            ]),
            RecordValue record => record with
            {
                Fields = new Dictionary<string, Value>(record.Fields)
                {
                    [parts[level]] = Put(record.Fields.GetValueOrDefault(parts[level], part), parts, part, level + 1),
                },
            },
            _ => whole,
        };
}
