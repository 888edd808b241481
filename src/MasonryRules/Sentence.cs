using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace MasonryRules;

/// <summary>An interpolated string in one language. It takes only text, phrases and whole numbers, so no culture reaches it.</summary>
internal abstract class Sentence(Language language, int capacity)
{
    private readonly StringBuilder text = new(capacity);

    public string Text => text.ToString();

    public void AppendLiteral(string words) => text.Append(words);

    public void AppendFormatted(string? words) => text.Append(words);

    public void AppendFormatted(Phrase? phrase) => text.Append(phrase?.In(language));

    public void AppendFormatted(int number) => text.Append(number.ToString(CultureInfo.InvariantCulture));
}

[InterpolatedStringHandler]
internal sealed class InEnglish(int length, int holes) : Sentence(Language.English, length + holes)
{
    public static implicit operator InEnglish(string words) => $"{words}";
}

[InterpolatedStringHandler]
internal sealed class InSpanish(int length, int holes) : Sentence(Language.Spanish, length + holes)
{
    public static implicit operator InSpanish(string words) => $"{words}";
}
