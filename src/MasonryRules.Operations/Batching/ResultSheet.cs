using System.Globalization;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Columns;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>
/// What every spreadsheet of results has: the user's own columns, and then those that are added. Safe to share between threads.
/// </summary>
/// <param name="table">The table that was read.</param>
/// <param name="style">The language, and the units of the values.</param>
/// <param name="format">The format that the rows are for.</param>
internal sealed class ResultSheet(InputTable table, ReportStyle style, ReportFormat format)
{
    /// <summary>How many cells <see cref="PutOutcome"/> fills.</summary>
    public const int OutcomeCells = 3;

    private static readonly Lazy<CellFormat?[]> FormatsByPlaces = new(() =>
        [
            .. Enumerable
                .Range(0, PlainNumber.MostDigits)
                .Select(places => CellFormat.Of(("0." + new string('0', places)).TrimEnd('.'))),
        ]
    );

    private readonly Words words = style.Words;
    private readonly bool hasNumbers = format != ReportFormat.Csv && format != ReportFormat.Tsv;
    private readonly bool keepsFormats = format == ReportFormat.Excel;

    /// <summary>For each column that is read as a number, the decimal mark of its file.</summary>
    private readonly Lazy<DecimalMark>?[] marks =
    [
        .. Enumerable
            .Range(0, table.Width)
            .Select(at => table.Values.FirstOrDefault(column => column.Index == at && column.Type is NumberType))
            .Select(column => column is null ? null : table.MarkOf(column)),
    ];
    private readonly Lazy<DecimalMark> writtenMark = new(table.WrittenMark);

    public bool IsJson { get; } = format == ReportFormat.Json || format == ReportFormat.JsonLines;

    /// <summary>No title stands twice. A value gives way to the fixed titles, and a user's column to both.</summary>
    public List<string> Titles(string[] fixedTitles, IEnumerable<string> values)
    {
        List<string> added =
        [
            .. fixedTitles,
            .. values.Select(title => fixedTitles.Contains(title) ? $"{title} (value)" : title),
        ];

        // A value that a rule calls "warnings" keeps its title, since programs may already read it by that.
        added.Add(added.Contains("warnings") ? "warnings (about the row)" : "warnings");
        return [.. table.Titles.Select(title => added.Contains(title) ? $"{title} (input)" : title), .. added];
    }

    /// <summary>
    /// The verdict, the utilisation and the governing check. Programs read the English verdicts, so no catalogue words them.
    /// </summary>
    public void PutOutcome(RowResult result, Span<Cell> cells)
    {
        cells[0] = Cell.Of(
            IsJson || style.Language.IsEnglish
                ? (result.Verdict is { } verdict ? Verdicts.Write(verdict) : "error")
                : words.Short(result.Verdict)
        );
        cells[1] = Cell.Of(result.Outcome.Utilisation ?? double.NaN);
        cells[2] = Cell.Of(result.Outcome.Governing);
    }

    public Cell Warnings(IReadOnlyList<TraceWarning> warnings) =>
        Cell.Of(warnings.Count == 0 ? null : Message([], [.. warnings.Select(warning => warning.Text)]));

    public string Message(IReadOnlyList<RowError> errors, IReadOnlyList<Phrase> obstacles) => Message(words, errors, obstacles);

    public static string Message(Words words, IReadOnlyList<RowError> errors, IReadOnlyList<Phrase> obstacles) =>
        PlainText.Of(
            string.Join(
                " ",
                errors
                    .Select(error =>
                        error.Row is { } row
                            ? words.Of(RowMessages.InCell(row, error).Anywhere())
                            : (error.Column is null ? "" : words.InColumn(error.Column)) + words.Of(error.Problem.Anywhere())
                    )
                    .Concat(obstacles.Select(words.Of))
            )
        );

    /// <summary>The user's cells, with room after them. Cells past the last title are kept in the last column.</summary>
    public Cell[] StartRow(SheetRow row, int room)
    {
        var cells = new Cell[table.Width + room];
        row.CopyTo(cells.AsSpan(0, table.Width), table.Sheet.Separator);
        for (var at = 0; at < table.Width; at++)
        {
            if (cells[at] is { Kind: CellKind.Number, Format: not null } && !keepsFormats)
            {
                cells[at] = WithoutFormat(cells[at], at);
            }
            else if (hasNumbers && cells[at].Kind == CellKind.Text && table.Sheet.Separator is not null)
            {
                cells[at] = AsNumber(cells[at], marks[at]);
            }
        }

        return cells;
    }

    /// <summary>
    /// A workbook's number keeps its unit, and a name such as 007 or 1.10 keeps its look. Any other keeps its digits.
    /// </summary>
    private Cell WithoutFormat(Cell cell, int column)
    {
        var isRounded = double.TryParse(cell.Shown, CultureInfo.InvariantCulture, out var shown) && shown != cell.Number;
        var isName =
            marks[column] is null
            && !isRounded
            && (
                column == table.LabelColumn
                || table.Groups.Any(each => each.Index == column)
                || cell.Shown is ['0', >= '0' and <= '9', ..]
            );
        var text = isName ? cell.Shown : cell.Typed ?? cell.Text;
        return text == cell.Text
            ? cell
            : Cell.Of(table.WrittenMark == DecimalMark.Comma && !IsJson && !isName ? text.Replace('.', ',') : text);
    }

    /// <summary>A text file's plain number as a number, for a format that has them. Any other cell stays as it is.</summary>
    private Cell AsNumber(Cell cell, Lazy<DecimalMark>? inputMark)
    {
        var isInput = inputMark is not null;
        if (PlainNumber.Read(cell.Text) is not { } plain || !(isInput || StaysTheSame(cell.Text, plain)))
        {
            return cell;
        }

        var number = plain.ValueUnder(inputMark ?? writtenMark);
        if (double.IsNaN(number))
        {
            return cell;
        }

        var numberFormat = isInput ? null : FormatsByPlaces.Value[plain.Places];
        return new(CellKind.Number, null, number, numberFormat) { IsFromUser = true };
    }

    /// <summary>A label such as 007 or 1.2 must look as it did, and JSON would not keep that.</summary>
    private bool StaysTheSame(string text, PlainNumber plain) =>
        !IsJson
        && text.TrimStart('-') is not ['0', >= '0' and <= '9', ..]
        && (plain.Places == 0 || plain.Mark == table.WrittenMark);
}
