namespace MasonryRules.Tables.Cells;

/// <summary>
/// A row, numbered as a spreadsheet shows it. <paramref name="Progress"/> is the share of its table that is read so far.
/// </summary>
internal sealed record SheetRow(int Number, Cell[] Cells, double Progress = 0)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);
}

/// <summary>One way to read a file as rows: a sheet of a workbook, or a text file split at one separator.</summary>
/// <param name="File">The file, for messages. Null for rows that are generated.</param>
/// <param name="Rows">
/// Those that are not empty. Each pass reads the file afresh, and may throw a <see cref="SheetException"/>.
/// </param>
internal sealed record Sheet(string? File, IEnumerable<SheetRow> Rows)
{
    public string? Name { get; init; }

    /// <summary>Null unless it is a text file.</summary>
    public char? Separator { get; init; }
}

/// <summary>A file that turns out to be unreadable part of the way through.</summary>
internal sealed class SheetException(Diagnostic error) : Exception(error.Message)
{
    public Diagnostic Error => error;
}
