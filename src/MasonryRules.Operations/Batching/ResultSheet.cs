using MasonryRules.Diagnostics;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Batching;

/// <summary>The rows of a spreadsheet of results: the user's own columns, and then those that are added. Safe to share between threads.</summary>
/// <param name="walls">The table that was read.</param>
/// <param name="style">The language, and the units of the values.</param>
/// <param name="format">The format that the rows are for.</param>
internal sealed class ResultSheet(InputTable walls, ReportStyle style, ReportFormat format)
{
    private readonly Words words = style.Words;
    private readonly bool isJson = format == ReportFormat.Json || format == ReportFormat.JsonLines;
    private readonly bool hasNumbers = format != ReportFormat.Csv && format != ReportFormat.Tsv;
    private readonly bool[] isNumeric =
    [
        .. Enumerable
            .Range(0, walls.Width)
            .Select(at => walls.Columns.Any(column => column.Index == at && column.Type is NumberType)),
    ];
    private readonly Lazy<DecimalMark> written = new(walls.WrittenMark);

    /// <summary>The titles, and what makes a row's cells, for one provision.</summary>
    public (List<string> Titles, Func<SheetRow, RowResult, Cell[]> Cells) Of(RowCalculator calculator)
    {
        var slots = calculator.Compiled.Slots;
        var columns = slots
            .Values.Concat(slots.ListValues)
            .Select(step => new ValueColumn(step.Name, step.Type, style.Display.Units.For(step.Type.ShownUnit)))
            .ToArray();
        return (
            Titles(["verdict", "utilisation", "governing", "message"], columns.Select(column => column.Title)),
            (row, result) =>
            {
                var cells = Own(row, 4 + columns.Length + 1);
                var added = cells.AsSpan(walls.Width);
                Outcome(result, added);
                added[3] = Cell.Of(
                    result.Errors.Count + result.Obstacles.Count + result.Additions.Count == 0
                        ? null
                        : Message(result.Errors, [.. result.Obstacles, .. result.Additions])
                );
                added[^1] = Warnings(result.Warnings);
                for (var at = 0; at < result.Values.Length; at++)
                {
                    added[4 + at] = columns[at].Of(result.Values[at]);
                }

                for (var at = 0; at < result.Lists.Length; at++)
                {
                    added[4 + result.Values.Length + at] = columns[result.Values.Length + at]
                        .Of(result.Lists[at], isJson ? DecimalMark.Point : walls.WrittenMark);
                }

                return cells;
            }
        );
    }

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
        return [.. walls.Titles.Select(title => added.Contains(title) ? $"{title} (input)" : title), .. added];
    }

    public void Outcome(RowResult result, Span<Cell> cells)
    {
        cells[0] = Cell.Of(
            isJson || style.Language == Language.English
                ? (result.Verdict is { } verdict ? Verdicts.Write(verdict) : "error")
                : words.Short(result.Verdict)
        );
        cells[1] = Cell.Of(result.Outcome.Utilisation ?? double.NaN);
        cells[2] = Cell.Of(result.Outcome.Governing);
    }

    public Cell Warnings(IReadOnlyList<TraceWarning> warnings) =>
        Cell.Of(warnings.Count == 0 ? null : Message([], [.. warnings.Select(warning => warning.Text)]));

    public string Message(IReadOnlyList<RowError> errors, IReadOnlyList<Phrase> obstacles) =>
        PlainText.Of(
            string.Join(
                " ",
                errors
                    .Select(error =>
                        (error.Column is { } at ? words.InColumn(Cell.Letters(at)) : "") + words.Of(error.Problem.Anywhere())
                    )
                    .Concat(obstacles.Select(words.Of))
            )
        );

    /// <summary>The user's cells, with room after them. Cells past the last title are kept in the last column.</summary>
    public Cell[] Own(SheetRow row, int room)
    {
        var cells = new Cell[walls.Width + room];
        for (var at = 0; at < Math.Min(walls.Width, row.Cells.Length); at++)
        {
            cells[at] = hasNumbers && walls.Sheet.Separator is not null ? AsNumber(row.Cells[at], isNumeric[at]) : row.Cells[at];
        }

        if (row.Cells.Length > walls.Width && row.Cells.Skip(walls.Width).Any(cell => !cell.IsEmpty))
        {
            cells[walls.Width - 1] = Cell.Of(
                string.Join(walls.Sheet.Separator ?? ' ', row.Cells.Skip(walls.Width - 1).Select(cell => cell.Text))
            );
        }

        return cells;
    }

    /// <summary>A text file's plain number, for a format that has numbers. Outside the inputs, only one that will look the same, and never in JSON.</summary>
    private Cell AsNumber(Cell cell, bool isInput) =>
        PlainNumber.Read(cell.Text) is { } plain
        && (
            isInput
            || (
                !isJson
                && cell.Text.TrimStart('-') is not ['0', >= '0' and <= '9', ..]
                && (plain.Places == 0 || plain.Mark == walls.WrittenMark)
            )
        )
        && plain.ValueUnder(isInput ? walls.Mark : written) is var number
        && !double.IsNaN(number)
            ? new(
                CellKind.Number,
                null,
                number,
                isInput ? null : "0" + (plain.Places == 0 ? "" : "." + new string('0', plain.Places))
            )
            {
                IsFromUser = true,
            }
            : cell;
}
