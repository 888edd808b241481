using System.Globalization;

namespace MasonryRules.Cases;

/// <summary>The number at the start of a typed value, under each convention for its marks, and the text after it.</summary>
/// <param name="WithPoint">Its plain form if a point marks decimals; null if it cannot be read so.</param>
/// <param name="WithComma">Its plain form if a comma marks decimals; null if it cannot be read so.</param>
/// <param name="Written">The number as typed; but a fraction, or feet and inches, as one figure.</param>
/// <param name="Rest">What follows, which should be its unit.</param>
internal sealed record RawNumber(string? WithPoint, string? WithComma, string Written, string Rest)
{
    /// <summary>Spaces and apostrophes, which can only mark thousands.</summary>
    private const string Gaps = " \u00A0\u2009\u202F'’";

    /// <summary>The digits between two thousands marks.</summary>
    private const int GroupLength = 3;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The convention that this number shows, if only one can read it.</summary>
    public DecimalMark Evidence =>
        (WithPoint, WithComma) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };

    /// <summary>
    /// Its plain form. <paramref name="settled"/> is asked only when it is ambiguous; null when that does not decide.
    /// </summary>
    public string? PlainForm(Func<DecimalMark> settled) =>
        !IsAmbiguous
            ? WithPoint ?? WithComma
            : settled() switch
            {
                DecimalMark.Point => WithPoint,
                DecimalMark.Comma => WithComma,
                _ => null,
            };

    /// <summary>Null when the text does not start with a number.</summary>
    public static RawNumber? Read(string text)
    {
        text = text.Trim();
        var hasSign = text is ['-' or '−' or '–' or '+', ..];
        var sign = hasSign && text[0] != '+' ? "-" : "";
        var start = hasSign ? 1 : 0;
        if (MixedNumbers.Read(text[start..]) is var (size, rest))
        {
            var mixed = sign + size.ToString("G15", CultureInfo.InvariantCulture).Replace('E', 'e');
            return new(mixed, mixed, mixed, rest);
        }

        var at = start;
        while (at < text.Length && (char.IsAsciiDigit(text[at]) || text[at] is '.' or ',' || (at > start && IsGap(text, at))))
        {
            at++;
        }

        var body = text[start..at];
        var exponent = Exponent(text, at);
        at += exponent.Length;
        return !body.Any(char.IsAsciiDigit) || at > Limits.WordLength
            ? null
            : new(Plain('.', ','), Plain(',', '.'), text[..at], text[at..].Trim());

        string? Plain(char decimals, char thousands) =>
            Digits(body, decimals, thousands, allowsGroups: exponent.Length == 0) is { } digits
                ? sign + digits + exponent.Replace('−', '-').Replace('E', 'e')
                : null;
    }

    /// <summary>The one convention that all the numbers agree on, if there is one.</summary>
    public static DecimalMark DetectMark(IEnumerable<RawText> values)
    {
        var decisive = values
            .Select(value => Read(value.Text))
            .OfType<RawNumber>()
            .Where(number => number.Evidence != DecimalMark.Detect)
            .ToList();
        return decisive is [var first, ..] && decisive.TrueForAll(number => number.Evidence == first.Evidence)
            ? first.Evidence
            : DecimalMark.Detect;
    }

    /// <summary>Whether one of the <see cref="Gaps"/> stands here, with a group of digits after it.</summary>
    private static bool IsGap(string text, int at) =>
        Gaps.Contains(text[at]) && at + GroupLength < text.Length && text.Substring(at + 1, GroupLength).All(char.IsAsciiDigit);

    /// <summary>The exponent that starts here, such as <c>e-3</c>; empty when none does.</summary>
    private static string Exponent(string text, int at)
    {
        if (text.AsSpan(at) is not ['e' or 'E', .. var rest])
        {
            return "";
        }

        var firstDigit = at + (rest is ['+' or '-' or '−', ..] ? 2 : 1);
        var count = text.Skip(firstDigit).TakeWhile(char.IsAsciiDigit).Count();
        return count == 0 ? "" : text[at..(firstDigit + count)];
    }

    /// <summary>The digits with a decimal point and no other mark. Null when these marks do not fit them.</summary>
    private static string? Digits(string body, char decimals, char thousands, bool allowsGroups)
    {
        var parts = body.Split(decimals);
        var groups = parts[0].Split([thousands, .. Gaps]);
        var isWholePartValid = groups.Length == 1 || (allowsGroups && AreThousands(groups));
        var fraction = parts.Length == 2 ? parts[1] : "";
        if (parts.Length > 2 || !isWholePartValid || !fraction.All(char.IsAsciiDigit))
        {
            return null;
        }

        var whole = parts[0].Length == 0 ? "0" : string.Concat(groups);
        return fraction.Length == 0 ? whole : $"{whole}.{fraction}";
    }

    private static bool AreThousands(string[] groups) =>
        groups[0] is { Length: >= 1 and <= GroupLength } and not ['0', ..]
        && groups.Skip(1).All(group => group.Length == GroupLength);
}
