using MasonryRules.Diagnostics;

namespace MasonryRules.Tables.Cells;

/// <summary>
/// A row, numbered as a spreadsheet shows it. <paramref name="Progress"/> is the share of its table that is read so far.
/// </summary>
internal sealed record SheetRow(int Number, Cell[] Cells, double Progress = 0)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

    /// <summary>Why it cannot be a wall, whatever the provision.</summary>
    public RowError? Error { get; init; }

    /// <summary>The number of the row of a second table that some of its cells come from.</summary>
    public int? JoinedRow { get; init; }

    /// <summary>Fills some room with its cells. Any that do not fit are kept, as text, in the last.</summary>
    public void CopyTo(Span<Cell> room, char? separator)
    {
        Cells.AsSpan(0, Math.Min(room.Length, Cells.Length)).CopyTo(room);
        if (Cells.Length > room.Length && Cells.Skip(room.Length).Any(cell => !cell.IsEmpty))
        {
            room[^1] = Cell.Of(string.Join(separator ?? ' ', Cells.Skip(room.Length - 1).Select(cell => cell.Text)));
        }
    }
}

/// <summary>Why a row is refused, and the letters of the column at fault if it is one column's doing.</summary>
internal sealed record RowError(string? Column, Problem Problem)
{
    /// <summary>The row's number, when it is one of several that make up a wall.</summary>
    public int? Row { get; init; }
}

/// <summary>One way to read a file as rows: a sheet of a workbook, or a text file split at one separator.</summary>
/// <param name="File">The file, for messages. Null for rows that are generated.</param>
/// <param name="Rows">
/// Those that are not empty. Each pass reads the file afresh, and may throw a <see cref="SheetException"/>.
/// </param>
internal sealed record Sheet(string? File, IEnumerable<SheetRow> Rows)
{
    public string? Name { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Null unless it is a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>The name of a text file's encoding, if it was only a guess.</summary>
    public string? GuessedEncoding { get; init; }

    /// <summary>
    /// For a workbook, the place in the sheet of each column of the rows. A long run of empty columns is left out of them.
    /// </summary>
    public Func<IReadOnlyList<int>>? Places { get; init; }

    /// <summary>The name that a spreadsheet gives a column of the rows.</summary>
    public string Letters(int column) =>
        Cell.Letters(Places?.Invoke() is { } places && column < places.Count ? places[column] : column);

    public Diagnostic At(Problem problem) => File is null ? problem.Anywhere() : problem.In(File);
}

/// <summary>A file that turns out to be unreadable part of the way through.</summary>
internal sealed class SheetException(Diagnostic error) : Exception(error.Message)
{
    public Diagnostic Error => error;
}
