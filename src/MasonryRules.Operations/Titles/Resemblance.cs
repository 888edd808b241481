using MasonryRules.Diagnostics;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Titles;

/// <summary>Whether a title that was not read as an input could still be meant for it. When in doubt, it could.</summary>
internal static class Resemblance
{
    private const int ShortestAbbreviation = 3;

    /// <summary>Words that start with so many equal letters are taken for forms of one, as confinado and confined are.</summary>
    private const int ShortestStem = 6;

    private static readonly string[] Places =
    [
        "eje",
        "axis",
        "grid",
        "story",
        "storey",
        "floor",
        "level",
        "piso",
        "planta",
        "nivel",
    ];

    private static readonly string[] Suffixes = ["max", "min", "tot", "total", "ult", "serv", "sup", "inf", "top", "bot"];

    /// <summary>Whether a title only says where a wall is. Many descriptions speak of a storey or an axis.</summary>
    public static bool NamesAPlace(ColumnTitle title, KnownInput input) =>
        Places.Contains(TitleWords.Plain(title.Name)) && !Spelling.IsSlipFor(title.Name, input.Name);

    /// <param name="title">The title.</param>
    /// <param name="input">The input.</param>
    /// <param name="knownNames">Symbols that the edition uses for other things, and that are therefore no slip.</param>
    public static bool BySymbol(ColumnTitle title, KnownInput input, IReadOnlySet<string> knownNames)
    {
        var names = input.Input.Type.Innermost is RecordType record ? record.Names.Append(input.Name) : [input.Name];
        var tokens = TitleWords.Tokens(title.Name);
        var texts = tokens.Append(title.Name).Concat(title.Notes.Where(note => note.Unit is null).Select(note => note.Text));
        return names.Any(name =>
            texts.Any(text => IsVariant(text, name) || (!knownNames.Contains(text) && IsSlip(text, name)))
            || tokens.Exists(token =>
                name.StartsWith(token + "_", tokens.Count == 1 ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
            )
        );
    }

    /// <summary>
    /// Whether it shares a word with the input's name or the head of a description. If <paramref name="wholly"/>, it must start
    /// as that description does, or have no other word.
    /// </summary>
    public static bool ByDescription(ColumnTitle title, KnownInput input, bool wholly)
    {
        var words = TitleWords.Meaning(TitleWords.Tokens(title.Name)).Where(word => word.Length >= ShortestAbbreviation).ToList();
        var inName = TitleWords.Plain(input.Name).Split('_').Where(word => word.Length > ShortestAbbreviation).ToList();
        return words.Exists(word => IsIn(word, inName))
            || input.Descriptions.Any(each =>
                words.Exists(word => IsIn(word, each.Head))
                && (!wholly || words.TrueForAll(word => IsIn(word, each.All)) || IsIn(words[0], each.Head.Take(1)))
            );
    }

    private static bool IsIn(string word, IEnumerable<string> description) =>
        description.Any(other =>
            other.AsSpan().CommonPrefixLength(word) >= Math.Min(word.Length, ShortestStem)
            || (
                other.Length > ShortestAbbreviation
                && (word.StartsWith(other, StringComparison.Ordinal) || Spelling.IsSlipFor(word, other))
            )
        );

    /// <summary>The symbol itself in any form, or with a subscript added: P_u, Pp or Pmax for P.</summary>
    private static bool IsVariant(string text, string name)
    {
        var squeezed = TitleWords.Squeeze(text);
        var symbol = TitleWords.Squeeze(name);
        if (!squeezed.StartsWith(symbol, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var suffix = squeezed[symbol.Length..];
        return suffix.Length <= 2
            || Suffixes.Contains(suffix, StringComparer.OrdinalIgnoreCase)
            || text.StartsWith(name + "_", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// A slip keeps the first letter, or else f_m would be one for v_m and for e_m. "No." is a row's number, and no slip for N_a.
    /// </summary>
    private static bool IsSlip(string text, string name) =>
        name.Length > 1
        && text.Length > 1
        && text.TrimEnd('.').ToUpperInvariant() is not ("NO" or "Nº" or "N°" or "NR")
        && (
            Spelling.IsSlipFor(text.Replace(' ', '_').Replace('-', '_'), name)
            || (
                char.ToUpperInvariant(text[0]) == char.ToUpperInvariant(name[0])
                && Spelling.Nearest(text, [name, TitleWords.Squeeze(name)]) is not null
            )
        );
}
