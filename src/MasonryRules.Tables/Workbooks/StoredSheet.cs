using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Workbooks;

/// <summary>The cells of a row that hold something, each with its column. Rows and columns count from 0.</summary>
internal sealed record StoredRow(int Index, List<(int Column, Cell Cell)> Cells);

/// <summary>A block of cells, with both its corners included.</summary>
internal readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    public bool Contains(int row, int column) => row >= Top && row <= Bottom && column >= Left && column <= Right;
}

/// <summary>A sheet as its file stores it, in any format.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="IsHidden">Whether a spreadsheet shows no tab for it.</param>
/// <param name="Read">Reads its rows afresh, from the top, and tells each merged range before it ends.</param>
internal sealed record StoredSheet(string Name, bool IsHidden, Func<Action<CellRange>, IEnumerable<StoredRow>> Read);
