using System.Text;

namespace MasonryRules.Units;

/// <summary>
/// Reads a unit as people type it (<c>kg/m2</c>, <c>kNm</c>, <c>Mpa</c>), by rewriting it as a rule file would.
/// </summary>
internal static class UnitSpellings
{
    /// <summary>Stands for a part that cannot be read. No unit holds it, so the grammar then refuses the whole text.</summary>
    private const string Unreadable = "?";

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
        var startsWithNumber =
            text is [var first, ..] && char.IsAsciiDigit(first) && !text.StartsWith("1/", StringComparison.Ordinal);
        if (text.Length > Limits.WordLength || startsWithNumber)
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
            var followsFactor = written.Length > 0 && written[^1] is not ('/' or '*' or '(');
            if (followsFactor)
            {
                written.Append('*');
            }

            written.Append(RuleName(word) ?? Moment(word, divides) ?? Unreadable);
            if (at < text.Length && char.IsAsciiDigit(text[at]))
            {
                written.Append('^');
            }
        }

        return UnitGrammar.Read(written.ToString());
    }

    private static bool IsLetter(char c) => char.IsLetter(c) || c is '°' or '%';

    private static string Sign(string text, int at) =>
        text[at] switch
        {
            '·' or '⋅' or '×' => "*",
            '.' or '-' when at > 0 && at + 1 < text.Length && IsLetter(text[at + 1]) => "*",
            var c when char.IsWhiteSpace(c) => IsBetweenDigits(text, at) ? Unreadable : "",
            var c => c.ToString(),
        };

    private static bool IsBetweenDigits(string text, int at) =>
        at > 0 && char.IsAsciiDigit(text[at - 1]) && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]);

    /// <summary>The name that rule files have for a typed word; null when it is no unit.</summary>
    private static string? RuleName(string word) =>
        NotToConfuse.Contains(word)
            ? null
            : NamedUnit.All.FirstOrDefault(unit => unit.Name.Equals(word, StringComparison.OrdinalIgnoreCase))?.Name
                ?? OtherNames.GetValueOrDefault(word);

    /// <summary>A force and a length written as one word.</summary>
    private static string? Moment(string word, bool divides)
    {
        for (var cut = word.Length - 1; cut > 0; cut--)
        {
            if (RuleName(word[..cut], Dimension.OfForce) is { } force && RuleName(word[cut..], Dimension.OfLength) is { } length)
            {
                return divides ? $"{force}/{length}" : $"{force}*{length}";
            }
        }

        return null;
    }

    private static string? RuleName(string word, Dimension dimension) =>
        RuleName(word) is { } name && NamedUnit.Find(name)!.Dimension == dimension ? name : null;
}
