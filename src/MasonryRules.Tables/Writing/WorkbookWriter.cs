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

    private readonly Spreadsheet book;
    private readonly string notesName;
    private readonly Dictionary<string, StyleId> formats = [];

    public WorkbookWriter(Stream output, IReadOnlyList<string> titles, string name, string notesName)
    {
        (book, this.notesName) = (Spreadsheet.CreateNewAsync(output).AsTask().Result, notesName);
        Require(titles.Count <= Limits.RowCells);
        var options = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{Cell.Letters(titles.Count - 1)}1") };
        for (var at = 0; at < titles.Count; at++)
        {
            options.Column(at + 1).Width = Math.Clamp(titles[at].Length + 5, 14, 40);
        }

        Wait(book.StartWorksheetAsync(name, options));
        Wait(book.AddHeaderRowAsync(titles.Select(Fit).ToArray(), book.AddStyle(new() { Font = { Bold = true } })));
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
        options.Column(1).Width = 120;
        Wait(book.StartWorksheetAsync(notesName, options));
        var wrapped = book.AddStyle(new() { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        foreach (var note in notes)
        {
            Wait(book.AddRowAsync(new[] { new StyledCell(Fit(note), wrapped) }));
        }

        Wait(book.FinishAsync());
        book.Dispose();
    }

    private static void Require(bool fits) => _ = fits ? 0 : throw new SheetException(SheetMessages.TooLargeForWorkbook().Anywhere());

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    /// <summary>Excel refuses the whole file for a cell that is too long, or for a character that XML cannot hold.</summary>
    private static string Fit(string text) =>
        string.Concat(
            text[..Math.Min(text.Length, Limits.CellLength)]
                .Select(c => c is (< ' ' and not ('\t' or '\n' or '\r')) or >= '\uFFFE' ? '\uFFFD' : c)
        );

    private StyledCell Styled(Cell cell) =>
        cell.Kind switch
        {
            _ when cell.IsEmpty => new((string?)null, null),
            CellKind.Text or CellKind.Fault => new(Fit(cell.Text), null),
            CellKind.Truth => new(cell.Number != 0, null),
            _ => new(NumberText.Round(cell), StyleOf(cell.Format)),
        };

    private StyleId? StyleOf(string? format) =>
        format is null or { Length: > 255 } ? null
        : formats.TryGetValue(format, out var style) ? style
        : formats.Count < MostFormats ? formats[format] = book.AddStyle(new() { Format = NumberFormat.Custom(format) })
        : null;
}
