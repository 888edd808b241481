using System.Globalization;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Writing;

/// <summary>How a table writes a number: to twelve significant digits, so that binary noise never shows.</summary>
internal static class NumberText
{
    /// <summary>The characters that a buffer needs for any number.</summary>
    public const int Room = 32;

    private const int SignificantDigits = 12;

    private static readonly double[] Tens = [.. Enumerable.Range(0, 18).Select(power => Math.Pow(10, power))];

    /// <summary>
    /// The framework's formatting takes longer than all else that is done to a row, so numbers of ordinary size are written
    /// here, from the last digit back.
    /// </summary>
    public static Span<char> Write(double number, char mark, Span<char> room)
    {
        var size = Math.Abs(number);
        if (size is < 1e-4 or >= 1e11)
        {
            // Adding zero turns a negative zero into a plain one.
            (number + 0.0).TryFormat(room, out var length, "G12", CultureInfo.InvariantCulture);
            room[..length].Replace('.', mark);
            return room[..length];
        }

        var places = 1;
        while (size * Tens[places] < Tens[SignificantDigits - 1])
        {
            places++;
        }

        var digits = (long)((size * Tens[places]) + 0.5);
        for (; places > 0 && digits % 10 == 0; places--)
        {
            digits /= 10;
        }

        var at = room.Length;
        for (; digits > 0 || places >= 0; digits /= 10)
        {
            room[--at] = (char)('0' + (digits % 10));
            if (--places == 0)
            {
                room[--at] = mark;
            }
        }

        if (number < 0)
        {
            room[--at] = '-';
        }

        return room[at..];
    }

    /// <summary>A result is rounded. A number from the user's own workbook is left as it is.</summary>
    public static double Round(Cell cell) =>
        cell.IsFromUser
            ? cell.Number
            : double.Parse(Write(cell.Number, '.', stackalloc char[Room]), CultureInfo.InvariantCulture);
}
