using System.Text.RegularExpressions;

namespace MasonryRules.Localisation;

/// <summary>
/// The decimal mark of each region in which a built-in language is written, as Unicode's CLDR gives it. It is listed here
/// so that no report depends on the machine. <c>es-419</c> is left out, since Latin America uses both marks.
/// </summary>
internal static partial class Regions
{
    private const string WithPoint =
        "en-AU en-CA en-GB en-IE en-IN en-NZ en-US es-CU es-DO es-GT es-HN es-MX es-NI es-PA es-PE es-PR es-SV es-US";

    private const string WithComma = "es-AR es-BO es-CL es-CO es-CR es-EC es-ES es-GQ es-PY es-UY es-VE";

    /// <summary>The tags of a language's regions, in order.</summary>
    public static IEnumerable<string> Of(string language) =>
        $"{WithPoint} {WithComma}"
            .Split(' ')
            .Where(tag => LanguageTags.WithoutRegion(tag) == language)
            .Order(StringComparer.Ordinal);

    public static string DecimalMarkOf(string tag) => WithPoint.Split(' ').Contains(tag) ? "." : ",";

    /// <summary>
    /// A rule's text for a reader whose region has a decimal point, though the text's language has a comma. A text stays as it
    /// is if its commas may all mark thousands, as in 1,200.
    /// </summary>
    public static string Adapt(Translation written, string readerTag)
    {
        var (tag, text) = written;
        var isOtherMark =
            readerTag.Contains('-')
            && text.Contains(',')
            && LanguageTags.WithoutRegion(tag) == "es"
            && DecimalMarkOf(tag) == ","
            && DecimalMarkOf(readerTag) == ".";
        return isOtherMark && Decimal().Matches(text).Any(figure => !Thousands().IsMatch(figure.Value))
            ? Decimal().Replace(text, figure => figure.Value.Replace(',', '.'))
            : text;
    }

    /// <summary>Not a part of a subscript, a clause's number or a series, as in A_1,2, 4.1,2 and 1,2,3.</summary>
    [GeneratedRegex(@"(?<![\w.,])[0-9]+,[0-9]+(?![0-9]|[.,][0-9])")]
    private static partial Regex Decimal();

    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();
}
