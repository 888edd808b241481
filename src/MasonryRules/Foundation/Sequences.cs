namespace MasonryRules;

/// <summary>
/// A few loops that LINQ also has. Its versions over numbers and pairs are not precompiled, and compiling them
/// would take a tenth of a cold run.
/// </summary>
internal static class Sequences
{
    /// <summary>Each name with the value at the same position.</summary>
    public static Dictionary<string, T> Pair<T>(IEnumerable<string> names, IReadOnlyList<T> values)
    {
        var pairs = new Dictionary<string, T>();
        foreach (var name in names)
        {
            pairs.Add(name, values[pairs.Count]);
        }

        return pairs;
    }

    /// <summary>Whether a test holds at every position from 0 up to but not including <paramref name="count"/>.</summary>
    public static bool ForAll(int count, Func<int, bool> holds)
    {
        var at = 0;
        while (at < count && holds(at))
        {
            at++;
        }

        return at == count;
    }

    /// <summary>A list with an item made for each position.</summary>
    public static List<T> Times<T>(int count, Func<int, T> make)
    {
        var items = new List<T>(count);
        while (items.Count < count)
        {
            items.Add(make(items.Count));
        }

        return items;
    }
}
