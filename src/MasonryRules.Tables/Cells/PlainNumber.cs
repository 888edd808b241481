using MasonryRules.Cases;

namespace MasonryRules.Tables.Cells;

/// <summary>
/// Digits with at most a minus and one mark, which nearly every cell is. It is read as <see cref="RawNumber"/> would, but
/// quickly.
/// </summary>
/// <param name="Digits">All its digits as a whole number, with its sign.</param>
/// <param name="Places">How many stand after the mark.</param>
/// <param name="Mark">The convention under which its mark is decimal; <see cref="DecimalMark.Detect"/> if it has none.</param>
/// <param name="IsAmbiguous">Whether its mark could be for thousands.</param>
internal readonly record struct PlainNumber(double Digits, int Places, DecimalMark Mark, bool IsAmbiguous)
{
    /// <summary>Up to here the digits and the power of ten are both exact, so their quotient is the nearest double.</summary>
    public const int MostDigits = 15;

    private static readonly double[] Tens = [.. Enumerable.Range(0, MostDigits + 1).Select(power => Math.Pow(10, power))];

    public static PlainNumber? Read(ReadOnlySpan<char> text)
    {
        var body = text is ['-', .. var rest] ? rest : text;
        var digits = 0L;
        var mark = -1;
        for (var at = 0; at < body.Length && at <= MostDigits; at++)
        {
            if (char.IsAsciiDigit(body[at]))
            {
                digits = (digits * 10) + (body[at] - '0');
            }
            else if (body[at] is '.' or ',' && mark < 0 && at > 0 && at < body.Length - 1)
            {
                mark = at;
            }
            else
            {
                return null;
            }
        }

        if (body.Length is 0 or > MostDigits)
        {
            return null;
        }

        var signed = body.Length < text.Length ? -digits : digits;
        if (mark < 0)
        {
            return new(signed, 0, DecimalMark.Detect, IsAmbiguous: false);
        }

        var places = body.Length - mark - 1;
        var couldBeThousands = places == 3 && mark <= 3 && body[0] != '0';
        return new(signed, places, body[mark] == '.' ? DecimalMark.Point : DecimalMark.Comma, couldBeThousands);
    }

    /// <summary>The convention that a cell shows, if only one can read it.</summary>
    public static DecimalMark Evidence(string text) =>
        Read(text) is { } plain
            ? (plain.IsAmbiguous ? DecimalMark.Detect : plain.Mark)
            : RawNumber.Read(text)?.Evidence ?? DecimalMark.Detect;

    /// <summary>The value, with the convention of its table. NaN when it is ambiguous and nothing settles it.</summary>
    public double ValueUnder(Lazy<DecimalMark> settled)
    {
        if (!IsAmbiguous || settled.Value == Mark)
        {
            return Digits / Tens[Places];
        }

        return settled.Value == DecimalMark.Detect ? double.NaN : Digits;
    }
}
