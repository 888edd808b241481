namespace MasonryRules.Cases;

/// <summary>The number at the start of a typed value, under each convention for its marks, and the text after it.</summary>
/// <param name="WithPoint">Its plain form if a point marks decimals; null if it cannot be read so.</param>
/// <param name="WithComma">Its plain form if a comma marks decimals; null if it cannot be read so.</param>
/// <param name="Written">The number as typed.</param>
/// <param name="Rest">What follows, which should be its unit.</param>
internal sealed record RawNumber(string? WithPoint, string? WithComma, string Written, string Rest)
{
    /// <summary>Spaces and apostrophes, which can only mark thousands.</summary>
    private const string Gaps = " \u00A0\u2009\u202F'’";

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The convention that this number shows, if only one can read it.</summary>
    public DecimalMark Evidence =>
        (WithPoint, WithComma) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };

    /// <summary>A convention by the word that users give for it.</summary>
    public static DecimalMark MarkNamed(string? word) =>
        word switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };

    /// <summary>Its plain form. <paramref name="settled"/> is asked only when it is ambiguous; null when that does not decide.</summary>
    public string? Under(Func<DecimalMark> settled) =>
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
        var at = text is ['-' or '−' or '–' or '+', ..] ? 1 : 0;
        var sign = at == 1 && text[0] != '+' ? "-" : "";
        var start = at;
        while (
            at < text.Length
            && (
                char.IsAsciiDigit(text[at])
                || text[at] is '.' or ','
                || (Gaps.Contains(text[at]) && at > start && StartsGroup(text, at + 1))
            )
        )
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
            Digits(body, decimals, thousands, groups: exponent.Length == 0) is { } digits
                ? sign + digits + exponent.Replace('−', '-').Replace('E', 'e')
                : null;
    }

    /// <summary>The one convention that all the numbers agree on, if there is one.</summary>
    public static DecimalMark Settle(IEnumerable<RawText> values)
    {
        var telling = values
            .Select(value => Read(value.Text))
            .OfType<RawNumber>()
            .Where(number => number.Evidence != DecimalMark.Detect)
            .ToList();
        return telling is [var first, ..] && telling.TrueForAll(number => number.Evidence == first.Evidence)
            ? first.Evidence
            : DecimalMark.Detect;
    }

    private static bool StartsGroup(string text, int at) => at + 3 <= text.Length && text[at..(at + 3)].All(char.IsAsciiDigit);

    private static string Exponent(string text, int at)
    {
        var digits = at + (text.AsSpan(at) is ['e' or 'E', '+' or '-' or '−', ..] ? 2 : 1);
        var count = text.AsSpan(at) is ['e' or 'E', ..] ? text.Skip(digits).TakeWhile(char.IsAsciiDigit).Count() : 0;
        return count == 0 ? "" : text[at..(digits + count)];
    }

    private static string? Digits(string body, char decimals, char thousands, bool groups)
    {
        var parts = body.Split(decimals);
        var whole = parts[0].Split([thousands, .. Gaps]);
        var grouped =
            whole.Length == 1
            || (
                groups && whole[0] is { Length: >= 1 and <= 3 } and not ['0', ..] && whole.Skip(1).All(group => group.Length == 3)
            );
        var fraction = parts.Length == 2 ? parts[1] : "";
        return parts.Length > 2 || !grouped || !fraction.All(char.IsAsciiDigit)
            ? null
            : (parts[0].Length == 0 ? "0" : string.Concat(whole)) + (fraction.Length == 0 ? "" : "." + fraction);
    }
}
