namespace MasonryRules.Localisation;

/// <summary>
/// The tags that name languages: two or three small letters, and perhaps a region or a script, as in <c>pt-BR</c>.
/// </summary>
internal static class LanguageTags
{
    /// <summary>
    /// The codes of ISO 639-1, less those that are also a common word or symbol in a description: <c>nb</c>, <c>si</c>,
    /// <c>fy</c>.
    /// </summary>
    private const string PlainCodes =
        "aa ab ae af ak ar av ay az ba bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee eo es et eu fa ff fi fj "
        + "fo fr ga gd gl gn gu gv ha hi ho hr ht hu hy hz ia id ig ii ik io it iu ja jv ki kj kk kl km kn ko kr ks ku kw ky lb "
        + "lg li ln lo lt lu lv mg mh mk ml mn mr ms mt na nd ne ng nl nn nr nv ny oc oj om os pa pi pl ps pt qu rm rn ro ru rw "
        + "sa sc sd sg sk sl sm sn sq sr ss st sv sw ta tg th ti tk tl tn tr ts tt tw ty ug uk ur uz ve vi vo wa wo yi yo";

    public static string WithoutRegion(string tag) => tag.IndexOf('-') is > 0 and var dash ? tag[..dash] : tag;

    public static bool IsWellFormed(string tag)
    {
        var parts = tag.Split('-');
        return parts[0].Length is 2 or 3 && parts[0].All(char.IsAsciiLetterLower) && parts.Skip(1).All(IsRegionOrScript);
    }

    /// <summary>
    /// Whether a word before a colon can only be a language. A line of a description may as well start with
    /// <c>ref:</c> or <c>fm:</c>, and a stored rule file must not lose it.
    /// </summary>
    public static bool IsUnmistakable(string tag) =>
        IsWellFormed(tag)
        && (
            tag.Contains('-')
            || (tag.Length == 2 && PlainCodes.Contains(tag, StringComparison.Ordinal))
            || IsPrivate(tag)
            || (tag != Language.English.Tag && Language.Find(tag) is not null)
        );

    /// <summary>
    /// ISO 639 keeps <c>qaa</c> to <c>qtz</c> for private use. No word starts a line as <c>xx</c> or <c>zz</c> do.
    /// </summary>
    private static bool IsPrivate(string tag) => tag is ['q', >= 'a' and <= 't', _] or ['x' or 'z', _];

    /// <summary><c>BR</c>, <c>419</c> or <c>Hant</c>.</summary>
    private static bool IsRegionOrScript(string part) =>
        part.Length switch
        {
            2 => part.All(char.IsAsciiLetterUpper),
            3 => part.All(char.IsAsciiDigit),
            4 => char.IsAsciiLetterUpper(part[0]) && part[1..].All(char.IsAsciiLetterLower),
            _ => false,
        };
}
