using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Titles;

internal static class InputPaths
{
    /// <summary>The input that a path starts at: <c>storeys</c> for <c>storeys[2].t</c>.</summary>
    public static string RootOf(string path) => Paths.Split(path)[0];

    /// <summary>What messages call a path, in the first of the <paramref name="roots"/> that has its input.</summary>
    public static InputName NameOf(string path, IEnumerable<RecordType> roots) =>
        new(path, roots.FirstOrDefault(root => root.Find(RootOf(path)) is not null)?.Signature);

    /// <summary>
    /// The input that a name or a path leads to in any of the <paramref name="roots"/>, as it is declared. A name that
    /// differs in upper and lower case is matched only when nothing has the exact name.
    /// </summary>
    public static (string Path, RuleType Type)? Follow(string name, IReadOnlyList<RuleType> roots)
    {
        var parts = Paths.Split(name);
        var reached = roots;
        for (var at = 0; at < parts.Length && reached.Count > 0; at++)
        {
            var offset = Paths.Offset(parts[at]);
            if (offset >= 0)
            {
                parts[at] = Paths.Item("", offset);
                reached = [.. reached.OfType<ListType>().Select(list => list.Item)];
                continue;
            }

            var records = reached.OfType<RecordType>().ToList();
            var fieldNames = records.SelectMany(record => record.Names).ToHashSet();
            var declared = Spelling.Match(parts[at].Replace(' ', '_'), fieldNames) ?? "";
            parts[at] = declared;
            reached = [.. records.Select(record => record.Find(declared)).OfType<RuleType>()];
        }

        return reached is [var type, ..] ? (Paths.Join(parts), type) : null;
    }
}
