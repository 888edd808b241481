using System.Text;

namespace MasonryRules.Units;

/// <summary>
/// Reads a unit as people type it (<c>kg/m2</c>, <c>kNm</c>, <c>Mpa</c>), by rewriting it as a rule file would.
/// </summary>
internal sealed class UnitSpellings
{
    /// <summary>Stands for a part that cannot be read. No unit holds it, so the grammar then refuses the whole text.</summary>
    private const string Unreadable = "?";

    private readonly bool asMass;

    /// <summary>The words that were read as a metric ton.</summary>
    private readonly List<string> tons = [];

    private UnitSpellings(bool asMass) => this.asMass = asMass;

    /// <summary>The unit, or null when the text is not one. <c>kg</c>, <c>t</c> and <c>lb</c> are forces.</summary>
    public static Unit? Read(string text) => new UnitSpellings(asMass: false).Rewrite(text);

    /// <summary>The same, except that those are masses when only that gives what is wanted.</summary>
    public static Unit? ReadAs(string text, Dimension wanted)
    {
        var unit = Read(text);
        return unit is not null
            && unit.Dimension != wanted
            && new UnitSpellings(asMass: true).Rewrite(text) is { } mass
            && mass.Dimension == wanted
            ? mass
            : unit;
    }

    private static bool IsLetter(char c) =>
        char.IsLetter(c) || c is '°' or '%' or '℃' or '℉' or '"' or '”' or '″' or '\'' or '’' or '′';

    private static string Sign(string text, int at) =>
        text[at] switch
        {
            '·' or '⋅' or '×' => "*",
            '.' or '-' when at > 0 && at + 1 < text.Length && IsLetter(text[at + 1]) => "*",

            // The full stop of an abbreviation, as in "Tn." and "kg./cm2".
            '.' when at > 0 && char.IsLetter(text[at - 1]) && text.AsSpan(at + 1) is [] or ['/', ..] => "",
            var c when char.IsWhiteSpace(c) => IsBetweenDigits(text, at) ? Unreadable : "",
            var c => c.ToString(),
        };

    private static bool IsBetweenDigits(string text, int at) =>
        at > 0 && char.IsAsciiDigit(text[at - 1]) && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]);

    private Unit? Rewrite(string text)
    {
        // In "2 1 m" the 1 is a slip, not the unit of a plain number.
        var startsWithNumber =
            text is [var first, ..] && char.IsAsciiDigit(first) && !text.StartsWith("1/", StringComparison.Ordinal);
        if (text.Length > Limits.WordLength || startsWithNumber)
        {
            return null;
        }

        // Two apostrophes are a common way to type the sign for inches.
        text = text.Replace("''", "\"", StringComparison.Ordinal);
        var written = new StringBuilder(text.StartsWith('/') ? "1" : "");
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

            written.Append(Name(word) ?? Moment(word, divides) ?? Unreadable);
            if (at < text.Length && char.IsAsciiDigit(text[at]))
            {
                written.Append('^');
            }
        }

        var unit = UnitGrammar.Read(written.ToString());

        // Over a square foot, even a plain t is likely to be the US ton.
        var mayBeUsTon = unit is not null && tons.Exists(word => UnitWords.NamesUsTon(word) || (unit.IsUs && word != "tf"));
        return mayBeUsTon ? new(unit!.Factors, unit.Text) { MayBeUsTon = true } : unit;
    }

    private string? Name(string word)
    {
        var name = UnitWords.RuleName(word, asMass);
        if (name is "tf" or "tonne" && !word.StartsWith("tonne", StringComparison.OrdinalIgnoreCase))
        {
            tons.Add(word);
        }

        return name;
    }

    /// <summary>A force and a length written as one word.</summary>
    private string? Moment(string word, bool divides)
    {
        static bool Measures(string part, Dimension dimension) =>
            UnitWords.RuleName(part, asMass: false) is { } name && NamedUnit.Find(name)!.Dimension == dimension;

        for (var cut = word.Length - 1; cut > 0; cut--)
        {
            if (Measures(word[..cut], Dimension.OfForce) && Measures(word[cut..], Dimension.OfLength))
            {
                return $"{Name(word[..cut])}{(divides ? '/' : '*')}{Name(word[cut..])}";
            }
        }

        return null;
    }
}
