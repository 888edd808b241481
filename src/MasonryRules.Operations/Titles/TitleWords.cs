using System.Text.RegularExpressions;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Titles;

/// <summary>Takes a title or a description apart into words and symbols that can be compared.</summary>
internal static partial class TitleWords
{
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥ";
    private const string OnTheLine = "0123456789aeoxhklmnpstiruv";

    private static readonly HashSet<string> Joining =
    [
        .. "a an and as at by for in is it its of on or the to".Split(' '),
        .. "al con de del e el en es la las lo los o para por se si sobre su sus u un una y".Split(' '),
    ];

    /// <summary>Every column is about a wall, so these tell none from another.</summary>
    private static readonly HashSet<string> AboutAnyWall = ["muro", "muros", "pared", "wall", "walls", "pier"];

    private static readonly Dictionary<char, string> GreekNames = ReaderSymbol.Greek.ToDictionary(
        each => each.Value[0],
        each => each.Key
    );

    /// <summary>Without the characters that cannot be seen, which come with text pasted from the web.</summary>
    public static string Clean(string text) => text.Trim().Trim('\u200B', '\u200E', '\u200F', '\uFEFF').Trim();

    /// <summary>Clean, with one space for each run of spaces and line ends.</summary>
    public static string OneLine(string text) => Spaces().Replace(Clean(text), " ");

    /// <summary>The words and symbols in a text, without those that only join them. A last word joins nothing.</summary>
    public static List<string> Tokens(string text)
    {
        var tokens = Token().Matches(text).Select(token => token.Value).ToList();
        bool Joins(string token, int at) =>
            at < tokens.Count - 1
            && (token.Length == 1 ? at > 0 && Joining.Contains(token) : token != "As" && Joining.Contains(Plain(token)));
        return [.. tokens.Where((token, at) => !Joins(token, at))];
    }

    /// <summary>The words that say what a text is about.</summary>
    public static HashSet<string> Meaning(IEnumerable<string> tokens) =>
        [.. tokens.Select(Plain).Where(word => !AboutAnyWall.Contains(word))];

    /// <summary>In lower case, with no accents.</summary>
    public static string Plain(string text) => Accents.Remove(text).ToLowerInvariant();

    /// <summary>
    /// A symbol with its subscript run on, and its Greek letters by name: <c>f'm</c> and <c>f_m</c> are both <c>fm</c>.
    /// </summary>
    public static string Squeeze(string symbol) =>
        string.Concat(
            Accents
                .Remove(symbol)
                .Where(c => !"_ '’′´*.,-{}".Contains(c))
                .Select(c =>
                    Subscripts.IndexOf(c) is >= 0 and var at
                        ? OnTheLine[at].ToString()
                        : GreekNames.GetValueOrDefault(c, c.ToString())
                )
        );

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    /// <summary>A comma before a lower-case subscript, as in N_Ed,top, is part of its symbol.</summary>
    [GeneratedRegex(@"[\p{L}\p{N}_]([\p{L}\p{N}_'’′´*°]|(?<=_\w+),(?=\w))*")]
    private static partial Regex Token();
}
