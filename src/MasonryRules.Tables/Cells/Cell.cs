using System.Diagnostics;
using System.Globalization;

namespace MasonryRules.Tables.Cells;

internal enum CellKind : byte
{
    Text,
    Number,

    /// <summary>A number that its workbook shows a hundred times larger.</summary>
    Percent,
    Truth,

    /// <summary>A date or a time, with the number that a workbook holds for it.</summary>
    Date,

    /// <summary>A formula that gave an error, or that was saved with no result.</summary>
    Fault,
}

/// <summary>Where a cell has its value from, when it lies in a merged range and is not the first of it.</summary>
internal enum MergedFrom : byte
{
    Nowhere,
    Left,
    Above,
}

/// <summary>A cell of a table. Every cell of a text file is text; only a workbook knows more. The default is empty.</summary>
internal readonly record struct Cell(CellKind Kind, string? Written, double Number = 0, CellFormat? Format = null)
{
    /// <summary>Whether it is a number of the user's own, which keeps all its digits.</summary>
    public bool IsFromUser { get; init; }

    public MergedFrom Merged { get; init; }

    public bool IsEmpty => Kind == CellKind.Text && string.IsNullOrWhiteSpace(Written);

    /// <summary>Whether it holds something that was typed into it, and not into another cell of its merged range.</summary>
    public bool IsOwn => Merged == MergedFrom.Nowhere && !IsEmpty;

    /// <summary>Whether it is a number whose format shows a unit, or shows it in thousands.</summary>
    public bool IsMeasured => Kind == CellKind.Number && Format is { ChangesReading: true };

    /// <summary>All its digits, with the unit that its format shows. Null if it is shown as another figure.</summary>
    public string? Typed => IsMeasured ? Format!.WithUnit(Number) : Text;

    /// <summary>As a spreadsheet shows it, with a decimal point.</summary>
    public string Shown => Kind == CellKind.Number && Format?.Show(Number) is { Length: > 0 } shown ? shown : Text;

    /// <summary>As it would be typed, with a decimal point.</summary>
    public string Text =>
        Written
        ?? Kind switch
        {
            CellKind.Number => Number.ToString("G15", CultureInfo.InvariantCulture),
            CellKind.Percent => (Number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%",
            CellKind.Text or CellKind.Truth or CellKind.Date or CellKind.Fault => "",
            _ => throw new UnreachableException(),
        };

    public static Cell Of(string? text) => new(CellKind.Text, text);

    /// <summary>Empty for NaN.</summary>
    public static Cell Of(double number) => double.IsNaN(number) ? default : new(CellKind.Number, null, number);

    /// <summary>A number of a workbook, which its format may show to be a date or a percentage.</summary>
    /// <param name="number">What is stored.</param>
    /// <param name="format">How it is shown.</param>
    /// <param name="daysLater">For a date, how much later the workbook starts to count than most do.</param>
    public static Cell Stored(double number, CellFormat? format, int daysLater = 0)
    {
        const int LastDay = 2_958_465;
        if (format is not { IsDate: true })
        {
            return new(format is { IsPercent: true } ? CellKind.Percent : CellKind.Number, null, number, format)
            {
                IsFromUser = true,
            };
        }

        var date = DateTime.FromOADate(Math.Clamp(number + daysLater, 0, LastDay));
        var pattern = number is >= 0 and < 1 ? "HH:mm:ss" : double.IsInteger(number) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return new(CellKind.Date, date.ToString(pattern, CultureInfo.InvariantCulture), number + daysLater, format);
    }

    public static Cell Stored(bool truth) => new(CellKind.Truth, truth ? "TRUE" : "FALSE", truth ? 1 : 0);

    /// <summary>A text of a workbook. Its format may add a unit to it.</summary>
    public static Cell Stored(string text, CellFormat? format) =>
        Of(Accents.Compose(format is null || string.IsNullOrWhiteSpace(text) ? text : format.Show(text)));

    /// <summary>A column's name in a spreadsheet: A for the first, AA after Z.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
