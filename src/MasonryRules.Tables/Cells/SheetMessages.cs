using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Tables.Cells;

/// <summary>Errors in reading and writing spreadsheet files.</summary>
internal static class SheetMessages
{
    public static Phrase TableFile => Say("error.sheets.table-file");

    public static Problem NoWalls() =>
        new(530, Say("error.sheets.no-walls"), Say("error.sheets.no-walls.fix"));

    public static Problem NoSuchSheet(string name, IEnumerable<string> sheets) =>
        new(
            621,
            Say("error.sheets.no-such-sheet", ("name", Quote(name))),
            sheets.Any()
                ? Suggest(name, sheets, Say("error.sheets.no-such-sheet.fix.sheets-are", ("sheets", Listed(sheets))))
                : Say("error.sheets.no-such-sheet.fix.text-file")
        );

    public static Problem NoSheetInFile() =>
        new(622, Say("error.sheets.no-sheet-in-file"), Say("error.sheets.no-sheet-in-file.fix"));

    public static Problem RowTooLong() =>
        new(
            821,
            Say(
                "error.sheets.row-too-long",
                ("rowLength", Thousands(Limits.RowLength)),
                ("rowCells", Thousands(Limits.RowCells))
            ),
            Say("error.sheets.row-too-long.fix")
        );

    public static Problem WorkbookTooLarge() =>
        new(
            822,
            Say("error.sheets.workbook-too-large", ("workbookBytes", Limits.WorkbookBytes >> 20)),
            Say("error.sheets.workbook-too-large.fix")
        );

    public static Problem SheetTooLarge(string name) =>
        new(
            824,
            Say("error.sheets.sheet-too-large", ("name", Quote(name)), ("sheetCells", Thousands(Limits.SheetCells))),
            Say("error.sheets.workbook-too-large.fix")
        );

    public static Problem TooLargeForWorkbook() =>
        new(
            823,
            Say(
                "error.sheets.too-large-for-workbook",
                ("workbookRows", Thousands(Limits.WorkbookRows)),
                ("rowCells", Thousands(Limits.RowCells))
            ),
            Say("error.sheets.too-large-for-workbook.fix")
        );
}
