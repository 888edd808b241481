using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Units;

namespace MasonryRules.Cases;

/// <summary>Reads fractions, and lengths in feet and inches: <c>7 5/8 in</c>, <c>12'-6"</c>, <c>8 ft 8 in</c>.</summary>
internal static partial class MixedNumbers
{
    private const int InchesInFoot = 12;
    private const string Glyphs = "½⅓⅔¼¾⅛⅜⅝⅞";

    private static readonly string[] GlyphFractions = ["1/2", "1/3", "2/3", "1/4", "3/4", "1/8", "3/8", "5/8", "7/8"];

    /// <summary>The size of a text that has no sign, and what stands for its unit. Null when it has neither form.</summary>
    public static (double Size, string Unit)? Read(string text)
    {
        if (text.Length > Limits.WordLength || !MayBeOne(text))
        {
            return null;
        }

        text = string.Concat(text.Select(c => Glyphs.IndexOf(c) is >= 0 and var at ? " " + GlyphFractions[at] : c.ToString()))
            .Replace('⁄', '/')
            .Trim();
        return FeetAndInches(text) is { } inches ? (inches, "in") : Fraction(text, isInches: false);
    }

    /// <summary>Nearly every value is digits and then a unit, and a cold run should not pay for the patterns.</summary>
    private static bool MayBeOne(string text)
    {
        var rest = text.AsSpan().TrimStart("0123456789.,").TrimStart(" \u00A0-");
        return rest is ['/' or '⁄' or '\'' or '’' or '′' or 'f' or 'F' or 'p' or 'P' or (>= '0' and <= '9'), ..]
            || rest.ContainsAnyInRange('¼', '¾')
            || rest.ContainsAnyInRange('⅓', '⅞');
    }

    private static double? FeetAndInches(string text)
    {
        if (FeetThenMore().Match(text) is not { Success: true } match || !Is(match.Groups["unit"].Value, "ft"))
        {
            return null;
        }

        var more = match.Groups["more"].Value;
        var plain = PlainStart().Match(more);
        var (inches, unit) = Fraction(more, isInches: true)
            ?? (Parse(plain.Value.Replace(',', '.')), more[plain.Length..].Trim());

        // With no unit and three digits, as in 1'005, the apostrophe marks thousands.
        var isInches = unit == "" ? more.TakeWhile(char.IsAsciiDigit).Count() < 3 : Is(unit, "in");
        return isInches && inches < InchesInFoot ? (Parse(match.Groups["feet"].Value) * InchesInFoot) + inches : null;
    }

    /// <summary>Only the fractions that people measure in are read, since <c>12/14</c> is more likely two values.</summary>
    private static (double Size, string Unit)? Fraction(string text, bool isInches)
    {
        if (WholeAndFraction().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var above = Parse(match.Groups["above"].Value);
        var below = Parse(match.Groups["below"].Value);
        var rest = text[match.Length..].Trim();
        var isHalved = double.IsPow2(below) && (double.IsOddInteger(above) || isInches || Is(rest, "in"));
        var whole = match.Groups["whole"].Success ? Parse(match.Groups["whole"].Value) : 0;
        return above < below && (above == 1 || below == 3 || isHalved) ? (whole + (above / below), rest) : null;
    }

    private static bool Is(string typed, string unit) => UnitSpellings.Read(typed)?.Text == unit;

    private static double Parse(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<feet>[0-9]+)\s*(?<unit>['’′]|\p{L}+\.?)\s*[-–]?\s*(?<more>[0-9].*)$")]
    private static partial Regex FeetThenMore();

    [GeneratedRegex(@"^((?<whole>[0-9]+)(\s+|-))?(?<above>[0-9]+)/(?<below>[0-9]+)(?![0-9.,/])")]
    private static partial Regex WholeAndFraction();

    [GeneratedRegex("^[0-9]+([.,][0-9]+)?")]
    private static partial Regex PlainStart();
}
