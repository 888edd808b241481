using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Workbooks;

/// <summary>
/// Lays a stored sheet out as a spreadsheet shows it: a merged range has its value in each of its cells. The work follows the
/// cells that hold something, however far apart they are.
/// </summary>
internal sealed class SheetView
{
    /// <summary>A shorter run of empty columns is part of the table's layout, and is kept.</summary>
    private const int LongestGap = 26;

    private readonly StoredSheet stored;
    private readonly List<CellRange> merged = [];
    private readonly List<int> places = [];
    private readonly int rowCount;

    /// <summary>It takes one pass to learn the columns and the merged ranges.</summary>
    private SheetView(StoredSheet stored, string file, CancellationToken cancellation)
    {
        this.stored = stored;
        var isUsed = new bool[Limits.RowCells];
        var cellCount = 0L;
        foreach (var row in stored.Read(merged.Add))
        {
            cancellation.ThrowIfCancellationRequested();
            rowCount++;
            row.Cells.ForEach(each => isUsed[each.Column] = true);

            // A file can say in a few bytes that one cell is repeated all over the sheet.
            cellCount += row.Cells.Count;
            RequireRoom(cellCount + merged.Count);
        }

        for (var column = 0; column < isUsed.Length; column++)
        {
            var next = places.Count == 0 ? 0 : places[^1] + 1;
            if (isUsed[column])
            {
                places.AddRange(column - next > LongestGap ? [column] : Enumerable.Range(next, column - next + 1));
            }
        }

        merged.Sort((one, other) => one.Top.CompareTo(other.Top));
        RequireRoom((long)rowCount * places.Count);

        void RequireRoom(long cells)
        {
            if (cells > Limits.SheetCells)
            {
                throw new SheetException(SheetMessages.SheetTooLarge(stored.Name).In(file));
            }
        }
    }

    /// <summary>Nothing is read until its rows are asked for.</summary>
    public static Sheet Of(StoredSheet stored, string file, CancellationToken cancellation)
    {
        var view = new Lazy<SheetView>(() => new(stored, file, cancellation));
        IEnumerable<SheetRow> Rows()
        {
            foreach (var row in view.Value.Rows())
            {
                yield return row;
            }
        }

        return new(file, Rows())
        {
            Name = Accents.Compose(stored.Name),
            IsHidden = stored.IsHidden,
            Places = () => view.Value.places,
        };
    }

    private IEnumerable<SheetRow> Rows()
    {
        var open = new List<(CellRange Range, Cell Value)>();
        var nextRange = 0;
        var done = 0;
        foreach (var row in stored.Read(_ => { }))
        {
            var cells = new Cell[places.Count];
            row.Cells.ForEach(each => cells[PositionOf(each.Column)] = each.Cell);
            for (; nextRange < merged.Count && merged[nextRange].Top <= row.Index; nextRange++)
            {
                var range = merged[nextRange];
                var first = range.Top == row.Index ? places.BinarySearch(range.Left) : -1;
                open.Add((range, first < 0 ? default : cells[first]));
            }

            open.RemoveAll(each => each.Range.Bottom < row.Index);
            if (open.Count > places.Count)
            {
                // Only ranges that overlap can be so many, and no spreadsheet makes those.
                throw new InvalidDataException();
            }

            open.ForEach(each => Spread(each.Value, each.Range, row.Index, cells));
            done++;

            // A row that only shows the lower part of the cells above it is no row of its own.
            if (Array.Exists(cells, cell => cell.IsOwn))
            {
                var length = Array.FindLastIndex(cells, cell => !cell.IsEmpty) + 1;
                yield return new(row.Index + 1, length == cells.Length ? cells : cells[..length], (double)done / rowCount);
            }
        }
    }

    /// <summary>What was left in the covered cells is not shown, and is replaced.</summary>
    private void Spread(Cell value, CellRange range, int row, Cell[] cells)
    {
        for (var at = PositionOf(range.Left); at < places.Count && places[at] <= range.Right; at++)
        {
            var from =
                places[at] > range.Left ? MergedFrom.Left
                : row > range.Top ? MergedFrom.Above
                : MergedFrom.Nowhere;
            cells[at] = value with { Merged = from };
        }
    }

    /// <summary>That of the column, or of the first one after it that is kept.</summary>
    private int PositionOf(int column) => places.BinarySearch(column) is var at && at >= 0 ? at : ~at;
}
