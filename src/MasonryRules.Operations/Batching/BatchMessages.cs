using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Batching;

/// <summary>Errors and notes about a table of walls.</summary>
internal static class BatchMessages
{
    public static Problem InCell(int row, string column, Problem problem)
    {
        var message =
            column.Length == 0
                ? Say("error.sheets.in-cell.row", ("row", row), ("message", problem.Message))
                : Say("error.sheets.in-cell.row-column", ("row", row), ("column", column), ("message", problem.Message));
        return problem with { Message = message };
    }

    /// <summary>In a table, the better place for a unit is the header.</summary>
    public static Problem InColumn(Problem problem, string path, Unit unit) =>
        problem.Code != InputMessages.NeedsUnitCode
            ? problem
            : problem with
            {
                Fix = Say("error.sheets.in-column", ("path", path), ("unit", unit.Text)),
            };

    public static Problem NoHeader(IEnumerable<string> inputs) =>
        new(
            531,
            Say("error.sheets.no-header", ("rowsAboveHeader", Limits.RowsAboveHeader)),
            Say("error.sheets.no-header.fix", ("inputs", Listed(inputs)))
        );

    public static Problem NoColumn(string input, Phrase description, string? near) =>
        new(
            532,
            Say("error.sheets.no-column", ("input", input), ("description", Aside(" (", description, ")"))),
            Sentences(
                near is null ? null : Say("error.sheets.no-column.fix.similar", ("near", Quote(near))),
                Say("error.sheets.no-column.fix.add-column", ("input", input))
            )
        );

    public static Problem ColumnTwice(string input, IEnumerable<string> columns) =>
        new(
            533,
            Say("error.sheets.column-twice", ("columns", Listed(columns)), ("input", input)),
            Say("error.sheets.column-twice.fix")
        );

    public static Problem BadColumnUnit(string input, string unit, NumberType type) =>
        new(
            534,
            Say("error.sheets.bad-column-unit", ("unit", Quote(unit)), ("input", input), ("type", type.Description)),
            Write(type.Unit.IsNone ? $"\"{input}\"" : $"\"{input} [{type.Unit.Text}]\"")
        );

    public static Problem TwoUnits(string input, string title, string under) =>
        new(
            535,
            Say("error.sheets.two-units", ("input", input), ("title", title), ("under", under)),
            Say("error.sheets.two-units.fix")
        );

    public static Problem EmptyCell(string input, Phrase description) =>
        new(
            536,
            Say("error.sheets.empty-cell", ("input", input), ("description", Aside(" (", description, ")"))),
            Say("error.sheets.empty-cell.fix")
        );

    public static Problem NoValueInCell(string input, string text, bool isDate) =>
        isDate
            ? new(
                537,
                Say("error.sheets.no-value-in-cell.date", ("input", input), ("text", text)),
                Say("error.sheets.no-value-in-cell.date.fix")
            )
            : new(
                537,
                Say("error.sheets.no-value-in-cell.formula", ("input", input), ("text", text)),
                Say("error.sheets.no-value-in-cell.formula.fix")
            );

    public static Problem RaggedRow(int cells, int titles, bool hasCommas) =>
        new(
            538,
            Say("error.sheets.ragged-row", ("cells", Plural("count.cells", cells)), ("titles", titles)),
            hasCommas && cells > titles
                ? Say("error.sheets.ragged-row.fix.quote-commas")
                : Say("error.sheets.ragged-row.fix.cell-for-each-title")
        );

    public static Problem NoSuchRow(string row) =>
        new(
            539,
            Say("error.sheets.no-such-row", ("row", Quote(row))),
            Say("error.sheets.no-such-row.fix")
        );

    public static Problem RowOfTotals(string name) =>
        new(
            540,
            Say("error.sheets.row-of-totals", ("name", Quote(name))),
            Say("error.sheets.row-of-totals.fix")
        );

    public static Problem SeveralSheets(IEnumerable<string> sheets) =>
        new(
            620,
            Say("error.sheets.several-sheets", ("sheets", Listed(sheets))),
            Say("error.sheets.several-sheets.fix")
        );

    public static Problem CellTooLong(string column) =>
        new(
            820,
            Say("error.sheets.cell-too-long", ("column", column), ("cellLength", Thousands(Limits.CellLength))),
            Say("error.sheets.cell-too-long.fix")
        );

    public static Phrase ColumnResembles(string title, string input) =>
        Say("error.sheets.column-resembles", ("title", Quote(title)), ("input", input));

    public static Phrase ColumnLeadsNowhere(string title) => Say("error.sheets.column-leads-nowhere", ("title", Quote(title)));

    public static Phrase ColumnIsStep(string title) => Say("error.sheets.column-is-step", ("title", Quote(title)));

    public static Phrase ColumnOverridden(string input) => Say("error.sheets.column-overridden", ("input", input));

    public static Phrase ColumnReadAs(string title, string input) =>
        Say("error.sheets.column-read-as", ("title", Quote(title)), ("input", input));

    public static Phrase SheetRead(string name) => Say("error.sheets.sheet-read", ("name", Quote(name)));

    public static Phrase HeaderIsRow(int row) => Say("error.sheets.header-is-row", ("row", row));
}
