using System.Globalization;
using MasonryRules.Localisation;

namespace MasonryRules;

/// <summary>A language in which results are written: its tag, its words and its decimal mark. Immutable.</summary>
public sealed class Language
{
    private readonly Lazy<Dictionary<string, string>> entries;

    internal Language(string tag, Func<Dictionary<string, string>> readEntries)
    {
        Tag = tag;
        entries = new(readEntries);
    }

    /// <summary>Every language whose catalogue is built into the program, in order of tag.</summary>
    public static IReadOnlyList<Language> BuiltIn { get; } = ListBuiltIn();

    /// <summary>English, which stands in for any entry that another catalogue lacks.</summary>
    public static Language English { get; } = Find("en")!;

    /// <summary>Spanish, with a decimal comma.</summary>
    public static Language Spanish { get; } = Find("es")!;

    /// <summary>The tag that rule files and <c>--lang</c> use for it, such as <c>es</c>.</summary>
    public string Tag { get; }

    /// <summary>Its name in its own words, such as <c>Español</c>.</summary>
    public string Name => entries.Value.GetValueOrDefault("language.name", Tag);

    /// <summary>What stands between two numbers, and cannot be taken for a decimal mark.</summary>
    internal string Separator => DecimalMark == "," ? ";" : ",";

    internal IReadOnlyCollection<string> Keys => entries.Value.Keys;

    private string DecimalMark => field ??= Entry("language.decimal-mark");

    /// <summary>The built-in language with a tag, or null when there is none.</summary>
    /// <param name="tag">Such as <c>es</c>. Case does not matter.</param>
    public static Language? Find(string tag) =>
        BuiltIn.FirstOrDefault(each => each.Tag.Equals(tag, StringComparison.OrdinalIgnoreCase));

    /// <summary>The same as <see cref="Tag"/>.</summary>
    public override string ToString() => Tag;

    /// <summary>A language with no catalogue here. The rules' own texts are given in it, and the program's in English.</summary>
    internal static Language WithoutCatalogue(string tag) => new(tag, () => []);

    /// <summary>An entry of its catalogue, with the placeholders still in it.</summary>
    internal string Entry(string key) =>
        entries.Value.GetValueOrDefault(key)
        ?? English.entries.Value.GetValueOrDefault(key)
        ?? throw new KeyNotFoundException($"The catalogue has no entry '{key}'.");

    /// <summary>
    /// A number or a unit that is written with a point, in this language's decimal mark. Thousands are not marked.
    /// </summary>
    internal string Number(string written) => written.Replace(".", DecimalMark, StringComparison.Ordinal);

    /// <summary>A count or a limit in a sentence, with its thousands marked.</summary>
    internal string Grouped(int number)
    {
        var isMarked = number >= int.Parse(Entry("language.thousands-marked-from"), CultureInfo.InvariantCulture);
        return number
            .ToString("N0", CultureInfo.InvariantCulture)
            .Replace(",", isMarked ? Entry("language.thousands-mark") : "", StringComparison.Ordinal);
    }

    private static IReadOnlyList<Language> ListBuiltIn() =>
        Catalogue.BuiltInTags().ConvertAll(tag => new Language(tag, () => Catalogue.ReadBuiltIn(tag))).AsReadOnly();
}
