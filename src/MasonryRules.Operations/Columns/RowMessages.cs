using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Columns;

/// <summary>Errors about one row of a table. The other rows are still worked.</summary>
internal static class RowMessages
{
    public static Phrase InRow(int row, Phrase message) => Say("error.sheets.in-cell.row", ("row", row), ("message", message));

    public static Problem InCell(int row, RowError error)
    {
        var number = error.Row ?? row;
        var message = error.Column is null
            ? InRow(number, error.Problem.Message)
            : Say(
                "error.sheets.in-cell.row-column",
                ("row", number),
                ("column", error.Column),
                ("message", error.Problem.Message)
            );
        return error.Problem with { Message = message };
    }

    /// <summary>In a table, the better place for a unit is the header.</summary>
    public static Problem InColumn(Problem problem, string path, Unit unit) =>
        problem.Code != InputMessages.NeedsUnitCode
            ? problem
            : problem with
            {
                Fix = Say("error.sheets.in-column", ("path", path), ("units", UnitExamples.Like(unit))),
            };

    public static Problem EmptyCell(InputName input, Phrase description) =>
        new(
            536,
            input.Say("error.sheets.empty-cell", "input", ("description", input.InPlaceOfLabel(Aside(" (", description, ")")))),
            Say("error.sheets.empty-cell.fix")
        );

    public static Problem EmptyInFormula(string formula) =>
        new(536, Say("error.sheets.empty-in-formula", ("formula", formula)), Say("error.sheets.empty-cell.fix"));

    public static Problem NoValueInCell(InputName input, Cell cell) =>
        cell.Kind switch
        {
            CellKind.Date => new(
                537,
                input.Say("error.sheets.no-value-in-cell.date", "input", ("text", cell.Text)),
                Say("error.sheets.no-value-in-cell.date.fix")
            ),
            CellKind.Fault => new(
                537,
                input.Say("error.sheets.no-value-in-cell.formula", "input", ("text", cell.Text)),
                Say("error.sheets.no-value-in-cell.formula.fix")
            ),
            _ => new(
                537,
                input.Say("error.sheets.no-value-in-cell.scaled", "input", ("text", cell.Text), ("shown", cell.Shown)),
                Say("error.sheets.no-value-in-cell.scaled.fix")
            ),
        };

    public static Problem RaggedRow(int cells, int titles, bool hasCommas) =>
        new(
            538,
            Say("error.sheets.ragged-row", ("cells", Plural("count.cells", cells)), ("titles", titles)),
            hasCommas && cells > titles
                ? Say("error.sheets.ragged-row.fix.quote-commas")
                : Say("error.sheets.ragged-row.fix.cell-for-each-title")
        );

    public static Problem NoSuchRow(string row) =>
        new(539, Say("error.sheets.no-such-row", ("row", Quote(row))), Say("error.sheets.no-such-row.fix"));

    public static Problem RowOfTotals(string name) =>
        new(540, Say("error.sheets.row-of-totals", ("name", Quote(name))), Say("error.sheets.row-of-totals.fix"));

    public static Problem ValueNotRead(string input, string text) =>
        new(
            544,
            Say("error.sheets.value-not-read", ("text", Quote(text)), ("input", input)),
            Say("error.sheets.value-not-read.fix", ("input", input))
        );

    public static Problem UnderOtherHeader(int header) =>
        new(545, Say("error.sheets.under-other-header", ("header", header)), Say("error.sheets.under-other-header.fix"));

    public static Problem TwoUnderOneTitle(string title) =>
        new(546, Say("error.sheets.two-under-one-title", ("title", Quote(title))), Say("error.sheets.two-under-one-title.fix"));

    public static Problem NoGroup(string title) =>
        new(565, Say("error.mapping.no-group", ("title", Quote(title))), Say("error.mapping.no-group.fix"));

    public static Problem FormulaHasNoValue(string formula) =>
        new(566, Say("error.mapping.no-value", ("formula", formula)), Say("error.mapping.no-value.fix"));

    public static Problem NotInJoined(string key, string table, IEnumerable<string> titles) =>
        new(
            567,
            Say("error.mapping.not-in-joined", ("table", table), ("key", Quote(key)), ("titles", Listed(titles))),
            Say("error.mapping.not-in-joined.fix")
        );

    public static Problem TwiceInJoined(string key, string table, int one, int other) =>
        new(
            568,
            Say("error.mapping.twice-in-joined", ("table", table), ("key", Quote(key)), ("one", one), ("other", other)),
            Say("error.mapping.twice-in-joined.fix")
        );

    public static Problem CellTooLong(string column) =>
        new(
            820,
            Say("error.sheets.cell-too-long", ("column", column), ("cellLength", Thousands(Limits.CellLength))),
            Say("error.sheets.cell-too-long.fix")
        );
}
