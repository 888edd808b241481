using MasonryRules.Semantics;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Columns;

/// <summary>The words that say how a table was read.</summary>
internal static class ColumnNotes
{
    public static Phrase NotRead => Say("note.column.not-read");

    public static Phrase NamesTheWall => Say("note.column.names-the-wall");

    public static Phrase Groups => Say("note.column.groups");

    public static Phrase Ignored => Say("note.column.ignored");

    public static Phrase IsStep => Say("note.column.is-step");

    public static Phrase ColumnLine(string letters, string title, Phrase use) =>
        Say("note.column.line", ("letters", letters), ("title", title), ("use", use));

    public static Phrase Input(InputName input, Unit? unit) => InUnit(input.Say("note.column.input", "input"), unit);

    public static Phrase InFormula(string formula, Unit? unit) =>
        InUnit(Say("note.column.in-formula", ("formula", formula)), unit);

    public static Phrase Joins(string table) => Say("note.column.joins", ("table", table));

    public static Phrase Overridden(InputName input) => input.Say("note.column.overridden", "input");

    public static Phrase MappedInstead(InputName input) => input.Say("note.column.mapped-instead", "input");

    public static Phrase GivenByOther(InputName input, string column) =>
        input.Say("note.column.given-by-other", "input", ("column", column));

    public static Phrase Clashes(InputName input) => input.Say("note.column.clashes", "input");

    public static Phrase CouldBe(InputName input) => input.Say("note.column.could-be", "input");

    public static Phrase WrongKind(InputName input, RuleType type) =>
        input.Say("note.column.wrong-kind", "input", ("type", type.Description));

    public static Phrase SignOfExport(string input) => Say("note.table.sign-of-export", ("input", input));

    public static Phrase MapOverridden(string input) => Say("note.table.map-overridden", ("input", input));

    public static Phrase SheetRead(string file, string name, IEnumerable<string> others) =>
        Say("note.table.sheet-read", ("file", file), ("name", Quote(name)), ("others", Either(others.Select(Quote))));

    public static Phrase HiddenSheets(IEnumerable<string> names) =>
        Say("note.table.hidden-sheets", ("names", Listed(names.Select(Quote))));

    public static Phrase HeaderIsRow(string file, int row) => Say("note.table.header-is-row", ("file", file), ("row", row));

    public static Phrase PassedOver(string row, string text) =>
        Say("note.table.passed-over", ("row", row), ("text", Quote(text)));

    public static Phrase MorePassedOver(int count) => Say("note.table.more-passed-over", ("count", count));

    public static Phrase UnusedInJoined(string table, IEnumerable<string> keys) =>
        Say("note.table.unused-in-joined", ("table", table), ("keys", Listed(keys.Select(Quote))));

    public static Phrase Grouped(IEnumerable<string> titles) =>
        Say("note.table.grouped", ("titles", Listed(titles.Select(Quote))));

    public static Phrase UnitOfFormat(InputName input, string shown, string titled) =>
        input.Say("warning.reading.unit-of-format", "path", ("shown", shown), ("titled", titled));

    private static Phrase InUnit(Phrase use, Unit? unit) =>
        unit is null or { IsNone: true } ? use : Say("note.column.in-unit", ("use", use), ("unit", unit.Text));
}
