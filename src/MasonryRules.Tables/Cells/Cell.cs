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

/// <summary>A cell of a table. Every cell of a text file is text; only a workbook knows more. The default is empty.</summary>
internal readonly record struct Cell(CellKind Kind, string? Written, double Number = 0, string? Format = null)
{
    /// <summary>Whether it is a number of the user's own, which keeps all its digits.</summary>
    public bool IsFromUser { get; init; }

    public bool IsEmpty => Kind == CellKind.Text && string.IsNullOrWhiteSpace(Written);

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

    /// <summary>A column's name in a spreadsheet: A for the first, AA after Z.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
