using System.Globalization;
using MasonryRules.Localisation;

namespace MasonryRules;

/// <summary>A language in which results are written: its tag, its words and its decimal mark. Immutable.</summary>
public sealed class Language
{
    private const string DecimalMarkKey = "language.decimal-mark";

    private readonly Lazy<Dictionary<string, string>> entries;
    private readonly Lazy<IReadOnlyList<Language>> regions;

    internal Language(string tag, Func<Dictionary<string, string>> readEntries)
    {
        Tag = tag;
        entries = new(readEntries);
        regions = new(() => [.. Localisation.Regions.Of(tag).Select(InRegion)]);
    }

    /// <summary>Every language whose catalogue is built into the program, in order of tag.</summary>
    public static IReadOnlyList<Language> BuiltIn { get; } = ListBuiltIn();

    /// <summary>English, which stands in for any entry that another catalogue lacks.</summary>
    public static Language English { get; } = Find("en")!;

    /// <summary>Spanish, with a decimal comma.</summary>
    public static Language Spanish { get; } = Find("es")!;

    /// <summary>The tag that rule files and <c>--lang</c> use for it, such as <c>es</c> or <c>es-MX</c>.</summary>
    public string Tag { get; }

    /// <summary>Its name in its own words, such as <c>Español</c>.</summary>
    public string Name => entries.Value.GetValueOrDefault("language.name", Tag);

    /// <summary>The same words with the decimal mark of each region that is known, such as <c>es-MX</c>, by tag.</summary>
    public IReadOnlyList<Language> Regions => regions.Value;

    /// <summary>Whether it is the built-in English, of any region.</summary>
    internal bool IsEnglish => this == English || English.Regions.Contains(this);

    /// <summary>What stands between two numbers, and cannot be taken for a decimal mark.</summary>
    internal string Separator => DecimalMark == "," ? ";" : ",";

    internal IReadOnlyCollection<string> Keys => entries.Value.Keys;

    internal string DecimalMark => field ??= Entry(DecimalMarkKey);

    /// <summary>The built-in language with a tag, or null when the language or its region is not known.</summary>
    /// <param name="tag">Such as <c>es</c>, <c>es-MX</c> or <c>es_MX</c>. Case does not matter.</param>
    public static Language? Find(string tag)
    {
        bool HasTag(Language each) => each.Tag.Equals(tag?.Replace('_', '-'), StringComparison.OrdinalIgnoreCase);

        return BuiltIn.FirstOrDefault(HasTag) ?? BuiltIn.SelectMany(each => each.Regions).FirstOrDefault(HasTag);
    }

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

    private Language InRegion(string tag) =>
        new(tag, () => new(entries.Value) { [DecimalMarkKey] = Localisation.Regions.DecimalMarkOf(tag) });
}
