namespace MasonryRules.Syntax;

/// <summary>What the parser wanted where it failed: one token, or a kind of thing such as a name.</summary>
internal sealed class Expectation
{
    public static readonly Expectation Name = new(Phrase.Say("expected.name"));
    public static readonly Expectation Number = new(Phrase.Say("expected.number"));
    public static readonly Expectation Tier = new(Phrase.Say("expected.tier"));
    public static readonly Expectation Choice = new(Phrase.Say("expected.choice"));
    public static readonly Expectation Verdict = new(Phrase.Say("expected.verdict"));
    public static readonly Expectation QuotedText = new(Phrase.Say("expected.quoted-text"));
    public static readonly Expectation Formula = new(Phrase.Say("expected.formula"));
    public static readonly Expectation UnitOrType = new(Phrase.Say("expected.unit-or-type"));
    public static readonly Expectation CodeName = new(Phrase.Say("expected.code-name"));
    public static readonly Expectation EditionName = new(Phrase.Say("expected.edition-name"));
    public static readonly Expectation AmendedEdition = new(Phrase.Say("expected.amended-edition"));
    public static readonly Expectation FullEditionName = new(Phrase.Say("expected.full-edition-name"));

    private Expectation(Phrase wording, string? token = null) => (Wording, Token) = (wording, token);

    /// <summary>As an error message names it.</summary>
    public Phrase Wording { get; }

    /// <summary>The sign or keyword, when one token was wanted.</summary>
    public string? Token { get; }

    public static Expectation OfToken(string text) => new(Phrase.Verbatim($"'{text}'"), text);

    public bool IsSameAs(Expectation other) => this == other || (Token is not null && Token == other.Token);
}
