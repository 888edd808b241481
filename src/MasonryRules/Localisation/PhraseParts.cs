using System.Runtime.CompilerServices;

namespace MasonryRules.Localisation;

/// <summary>
/// The parts of an interpolated string, kept apart so that each phrase among them can take the reader's language.
/// </summary>
[InterpolatedStringHandler]
internal sealed class PhraseParts(int length, int holes)
{
    private readonly List<PhraseArgument> parts = new(Math.Min(length, holes + 1) + holes);

    public void AppendLiteral(string punctuation) => parts.Add(punctuation);

    public void AppendFormatted(PhraseArgument part) => parts.Add(part);

    public string In(Language language) => string.Concat(parts.ConvertAll(part => part.In(language)));
}
