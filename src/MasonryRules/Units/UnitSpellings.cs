using System.Text;

namespace MasonryRules.Units;

/// <summary>Reads a unit as people type it (<c>kg/m2</c>, <c>kNm</c>, <c>Mpa</c>), by rewriting it as a rule file would.</summary>
internal static class UnitSpellings
{
    /// <summary>No input is a mass, so these can only mean the force that the codes write this way.</summary>
    private static readonly Dictionary<string, string> OtherNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["kg"] = "kgf",
        ["kp"] = "kgf",
        ["t"] = "tf",
        ["ton"] = "tf",
        ["tonf"] = "tf",
        ["lb"] = "lbf",
        ["°"] = "deg",
        ["º"] = "deg",
    };

    /// <summary>Real units that differ only by case from one a billion times their size, or the reverse.</summary>
    private static readonly string[] NotToConfuse = ["mN", "mPa", "Mm"];

    /// <summary>The unit, or null when the text is not one.</summary>
    public static Unit? Read(string text)
    {
        // In "2 1 m" the 1 is a slip, not the unit of a plain number.
        if (
            text.Length > Limits.WordLength
            || (text is [var first, ..] && char.IsAsciiDigit(first) && !text.StartsWith("1/", StringComparison.Ordinal))
        )
        {
            return null;
        }

        var written = new StringBuilder();
        for (var at = 0; at < text.Length;)
        {
            var start = at++;
            if (!IsLetter(text[start]))
            {
                written.Append(Sign(text, start));
                continue;
            }

            while (at < text.Length && IsLetter(text[at]))
            {
                at++;
            }

            var word = text[start..at];
            var divides = written.Length > 0 && written[^1] == '/';
            var follows = written.Length > 0 && written[^1] is not ('/' or '*' or '(');
            written.Append(follows ? "*" : "").Append(Name(word) ?? Moment(word, divides) ?? "?");
            written.Append(at < text.Length && char.IsAsciiDigit(text[at]) ? "^" : "");
        }

        return UnitGrammar.Read(written.ToString());
    }

    private static bool IsLetter(char c) => char.IsLetter(c) || c is '°' or '%';

    private static string Sign(string text, int at) =>
        text[at] switch
        {
            '·' or '⋅' or '×' => "*",
            '.' or '-' when at > 0 && at + 1 < text.Length && IsLetter(text[at + 1]) => "*",
            var c when char.IsWhiteSpace(c) => at > 0
            && char.IsAsciiDigit(text[at - 1])
            && at + 1 < text.Length
            && char.IsAsciiDigit(text[at + 1])
                ? "?"
                : "",
            var c => c.ToString(),
        };

    private static string? Name(string word) =>
        NotToConfuse.Contains(word)
            ? null
            : NamedUnit.All.FirstOrDefault(unit => unit.Name.Equals(word, StringComparison.OrdinalIgnoreCase))?.Name
                ?? OtherNames.GetValueOrDefault(word);

    /// <summary>A force and a length written as one word.</summary>
    private static string? Moment(string word, bool divides)
    {
        for (var cut = word.Length - 1; cut > 0; cut--)
        {
            if (Measures(word[..cut], Dimension.OfForce) is { } force && Measures(word[cut..], Dimension.OfLength) is { } length)
            {
                return divides ? $"{force}/{length}" : $"{force}*{length}";
            }
        }

        return null;
    }

    private static string? Measures(string word, Dimension dimension) =>
        Name(word) is { } name && NamedUnit.Find(name)!.Dimension == dimension ? name : null;
}
