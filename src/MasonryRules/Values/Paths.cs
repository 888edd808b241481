namespace MasonryRules.Values;

/// <summary>How a place inside the inputs or the derivation is named.</summary>
internal static class Paths
{
    /// <summary>Users count items from 1: the item at offset 1 is <c>storeys[2]</c>.</summary>
    public static string Item(string list, int offset) => FormattableString.Invariant($"{list}[{offset + 1}]");
}
