namespace MasonryRules.Operations.Diffing;

/// <summary>Merges two orders of keys into one, for showing them side by side.</summary>
internal static class SequenceAlignment
{
    /// <summary>
    /// The new keys in their order. Each that only the old sequence has comes after the one that it followed there.
    /// </summary>
    public static List<T> Keys<T>(IEnumerable<T> old, IEnumerable<T> @new)
        where T : class
    {
        var newKeys = @new.ToList();
        var inNew = newKeys.ToHashSet();
        var removed = new List<KeyValuePair<T?, T>>();
        T? lastKept = null;
        foreach (var key in old)
        {
            if (inNew.Contains(key))
            {
                lastKept = key;
            }
            else
            {
                removed.Add(new(lastKept, key));
            }
        }

        var removedAfter = removed.ToLookup(pair => pair.Key, pair => pair.Value);
        return [.. removedAfter[null], .. newKeys.SelectMany(key => removedAfter[key].Prepend(key))];
    }
}
