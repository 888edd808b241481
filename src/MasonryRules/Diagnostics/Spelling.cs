namespace MasonryRules.Diagnostics;

/// <summary>Finds the name that a user most likely meant.</summary>
internal static class Spelling
{
    private const int MostCandidates = 500;
    private const int LongestCompared = 60;

    /// <summary>A shorter part of a name is taken for a symbol, in which one changed letter makes another name.</summary>
    private const int ShortestWord = 4;

    /// <summary>The nearest candidate, or null when none is near enough to suggest.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > LongestCompared)
        {
            return null;
        }

        // Any one-letter name is one slip from any other, so only its other case is worth suggesting.
        var allowed = name.Length == 1 ? 0 : Math.Max(1, name.Length / 3);
        string? best = null;
        var least = allowed + 1;
        foreach (var candidate in candidates.Where(c => Math.Abs(c.Length - name.Length) <= allowed).Take(MostCandidates))
        {
            var distance = Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < least && candidate != name)
            {
                best = candidate;
                least = distance;
            }
        }

        return best;
    }

    /// <summary>
    /// Whether one name is more likely a slip for another than a name of its own. Symbols differ by a letter all the
    /// time (<c>f_k</c>, <c>f_d</c>), so only their case and underscores count; a word may be one letter out.
    /// </summary>
    public static bool IsSlipFor(string name, string other)
    {
        if (name == other)
        {
            return false;
        }

        var words = name.ToUpperInvariant().Split('_');
        var otherWords = other.ToUpperInvariant().Split('_');
        if (string.Concat(words) == string.Concat(otherWords))
        {
            return true;
        }

        return words.Length == otherWords.Length
            && words.Zip(otherWords).Where(pair => pair.First != pair.Second).ToList() is [var (word, otherWord)]
            && IsOneLetterOut(word, otherWord);
    }

    /// <summary>The exact name, or else the only one that differs from it by case alone.</summary>
    public static string? Match(string name, IReadOnlyCollection<string> candidates) =>
        candidates.Contains(name) ? name
        : candidates.Where(c => c.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only
        : null;

    private static bool IsOneLetterOut(string word, string other) =>
        Math.Max(word.Length, other.Length) >= ShortestWord
        && !(word + other).Any(char.IsAsciiDigit)
        && Distance(word, other) == 1;

    /// <summary>The edit distance: letters added, dropped, changed or swapped with a neighbour.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var byChanging = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byAddingOrDropping, byChanging);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
