using MasonryRules.Localisation;

namespace MasonryRules;

/// <summary>
/// Words for a reader, such as a caveat or a note, which can be given in any language. Its wording may change from one
/// release to the next. Immutable. Two are equal when they read the same in English and carry the same translations.
/// </summary>
public sealed class Phrase : IEquatable<Phrase>
{
    internal static readonly Phrase None = FromRules([]);

    private readonly Func<Language, string> write;

    internal Phrase(Func<Language, string> write) => this.write = write;

    /// <summary>For a text of a rule file, all its versions as they are written. Empty for the program's own words.</summary>
    internal IReadOnlyList<Translation> Translations { get; private init; } = [];

    internal string English => field ??= In(Language.English);

    internal bool IsEmpty => Translations.Count > 0 ? Translations.All(each => each.Text.Length == 0) : English.Length == 0;

    /// <summary>The words in a language. Where a rule file has no text in it, the first that it has stands in.</summary>
    /// <param name="language">The reader's language.</param>
    public string In(Language language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return Recursion.HasRoom ? write(language) : WriteOnFreshStack(language);
    }

    /// <summary>The words in English.</summary>
    public override string ToString() => English;

    /// <inheritdoc/>
    public bool Equals(Phrase? other) =>
        other is not null && English == other.English && Tagged().SetEquals(other.Tagged());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Phrase);

    /// <inheritdoc/>
    public override int GetHashCode() => English.GetHashCode(StringComparison.Ordinal);

    /// <summary>
    /// An entry of the catalogue, with a value for each of its placeholders. Nothing is looked up until it is read.
    /// </summary>
    internal static Phrase Say(string key, params (string Name, PhraseArgument Value)[] values) =>
        new(language => Template.Fill(language.Entry(key), name => Template.ValueOf(name, values).In(language)));

    /// <summary>The entry <c>key_one</c> or <c>key_other</c>, as the count requires, with the count in it.</summary>
    internal static Phrase Plural(string key, int count) => Say(key + (count == 1 ? "_one" : "_other"), ("count", count));

    /// <summary>A name or a piece of a rule, which no language changes.</summary>
    internal static Phrase Verbatim(string text) => new(_ => text);

    /// <summary>A number that is written with a point, to be shown with the reader's decimal mark.</summary>
    internal static Phrase Number(string written) => new(language => language.Number(written));

    /// <summary>Phrases and names with only punctuation between them. Words belong in the catalogue.</summary>
    internal static Phrase Compose(PhraseParts parts) => new(parts.In);

    internal static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        var all = phrases.ToList();
        return new(language => string.Join(separator, all.ConvertAll(phrase => phrase.In(language))));
    }

    /// <summary>A user's text that has no translations; null if there is none.</summary>
    internal static Phrase? Untranslated(string? text) => text is null ? null : FromRules([new("", text)]);

    internal static Phrase FromRules(IReadOnlyList<Translation> translations) =>
        new(language => Regions.Adapt(Choose(translations, language.Tag), language.Tag)) { Translations = translations };

    /// <summary>As <see cref="FromRules"/>, for a name such as "Wall 1,2", whose commas no region changes.</summary>
    internal static Phrase AsWritten(IReadOnlyList<Translation> translations) =>
        new(language => Choose(translations, language.Tag).Text) { Translations = translations };

    /// <summary>
    /// The text with the reader's tag; failing that, one of the same language in any region; failing that, the first.
    /// </summary>
    private static Translation Choose(IReadOnlyList<Translation> translations, string tag)
    {
        Translation? first = null;
        Translation? related = null;
        foreach (var translation in translations)
        {
            var (each, text) = translation;
            if (text.Length == 0)
            {
                continue;
            }

            if (each.Equals(tag, StringComparison.OrdinalIgnoreCase))
            {
                return translation;
            }

            var language = LanguageTags.WithoutRegion(tag);
            if (each == language || (related is null && LanguageTags.WithoutRegion(each) == language))
            {
                related = translation;
            }

            first ??= translation;
        }

        return related ?? first ?? new("", "");
    }

    private string WriteOnFreshStack(Language language) => Recursion.OnFreshStack(() => write(language));

    private HashSet<Translation> Tagged() => [.. Translations.Where(each => each.Tag.Length > 0 && each.Text.Length > 0)];
}
