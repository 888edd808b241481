namespace MasonryRules.Localisation;

/// <summary>
/// An entry of a catalogue. A name between braces, as in <c>{path}</c>, is a placeholder; any other brace is text.
/// </summary>
internal static class Template
{
    /// <summary>Its pieces in order: text at the even positions, and the names of its placeholders at the odd ones.</summary>
    public static List<string> Split(string entry)
    {
        var pieces = new List<string>();
        var start = 0;
        for (var open = entry.IndexOf('{'); open >= 0; open = entry.IndexOf('{', open + 1))
        {
            var close = open + 1;
            while (close < entry.Length && char.IsAsciiLetterOrDigit(entry[close]))
            {
                close++;
            }

            if (close > open + 1 && close < entry.Length && entry[close] == '}')
            {
                pieces.Add(entry[start..open]);
                pieces.Add(entry[(open + 1)..close]);
                start = close + 1;
            }
        }

        pieces.Add(entry[start..]);
        return pieces;
    }

    public static HashSet<string> Placeholders(string entry) => [.. Split(entry).Where((_, at) => at % 2 == 1)];

    /// <summary>It is filled in one pass, so braces in a user's text stay text.</summary>
    public static string Fill(string entry, Func<string, string> valueOf)
    {
        var pieces = Split(entry);
        for (var at = 1; at < pieces.Count; at += 2)
        {
            pieces[at] = valueOf(pieces[at]);
        }

        return string.Concat(pieces);
    }

    /// <summary>The value that the caller gave for a placeholder.</summary>
    public static T ValueOf<T>(string placeholder, (string Name, T Value)[] values)
    {
        foreach (var (name, value) in values)
        {
            if (name == placeholder)
            {
                return value;
            }
        }

        throw new KeyNotFoundException($"No value is given for the placeholder '{placeholder}'.");
    }
}
