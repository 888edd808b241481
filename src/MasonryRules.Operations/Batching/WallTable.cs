using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Reading;

namespace MasonryRules;

/// <summary>
/// A CSV, TSV or Excel file with a row for each wall. It is read when it is used. Immutable.
/// </summary>
public sealed class WallTable
{
    private readonly Func<Result<TableFile>> open;
    private readonly string? sheet;

    private WallTable(Func<Result<TableFile>> open, string? sheet, string? path)
    {
        this.open = open;
        this.sheet = sheet;
        Path = path;
    }

    /// <summary>Null for a table in memory.</summary>
    internal string? Path { get; }

    internal CancellationToken Cancellation { get; private init; }

    private int MostRows { get; init; }

    private Diagnostic? TooManyRows { get; init; }

    /// <summary>A file. Its kind is known by its content, not by its name.</summary>
    /// <param name="path">The file. One that cannot be read is an error of the operation that uses it.</param>
    /// <param name="sheet">A workbook's sheet, by name or position, when several hold walls.</param>
    public static WallTable FromFile(string path, string? sheet = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(() => TableFile.At(path), sheet, path);
    }

    /// <summary>The bytes of such a file.</summary>
    /// <param name="name">What reports and errors call it.</param>
    /// <param name="content">The bytes. They must not change while it is in use.</param>
    /// <param name="sheet">A workbook's sheet, by name or position, when several hold walls.</param>
    public static WallTable FromBytes(string name, byte[] content, string? sheet = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        return new(() => new(TableFile.Of(name, content)), sheet, null);
    }

    /// <summary>This table with bounds on the work, for a host that must answer soon.</summary>
    /// <param name="mostRows">The most rows that it may have under its first.</param>
    /// <param name="tooManyRows">The error for one that has more.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public WallTable WithLimits(int mostRows, Diagnostic tooManyRows, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(tooManyRows);
        return new(open, sheet, Path) { MostRows = mostRows, TooManyRows = tooManyRows, Cancellation = cancellation };
    }

    /// <summary>Finds its header, and the columns that are inputs of the provisions.</summary>
    internal Result<InputTable> Read(IReadOnlyList<RuleSelection> provisions, WallCase shared)
    {
        try
        {
            return open()
                .Then(file => file.Sheets(sheet))
                .Then(sheets => InputTable.Of(TooManyRows is null ? sheets : sheets.ConvertAll(Limited), provisions, shared));
        }
        catch (SheetException failure)
        {
            return new(failure.Error);
        }
    }

    private Sheet Limited(Sheet whole) =>
        whole with
        {
            Rows = whole.Rows.Select(
                (row, at) =>
                {
                    Cancellation.ThrowIfCancellationRequested();
                    return at > MostRows ? throw new SheetException(TooManyRows!) : row;
                }
            ),
        };
}
