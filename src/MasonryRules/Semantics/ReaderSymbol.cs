using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>A symbol as a reader sees it: letters, then any primes or stars, then a subscript.</summary>
internal sealed record ReaderSymbol(string Head, string Marks, string Index)
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    /// <summary>The Greek letters that no Latin one looks like, by the names that LaTeX also gives them.</summary>
    public static IReadOnlyDictionary<string, string> Greek { get; } =
        (
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
            + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
        )
            .Split(' ')
            .Select((name, at) => new { name, letter = GreekLetters.Substring(at, 1) })
            .ToDictionary(each => each.name, each => each.letter);

    /// <summary>One letter is set in italics. Several are a word, and stay upright.</summary>
    public bool IsLetter => Head is [var only] && char.IsLetter(only);

    /// <summary>On one line, with an underscore before its subscript: <c>γ_M</c>, <c>f′_m</c>.</summary>
    public string Plain => Head + Marks + (Index.Length == 0 ? "" : Index.Contains(' ') ? $"_({Index})" : "_" + Index);

    /// <summary>The symbol that a rule gives something, or else its identifier.</summary>
    public static ReaderSymbol Of(Naming naming, string identifier, Language language) =>
        naming.Symbol is { } given ? Read(given.In(language)) : OfIdentifier(identifier);

    /// <summary>An identifier that is a word, such as <c>self_weight</c>, has no subscript.</summary>
    public static ReaderSymbol OfIdentifier(string name) =>
        Read(name) is { IsLetter: true } symbol && !name.Split('_').Contains("") ? symbol : new(name, "", "");

    /// <summary>Reads the text of a <c>symbol</c> line. Any text gives some symbol.</summary>
    public static ReaderSymbol Read(string text)
    {
        var parts = text.Trim().Split('_');
        var head = parts[0].TrimEnd('\'', '′', '’', '*');
        if (head.Length == 0)
        {
            return new(text, "", "");
        }

        var indices = parts.Skip(1).SelectMany(part => part.Split(',')).Where(part => part.Length > 0);
        return new(
            Greek.GetValueOrDefault(head, head),
            string.Concat(parts[0][head.Length..].Select(mark => mark == '*' ? '*' : '′')),
            string.Join(',', indices.Select(part => Greek.GetValueOrDefault(part, part)))
        );
    }

    /// <summary>With more at the end of its subscript, such as the number of a storey.</summary>
    public ReaderSymbol With(string index) => this with { Index = Index.Length == 0 ? index : $"{Index},{index}" };
}
