namespace MasonryRules.Diagnostics;

/// <summary>Finds the name that a user most likely meant.</summary>
internal static class Spelling
{
    private const int MostCandidates = 500;
    private const int LongestCompared = 60;

    /// <summary>The nearest candidate, or null when none is near enough to suggest.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > LongestCompared)
        {
            return null;
        }

        // Any one-letter name is one slip from any other, so only its other case is worth suggesting.
        var allowed = name.Length == 1 ? 0 : Math.Max(1, name.Length / 3);
        var (best, least) = ((string?)null, allowed + 1);
        foreach (var candidate in candidates.Where(c => Math.Abs(c.Length - name.Length) <= allowed).Take(MostCandidates))
        {
            var distance = Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < least && candidate != name)
            {
                (best, least) = (candidate, distance);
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
        var (words, others) = (name.ToUpperInvariant().Split('_'), other.ToUpperInvariant().Split('_'));
        return name != other
            && (
                string.Concat(words) == string.Concat(others)
                || (
                    words.Length == others.Length
                    && words.Zip(others).Where(pair => pair.First != pair.Second).ToList() is [var (one, two)]
                    && Math.Max(one.Length, two.Length) >= 4
                    && !(one + two).Any(char.IsAsciiDigit)
                    && Distance(one, two) == 1
                )
            );
    }

    /// <summary>The exact name, or else the only one that differs from it by case alone.</summary>
    public static string? Match(string name, IReadOnlyCollection<string> candidates) =>
        candidates.Contains(name) ? name
        : candidates.Where(c => c.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only
        : null;

    /// <summary>Letters added, dropped, changed or swapped with a neighbour.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
