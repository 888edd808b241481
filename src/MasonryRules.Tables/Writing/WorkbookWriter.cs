using System.Diagnostics;
using MasonryRules.Tables.Cells;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = MasonryRules.Tables.Cells.Cell;

namespace MasonryRules.Tables.Writing;

/// <summary>An .xlsx workbook: the table under a fixed header, and a sheet of notes. A text cell is never a formula.</summary>
internal sealed class WorkbookWriter : SheetWriter
{
    private const int MostFormats = 200;
    private const int LongestFormat = 255;

    // The widths of columns, in characters.
    private const int NarrowestColumn = 14;
    private const int WidestColumn = 40;
    private const int RoomForFilterButton = 5;
    private const int NotesWidth = 120;

    private readonly Spreadsheet book;
    private readonly string notesName;
    private readonly Dictionary<string, StyleId> formats = [];

    public WorkbookWriter(Stream output, IReadOnlyList<string> titles, string name, string notesName)
    {
        book = Spreadsheet.CreateNewAsync(output).AsTask().Result;
        this.notesName = notesName;
        Require(titles.Count <= Limits.RowCells);
        var options = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{Cell.Letters(titles.Count - 1)}1") };
        for (var at = 0; at < titles.Count; at++)
        {
            options.Column(at + 1).Width = Math.Clamp(titles[at].Length + RoomForFilterButton, NarrowestColumn, WidestColumn);
        }

        Wait(book.StartWorksheetAsync(name, options));
        Wait(book.AddHeaderRowAsync(titles.Select(Storable).ToArray(), book.AddStyle(new() { Font = { Bold = true } })));
    }

    public override Action Prepare(List<Cell[]> rows) =>
        () =>
        {
            Require(book.NextRowNumber - 1 + rows.Count <= Limits.WorkbookRows);
            rows.ForEach(row => Wait(book.AddRowAsync(Array.ConvertAll(row, Styled))));
        };

    public override void Finish(IEnumerable<string> notes)
    {
        var options = new WorksheetOptions();
        options.Column(1).Width = NotesWidth;
        Wait(book.StartWorksheetAsync(notesName, options));
        var wrapped = book.AddStyle(new() { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        foreach (var note in notes)
        {
            Wait(book.AddRowAsync(new[] { new StyledCell(Storable(note), wrapped) }));
        }

        Wait(book.FinishAsync());
        book.Dispose();
    }

    private static void Require(bool fits)
    {
        if (!fits)
        {
            throw new SheetException(SheetMessages.TooLargeForWorkbook().Anywhere());
        }
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    /// <summary>Excel refuses the whole file for a cell that is too long, or for a character that XML cannot hold.</summary>
    private static string Storable(string text) =>
        string.Concat(
            text[..Math.Min(text.Length, Limits.CellLength)]
                .Select(c => c is (< ' ' and not ('\t' or '\n' or '\r')) or >= '\uFFFE' ? '\uFFFD' : c)
        );

    private StyledCell Styled(Cell cell) =>
        cell.Kind switch
        {
            _ when cell.IsEmpty => new((string?)null, null),
            CellKind.Text or CellKind.Fault => new(Storable(cell.Text), null),
            CellKind.Truth => new(cell.Number != 0, null),
            CellKind.Number or CellKind.Percent or CellKind.Date => new(NumberText.Round(cell), StyleOf(cell.Format?.Code)),
            _ => throw new UnreachableException(),
        };

    /// <summary>Excel limits how long a number format is and how many there are. Past either limit, a cell has none.</summary>
    private StyleId? StyleOf(string? format)
    {
        if (format is null or { Length: > LongestFormat })
        {
            return null;
        }

        if (!formats.TryGetValue(format, out var style) && formats.Count < MostFormats)
        {
            style = book.AddStyle(new() { Format = NumberFormat.Custom(format) });
            formats[format] = style;
        }

        return style;
    }
}
