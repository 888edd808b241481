namespace MasonryRules;

internal enum Language
{
    English,
    Spanish,
}

internal static class Languages
{
    public static string Tag(this Language language) => language == Language.Spanish ? "es" : "en";

    /// <summary>A number or a unit with the language's decimal mark. Neither marks thousands.</summary>
    public static string Number(this Language language, string written) =>
        language == Language.Spanish ? written.Replace('.', ',') : written;

    /// <summary>What stands between two numbers, and cannot be taken for a decimal mark.</summary>
    public static string Separator(this Language language) => language == Language.Spanish ? ";" : ",";
}

/// <summary>Words for the reader, in both languages. Where one language is missing, the other stands in.</summary>
internal sealed record Phrase(string English, string Spanish)
{
    public static readonly Phrase None = new("", "");

    public bool IsEmpty => English.Length == 0 && Spanish.Length == 0;

    /// <summary>A phrase that is put into either sentence takes that sentence's language.</summary>
    public static Phrase Say(InEnglish english, InSpanish spanish) => new(english.Text, spanish.Text);

    /// <summary>A name or a piece of a rule, which no language changes.</summary>
    public static Phrase Same(string text) => new(text, text);

    public string In(Language language) =>
        (language == Language.Spanish && Spanish.Length > 0) || English.Length == 0 ? Spanish : English;
}
