using System.Globalization;

namespace MasonryRules.Localisation;

/// <summary>
/// What can fill a placeholder: a text, a whole number or another phrase. No other number can, so no culture reaches a message.
/// </summary>
internal sealed class PhraseArgument
{
    private readonly string? text;
    private readonly Phrase? phrase;

    private PhraseArgument(string? text, Phrase? phrase) => (this.text, this.phrase) = (text, phrase);

    public static implicit operator PhraseArgument(string? text) => new(text, null);

    public static implicit operator PhraseArgument(int number) => new(number.ToString(CultureInfo.InvariantCulture), null);

    public static implicit operator PhraseArgument(Phrase? phrase) => new(null, phrase);

    public string In(Language language) => text ?? phrase?.In(language) ?? "";
}
