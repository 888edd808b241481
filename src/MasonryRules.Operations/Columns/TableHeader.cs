using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>Finds the rows of a sheet that make up its header: the one that names the most, and those that go with it.</summary>
internal sealed class TableHeader
{
    private const int MostRowsBeside = 3;

    /// <summary>How many rows under the header show what a column holds.</summary>
    private const int SampleRows = 50;

    private readonly HeaderClues clues;
    private readonly List<SheetRow> firstRows;

    public TableHeader(Sheet sheet, HeaderClues clues)
    {
        Sheet = sheet;
        this.clues = clues;
        firstRows = [.. sheet.Rows.Take(Limits.RowsAboveHeader + SampleRows)];
        if (firstRows.Count > 0)
        {
            RowsAbove = FindMainRow();
            TitleRows.Add(firstRows[RowsAbove]);
            Repeat(TakeRowUnder);
            Repeat(TakeRowAbove);
        }

        Named = NamedBy(TitleRows);
    }

    public Sheet Sheet { get; }

    /// <summary>From the top. Empty only when the sheet is.</summary>
    public List<SheetRow> TitleRows { get; } = [];

    public List<SheetRow> UnitRows { get; } = [];

    public int RowsAbove { get; private set; }

    /// <summary>How many rows come before the first wall.</summary>
    public int Height => RowsAbove + TitleRows.Count + UnitRows.Count;

    /// <summary>The inputs, and the titles in the user's options, that it names.</summary>
    public HashSet<string> Named { get; }

    /// <summary>The row with the most symbols. The results repeat its titles.</summary>
    public SheetRow MainRow =>
        field ??= TitleRows.MaxBy(row => (clues.CountExact(row), clues.Named(row.Cells).Count)) ?? new(1, []);

    public int Length => TitleRows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    public IEnumerable<SheetRow> Preamble => firstRows.Take(RowsAbove);

    public IEnumerable<SheetRow> OwnRows => firstRows[RowsAbove..Height];

    public List<SheetRow> FirstRowsUnder => firstRows[Height..];

    private static void Repeat(Func<bool> take)
    {
        var taken = 0;
        while (taken < MostRowsBeside && take())
        {
            taken++;
        }
    }

    private static bool HasNumber(SheetRow row) => Array.Exists(row.Cells, TableColumn.IsNumber);

    private static bool IsMergedUpwards(SheetRow row) =>
        Array.Exists(row.Cells, cell => cell is { Merged: MergedFrom.Above, IsEmpty: false });

    /// <summary>With no name in any row, the one with the most cells stands in, so that its columns can still be shown.</summary>
    private int FindMainRow()
    {
        var rows = firstRows[..Math.Min(firstRows.Count, Limits.RowsAboveHeader + 1)];
        var named = rows.ConvertAll(row => clues.Named(row.Cells));
        var positions = Enumerable.Range(0, rows.Count).ToList();
        var best = positions.MaxBy(at =>
            (named[at].Count, clues.CountExact(rows[at]), named[at].Count > 0 ? 0 : rows[at].Cells.Count(cell => cell.IsOwn))
        );

        // Of two tables, one under the other, the walls of the first must not be taken for a preamble.
        return positions.Find(at =>
            at == best
            || (
                2 * named[at].Count > named[best].Count
                && clues.AreEnough(named[at])
                && !HasNumber(rows[at])
                && rows[at..best].Exists(HasNumber)
            )
        );
    }

    private bool TakeRowUnder()
    {
        if (firstRows.ElementAtOrDefault(Height) is not { } row)
        {
            return false;
        }

        var titles = Titles();
        var numeric = Enumerable.Range(0, titles.Count).Where(at => clues.HeadsNumbers(titles[at])).ToList();
        var hasChoice = titles
            .Where(
                (title, at) => clues.InputIn(title) is { } input && row[at].IsOwn && TableColumn.IsOtherValue(row[at], input.Type)
            )
            .Any();
        if (hasChoice || numeric.Exists(at => TableColumn.IsNumber(row[at]) || row[at].Kind is CellKind.Date or CellKind.Fault))
        {
            return false;
        }

        // Of two rows that read as units, the upper more likely holds subscripts, such as the m of v_m.
        var hasUnitsUnder =
            firstRows.ElementAtOrDefault(Height + 1) is { } next && !HasNumber(next) && clues.IsUnitsOf(next, titles);
        if (UnitRows.Count == 0 && clues.IsUnitsOf(row, titles) && !(hasUnitsUnder && AddsNames([.. TitleRows, row])))
        {
            UnitRows.Add(row);
            return true;
        }

        // A wall with words in place of its figures still has its name, and must get its error.
        var repeatsAnInput = numeric.Exists(at =>
            clues.InputIn(row[at]) is { } match && match.Path == clues.InputIn(titles[at])?.Path
        );
        var hasSubtitles = row[0].IsEmpty && !numeric.Contains(0) && numeric.Exists(at => row[at].IsOwn);
        var goesOn = AddsNames([.. TitleRows, row]) || repeatsAnInput || IsMergedUpwards(row) || hasSubtitles;
        if (HasNumber(row) || !goesOn || (OtherRows.ReadsAsRemark(row) && !IsMergedUpwards(row)))
        {
            return false;
        }

        TitleRows.Add(row);
        return true;
    }

    private bool TakeRowAbove()
    {
        var row = firstRows.ElementAtOrDefault(RowsAbove - 1);
        if (row is null || row.Number + 1 != firstRows[RowsAbove].Number || HasNumber(row))
        {
            return false;
        }

        var startsInside = !row[0].IsOwn && !row.Cells.Any(cell => cell.Text.Contains('='));
        if (UnitRows.Count == 0 && clues.IsUnitsOf(row, Titles()))
        {
            UnitRows.Add(row);
        }
        else if (IsMergedUpwards(firstRows[RowsAbove]) || startsInside || AddsNames([row, .. TitleRows]) || HeadsGroups(row))
        {
            TitleRows.Insert(0, row);
        }
        else
        {
            return false;
        }

        RowsAbove--;
        return true;
    }

    /// <summary>A title block has a caption with a colon, or a single line.</summary>
    private static bool HeadsGroups(SheetRow row) =>
        row.Cells.Count(cell => cell.IsOwn) > 1 && !row.Cells.Any(cell => cell.Text.AsSpan().ContainsAny(':', '='));

    /// <summary>For each column, the cell of its title that says the most.</summary>
    private List<Cell> Titles() =>
        [.. Enumerable.Range(0, Length).Select(at => TitleRows.Select(row => row[at]).Reverse().MaxBy(clues.HeadsNumbers))];

    /// <summary>A line that stands alone in the first column is a caption, whatever symbol it holds.</summary>
    private bool AddsNames(List<SheetRow> rows) =>
        rows.TrueForAll(row => row.Cells.Skip(1).Any(cell => cell.IsOwn)) && NamedBy(rows).Count > NamedBy(TitleRows).Count;

    private HashSet<string> NamedBy(List<SheetRow> rows)
    {
        var width = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        var joined = Enumerable
            .Range(0, width)
            .Select(at => Cell.Of(string.Join(' ', rows.Select(row => row[at].Text).Distinct())));
        return clues.Named(rows.SelectMany(row => row.Cells).Concat(joined));
    }
}
