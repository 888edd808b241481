using System.Globalization;
using System.Text.RegularExpressions;

namespace MasonryRules.Tables.Cells;

/// <summary>A number as a spreadsheet shows it: its figure, and the text on each side of that, with no sign.</summary>
internal sealed partial record ShownNumber(string Before, string Figure, string After)
{
    private const int MostThousands = 3;

    /// <summary>What follows the figure; or else what stands before it, unless that only names it, as "t =" does.</summary>
    public string Unit => After.Trim() is { Length: > 0 } after ? after : Before.Trim() is [.., '=' or ':'] ? "" : Before.Trim();

    /// <summary>False for a fraction, and for a figure with an exponent.</summary>
    public bool IsDecimal => !Figure.AsSpan().ContainsAny('/', 'E', 'e');

    /// <summary>Null when it has no digits.</summary>
    public static ShownNumber? Of(string shown)
    {
        if (shown.Length > Limits.WordLength || Figures().Matches(shown) is not [_, ..] figures)
        {
            return null;
        }

        // A digit that follows a letter may be the power of a unit that comes first.
        var figure = figures.FirstOrDefault(each => each.Index == 0 || !char.IsLetter(shown[each.Index - 1])) ?? figures[0];
        var before = shown[..figure.Index].TrimStart(' ', '-', '−', '+');
        var after = shown[(figure.Index + figure.Length)..];

        // Accountants put a negative number in brackets.
        return before.StartsWith('(') && after.Contains(')')
            ? new(before[1..], figure.Value, after.Remove(after.LastIndexOf(')'), 1))
            : new(before, figure.Value, after);
    }

    /// <summary>
    /// How the figure stands for a number, under either decimal mark: how often the number was divided by a thousand, and the
    /// places that are shown. Null when it is not decimal, or is another figure.
    /// </summary>
    public (int Thousands, int Places)? Fit(double number)
    {
        if (!IsDecimal)
        {
            return null;
        }

        var digits = double.Parse(string.Concat(Figure.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        var mark = Figure.LastIndexOfAny(['.', ',']);
        int[] possiblePlaces = mark < 0 ? [0] : [Figure.Length - mark - 1, 0];
        for (var thousands = 0; thousands <= MostThousands; thousands++)
        {
            foreach (var places in possiblePlaces)
            {
                var exact = Math.Abs(number) * Math.Pow(10, places - (3 * thousands));
                if (Math.Abs(exact - digits) <= 0.501 + (exact * 1e-12))
                {
                    return (thousands, places);
                }
            }
        }

        return null;
    }

    [GeneratedRegex(@"([0-9]+ +)?[0-9]+/[0-9]+|[.,]?[0-9]+([.,][0-9]+|[\u00A0\u202F '’][0-9]{3})*([eE][-+][0-9]+)?[.,]?")]
    private static partial Regex Figures();
}
