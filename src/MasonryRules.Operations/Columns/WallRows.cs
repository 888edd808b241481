using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>Sorts the rows under a header into walls, rows that cannot be read as walls, and headings and footnotes.</summary>
internal sealed class WallRows
{
    private readonly TableHeader header;
    private readonly HeaderClues clues;
    private readonly StatedValues statedValues;
    private readonly int width;
    private readonly int[] used;
    private readonly int[] numeric;
    private readonly InputColumn[] others;
    private readonly int[] remarkColumns;
    private readonly TableColumn[] continuations;
    private readonly HashSet<string> startsOfNames;

    /// <summary>How many cells a row of a text file has. Some programs end every row but the header with a separator.</summary>
    private readonly int rowLength;

    /// <param name="header">The header.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="values">Those of them that are read, with their positions in this table's own rows.</param>
    /// <param name="isIgnored">Whether the user has said that a column is no input.</param>
    /// <param name="clues">What a header holds.</param>
    /// <param name="statedValues">Finds values that are written outside those columns.</param>
    public WallRows(
        TableHeader header,
        List<TableColumn> columns,
        List<InputColumn> values,
        Predicate<TableColumn> isIgnored,
        HeaderClues clues,
        StatedValues statedValues
    )
    {
        this.header = header;
        this.clues = clues;
        this.statedValues = statedValues;
        width = columns.Count;
        used = [.. values.Select(column => column.Index).Distinct()];
        numeric = [.. values.Where(column => column.Type.Innermost is NumberType).Select(column => column.Index)];
        others = [.. values.Where(column => column.Type is not NumberType)];
        var unread = columns.FindAll(column => !used.Contains(column.Index));
        remarkColumns = [.. unread.Where(column => !isIgnored(column)).Select(column => column.Index)];
        continuations = [.. unread.Where(column => column.IsContinuation && used.Contains(column.Index - 1))];
        var walls = header.FirstRowsUnder.FindAll(HasFigure);
        rowLength =
            walls.Count > 1 && walls.TrueForAll(row => row.Cells.Length == width + 1 && row[width].IsEmpty) ? width + 1 : width;
        LabelColumn = unread
            .Find(column => column.Samples.Count > 0 && (walls.Count == 0 || walls.Exists(row => !row[column.Index].IsEmpty)))
            ?.Index;
        startsOfNames =
        [
            .. walls.Select(row => OtherRows.FirstWord(LabelColumn is { } at ? row[at].Text : "")).Where(word => word != ""),
        ];
    }

    /// <summary>The first column that is no input, which most likely names the wall.</summary>
    public int? LabelColumn { get; }

    /// <summary>The rows that are meant as walls. One that cannot be read has its <see cref="SheetRow.Error"/>.</summary>
    /// <param name="passOver">Is given each heading and footnote.</param>
    public IEnumerable<SheetRow> Read(Action<SheetRow> passOver)
    {
        int? otherHeader = null;
        foreach (var row in header.Sheet.Rows.Skip(header.Height))
        {
            RowError? error = null;
            if (!HasFigure(row))
            {
                var isRepeated = header.OwnRows.Any(own => IsRepeatOf(row, own));
                if (!isRepeated && IsAnotherHeader(row))
                {
                    otherHeader ??= row.Number;
                }
                else if (isRepeated || IsRemark(row))
                {
                    error = isRepeated ? null : statedValues.InRow(row, header.Sheet);
                    if (error is null)
                    {
                        passOver(row);
                        continue;
                    }
                }
            }

            error ??= otherHeader is { } number ? new(null, RowMessages.UnderOtherHeader(number)) : ErrorOf(row);
            yield return error is null ? row : row with { Error = error };
        }
    }

    /// <summary>A repeated header may have the storey's name in its first cell.</summary>
    private bool IsRepeatOf(SheetRow row, SheetRow own) =>
        Enumerable
            .Range(0, width)
            .All(at =>
                (at == LabelColumn && used.Length > 1) || TitleWords.OneLine(row[at].Text) == TitleWords.OneLine(own[at].Text)
            ) && Enumerable.Range(0, width).Any(at => at != LabelColumn && !row[at].IsEmpty);

    private bool IsAnotherHeader(SheetRow row)
    {
        var units = numeric.Count(at => ColumnTitle.IsUnit(row[at].Text));
        return numeric.Length > 0
            && Math.Max(units, clues.Named(row.Cells.Where(cell => cell.IsOwn)).Count) >= Math.Min(2, numeric.Length);
    }

    /// <summary>A row that is named as the walls are is one of them, unless it is merged across the table.</summary>
    private bool IsRemark(SheetRow row) =>
        OtherRows.ReadsAsRemark(row)
        && !(
            LabelColumn is { } at
            && row[at + 1].Merged != MergedFrom.Left
            && startsOfNames.Contains(OtherRows.FirstWord(row[at].Text))
        );

    /// <summary>
    /// Whether some input's cell holds a figure, a formula or a choice. One that is merged from the left is a heading's, and one
    /// that starts "1. Loads are" is a footnote's.
    /// </summary>
    private bool HasFigure(SheetRow row)
    {
        foreach (var at in numeric)
        {
            var cell = row[at];
            var isFigure =
                cell.Kind != CellKind.Text
                || PlainNumber.Read(cell.Written) is not null
                || (TableColumn.IsNumber(cell) && !OtherRows.ReadsAsRemark(row));
            if (isFigure && cell.Merged != MergedFrom.Left)
            {
                return true;
            }
        }

        return Array.Exists(others, column => TableColumn.IsOtherValue(row[column.Index], column.Type));
    }

    private RowError? ErrorOf(SheetRow row)
    {
        for (var at = 0; at < row.Cells.Length; at++)
        {
            if (row.Cells[at].Written is { Length: > Limits.CellLength })
            {
                return new(null, RowMessages.CellTooLong(header.Sheet.Letters(at)));
            }
        }

        if (LabelColumn is { } column && row[column].Written is { } label && OtherRows.IsTotal(label))
        {
            return new(null, RowMessages.RowOfTotals(label));
        }

        // With a cell too many or too few, any value may be under the wrong title.
        if (header.Sheet.Separator is { } separator && row.Cells.Length != rowLength && IsRagged(row, separator))
        {
            return new(null, RowMessages.RaggedRow(row.Cells.Length, width, separator == ','));
        }

        foreach (var continuation in continuations)
        {
            if (row[continuation.Index].IsOwn)
            {
                return new(continuation.Letters, RowMessages.TwoUnderOneTitle(continuation.Title));
            }
        }

        foreach (var at in remarkColumns)
        {
            if (statedValues.InText(row[at], header.Sheet, at) is { } error)
            {
                return error;
            }
        }

        return null;
    }

    private bool IsRagged(SheetRow row, char separator) =>
        row.Cells.Length < width
            ? used.Any(at => at >= row.Cells.Length)
            : row.Cells.Length > width && (separator == ',' || row.Cells.Skip(width).Any(cell => !cell.IsEmpty));
}
