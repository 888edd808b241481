using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Columns;

/// <summary>Errors about a table's header, which stop the whole table.</summary>
internal static class ColumnMessages
{
    public static Problem AtColumn(TableColumn column, Problem problem) =>
        AtLetters($"{column.Letters}, {Quote(column.Title)}", problem);

    public static Problem AtLetters(string column, Problem problem) =>
        problem with
        {
            Message = Say("error.sheets.at-column", ("column", column), ("message", problem.Message)),
        };

    public static Problem NoHeader(IEnumerable<Phrase> inputs) =>
        new(
            531,
            Say("error.sheets.no-header", ("rowsAboveHeader", Limits.RowsAboveHeader)),
            Say("error.sheets.no-header.fix", ("inputs", Listed(inputs)))
        );

    public static Problem NoColumn(InputName input, Phrase description, IReadOnlyList<string> similar) =>
        new(
            532,
            input.Say("error.sheets.no-column", "input", ("description", input.Aside(": ", description, ""))),
            similar is [var first, ..]
                ? Say(
                    "error.sheets.no-column.fix.similar",
                    ("near", Either(similar.Select(Quote))),
                    ("map", Argument($"{input.Path}={first}")),
                    ("input", input.Path)
                )
                : Say("error.sheets.no-column.fix.add-column", ("input", input.Path))
        );

    public static Problem ColumnTwice(InputName input, IEnumerable<TableColumn> columns, string nameOfLast) =>
        new(
            533,
            input.Say(
                "error.sheets.column-twice",
                "input",
                ("columns", Listed(columns.Select(each => $"{each.Letters} ({Quote(each.Title)})")))
            ),
            Say(
                "error.sheets.column-twice.fix",
                ("map", Argument($"{input.Path}={nameOfLast}")),
                ("name", Argument(nameOfLast)),
                ("input", input.Path)
            )
        );

    public static Problem BadColumnUnit(string input, string unit, NumberType type) =>
        new(
            534,
            Say("error.sheets.bad-column-unit", ("unit", Quote(unit)), ("input", input), ("type", type.Description)),
            type.Unit.IsNone
                ? Say("error.sheets.bad-column-unit.fix.plain-number")
                : Say("error.sheets.bad-column-unit.fix", ("units", UnitExamples.Like(type.Unit)))
        );

    public static Problem TwoUnits(string input, string title, string under) =>
        new(
            535,
            Say("error.sheets.two-units", ("input", input), ("title", title), ("under", under)),
            Say("error.sheets.two-units.fix")
        );

    public static Problem CouldBeInput(TableColumn column, string name, InputName input, Phrase description, bool inCaseFile) =>
        AtColumn(
            column,
            new(
                541,
                Sentences(
                    input.Say("error.sheets.could-be-input", "input", ("description", input.Aside(": ", description, ""))),
                    inCaseFile
                        ? Say("error.sheets.could-be-input.case-file", ("input", input.Label))
                        : Say("error.sheets.could-be-input.default", ("input", input.Label))
                ),
                Say("error.sheets.could-be-input.fix", ("map", Argument($"{input.Path}={name}")), ("name", Argument(name)))
            )
        );

    public static Problem LeadsNowhere(TableColumn column, string name) =>
        AtColumn(
            column,
            new(542, Say("error.sheets.leads-nowhere"), Say("error.sheets.leads-nowhere.fix", ("name", Argument(name))))
        );

    public static Problem ScaledColumn(string remark) =>
        new(543, Say("error.sheets.scaled-column", ("remark", Quote(remark))), Say("error.sheets.scaled-column.fix"));

    public static Problem SeveralSheets(IEnumerable<string> sheets, string option) =>
        new(
            620,
            Say("error.sheets.several-sheets", ("sheets", Listed(sheets))),
            Say("error.sheets.several-sheets.fix", ("option", option))
        );

    /// <summary>In quotes for a shell. Between double ones, it would take $G for a variable.</summary>
    private static string Argument(string text) => text.Contains('$') ? $"'{text}'" : $"\"{text}\"";
}
