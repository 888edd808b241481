using MasonryRules.Semantics;

namespace MasonryRules.Operations.Titles;

/// <summary>An input, with the symbol and the words by which a title may mean it.</summary>
internal sealed class KnownInput(Input input)
{
    public Input Input => input;

    public string Name => input.Name;

    public string Symbol { get; } = TitleWords.Squeeze(input.Name);

    /// <summary>The words of its description in each language: all of them, and those before its first comma.</summary>
    public IReadOnlyList<(HashSet<string> Head, HashSet<string> All)> Descriptions =>
        field ??= [
            .. input.Syntax.Description.Translations.Select(each =>
                (Words(each.Text.Split(',', ';', ':', '(')[0]), Words(each.Text))
            ),
        ];

    /// <summary>What its <c>symbol</c> line gives, in each language.</summary>
    public IEnumerable<string> ShownSymbols => input.Syntax.Naming.Symbol?.Translations.Select(each => each.Text) ?? [];

    private IReadOnlyList<HashSet<string>> LabelWords =>
        field ??= [.. input.Syntax.Naming.Label?.Translations.Select(each => Words(each.Text)) ?? []];

    /// <summary>Whether a text is its symbol. A prime on a symbol with no subscript, as in d', makes another one.</summary>
    public bool HasSymbol(string text, StringComparison comparison) =>
        TitleWords.Squeeze(text).Equals(Symbol, comparison) && (Name.Contains('_') || !HasPrime(text));

    /// <summary>No word of the head may be left out: "length" alone is not "compressed length".</summary>
    public bool IsDescribedBy(HashSet<string> words) =>
        words.Count > 0 && Descriptions.Any(each => words.IsSupersetOf(each.Head) && words.IsSubsetOf(each.All));

    /// <summary>Whether a text is the symbol that its rule gives it, in any language. Case and primes count.</summary>
    public bool IsShownAs(string text) =>
        ShownSymbols.Any(symbol =>
            TitleWords.Squeeze(symbol) == TitleWords.Squeeze(text) && (symbol.Contains('_') || HasPrime(symbol) == HasPrime(text))
        );

    /// <summary>Whether these are the words of its label, in any language.</summary>
    public bool IsLabelled(HashSet<string> words) => words.Count > 0 && LabelWords.Any(words.SetEquals);

    public bool Mentions(string word) => Descriptions.Any(each => each.All.Contains(word));

    private static bool HasPrime(string symbol) => symbol.AsSpan().ContainsAny("'’′´*");

    private static HashSet<string> Words(string text) => TitleWords.Meaning(TitleWords.Tokens(text));
}
