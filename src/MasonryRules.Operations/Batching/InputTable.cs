using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>A table of walls: its rows, which of its columns are inputs, and the case that gives all rows the rest.</summary>
internal sealed class InputTable
{
    /// <summary>A longer label is not looked up among the <see cref="Totals"/>, which saves time on every row.</summary>
    private const int LongestTotal = 15;

    /// <summary>The labels of a row that sums up the others, and so is no wall.</summary>
    private static readonly HashSet<string> Totals = new(
        ["total", "totals", "totales", "subtotal", "grand total", "total general", "sum", "suma", "average", "promedio"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly TableHeader header;

    public InputTable(TableHeader header, List<InputColumn> columns, WallCase shared)
    {
        this.header = header;
        Columns = columns;
        Shared = shared;
        var firstRows = header.FirstRows.Skip(header.Height).ToList();
        var titled = header.Names.Cells.Length;

        // A workbook can have notes in a column with no title. In a text file, more cells than titles is a separator too many.
        Width = Sheet.Name is null ? titled : Math.Max(titled, Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max());
        Titles = [.. Enumerable.Range(0, Width).Select(header.TitleOf)];
        var rowsEndInSeparator =
            firstRows.Count > 1 && firstRows.TrueForAll(row => row.Cells.Length == titled + 1 && row[titled].IsEmpty);
        RowLength = rowsEndInSeparator ? titled + 1 : titled;
        Mark = new(() => MarkOf(Rows));
        WrittenMark = ChooseWrittenMark(firstRows);
        LabelColumn = FindLabelColumn(firstRows);
    }

    public Sheet Sheet => header.Sheet;

    public IReadOnlyList<InputColumn> Columns { get; }

    /// <summary>The inputs for all rows.</summary>
    public WallCase Shared { get; }

    public int Width { get; }

    public IReadOnlyList<string> Titles { get; }

    /// <summary>The decimal mark that settles a number such as 1.200. Lazy, since it takes a pass over the file.</summary>
    public Lazy<DecimalMark> Mark { get; }

    /// <summary>The mark to write results with.</summary>
    public DecimalMark WrittenMark { get; }

    /// <summary>What a reader should know about how the table was read.</summary>
    public List<Phrase> Notices { get; } = [];

    public IEnumerable<SheetRow> Rows => Sheet.Rows.Skip(header.Height);

    /// <summary>The first column that is no input, which most likely names the wall.</summary>
    public int? LabelColumn { get; }

    /// <summary>How many cells a row of a text file has. Some programs end every row but the header with a separator.</summary>
    private int RowLength { get; }

    /// <summary>Finds the header, and matches its columns to inputs.</summary>
    /// <param name="sheets">The ways to read the file.</param>
    /// <param name="selections">The provisions that the walls are for.</param>
    /// <param name="shared">
    /// Inputs for all rows. Its <c>name=value</c> pairs prevail over a column, and a column over its case file.
    /// </param>
    public static Result<InputTable> Of(IReadOnlyList<Sheet> sheets, IReadOnlyList<RuleSelection> selections, WallCase shared) =>
        new InputTableReader(selections, shared).Read(sheets);

    /// <summary>What is wrong with a row as a whole, if anything.</summary>
    public Problem? Fault(SheetRow row)
    {
        foreach (var cell in row.Cells)
        {
            if (cell.Written is { Length: > Limits.CellLength })
            {
                return BatchMessages.CellTooLong(Cell.Letters(Array.IndexOf(row.Cells, cell)));
            }
        }

        var label = LabelColumn is { } at ? row[at].Written : null;
        if (label is { Length: <= LongestTotal } && Totals.Contains(label.Trim(' ', ':')))
        {
            return BatchMessages.RowOfTotals(label);
        }

        // With a cell too many or too few, any value may be under the wrong title.
        if (Sheet.Separator is { } separator && row.Cells.Length != RowLength && IsRagged(row, separator))
        {
            return BatchMessages.RaggedRow(row.Cells.Length, Width, separator == ',');
        }

        return null;
    }

    public Diagnostic At(SheetRow row, RowError error) =>
        header.At(BatchMessages.InCell(row.Number, error.Column is { } at ? Cell.Letters(at) : "", error.Problem));

    /// <summary>What names a row's wall: its label, or else all its inputs.</summary>
    public string LabelOf(SheetRow row) =>
        LabelColumn is { } at
            ? row[at].Text
            : string.Join(
                "; ",
                Columns.Select(column => $"{column.Path} = {row[column.Index].Text} {column.Unit?.Text}".TrimEnd())
            );

    private bool IsRagged(SheetRow row, char separator) =>
        row.Cells.Length < Width
            ? Columns.Any(column => column.Index >= row.Cells.Length)
            : row.Cells.Length > Width && (separator == ',' || row.Cells.Skip(Width).Any(cell => !cell.IsEmpty));

    /// <summary>Outside the inputs only a comma counts, since a wall may well be called 1.2.</summary>
    private int? FindLabelColumn(List<SheetRow> firstRows)
    {
        for (var at = 0; at < Width; at++)
        {
            if (!Columns.Any(column => column.Index == at) && firstRows.Exists(row => !row[at].IsEmpty))
            {
                return at;
            }
        }

        return null;
    }

    private DecimalMark MarkOf(IEnumerable<SheetRow> rows) =>
        Shared.Mark == DecimalMark.Detect ? DecimalMarkDetector.Detect(rows, Columns, Sheet.Separator) : Shared.Mark;

    /// <summary>The whole file is read only when neither its first rows nor its separator tell.</summary>
    private DecimalMark ChooseWrittenMark(List<SheetRow> firstRows)
    {
        var inFirstRows = MarkOf(firstRows);
        if (inFirstRows != DecimalMark.Detect)
        {
            return inFirstRows;
        }

        if (Sheet.Separator is null or ',')
        {
            return DecimalMark.Point;
        }

        if (Mark.Value != DecimalMark.Detect)
        {
            return Mark.Value;
        }

        return Sheet.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point;
    }
}
