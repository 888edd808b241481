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
}
