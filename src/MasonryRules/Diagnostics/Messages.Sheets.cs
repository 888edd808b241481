using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 530 to 549, 620 to 629 and 820 to 829: tables of walls.
internal static partial class Messages
{
    private const int NeedsUnitCode = 513;

    public static Phrase TableFile => new("table", "la tabla");

    public static Problem InCell(int row, string column, Problem problem) =>
        problem with
        {
            Message =
                column.Length == 0
                    ? Say($"Row {row}: {problem.Message}", $"Fila {row}: {problem.Message}")
                    : Say($"Row {row}, column {column}: {problem.Message}", $"Fila {row}, columna {column}: {problem.Message}"),
        };

    /// <summary>In a table, the better place for a unit is the header.</summary>
    public static Problem InColumn(Problem problem, string path, Unit unit) =>
        problem.Code != NeedsUnitCode
            ? problem
            : problem with
            {
                Fix = Say(
                    $"Put the unit in the column's title, as in \"{path} [{unit.Text}]\", in a row under it, or in each cell.",
                    $"Ponga la unidad en el título de la columna, como en \"{path} [{unit.Text}]\", en una fila debajo o en cada celda."
                ),
            };

    public static Problem NoWalls() =>
        new(
            530,
            "This table has no walls.",
            "Esta tabla no tiene muros.",
            "Write a row of titles, and under it a row for each wall.",
            "Escriba una fila de títulos y, debajo, una fila por muro."
        );

    public static Problem NoHeader(IEnumerable<string> inputs) =>
        new(
            531,
            $"None of the first {Limits.RowsAboveHeader} rows names an input.",
            $"Ninguna de las primeras {Limits.RowsAboveHeader} filas nombra un dato.",
            $"Title each column with an input's name and its unit in brackets. The inputs are {Listed(inputs)}.",
            $"Titule cada columna con el nombre de un dato y su unidad entre corchetes. Los datos son {Listed(inputs)}."
        );

    public static Problem NoColumn(string input, Phrase description, string? near) =>
        new(
            532,
            $"No column gives the input '{input}'{Aside(" (", description, ")")}.",
            $"Ninguna columna da el dato '{input}'{Aside(" (", description, ")")}.",
            Then(
                near is null ? null : Say($"Is it the column {Quote(near)}?", $"¿Es la columna {Quote(near)}?"),
                Say(
                    $"Title a column '{input}', with any unit in brackets, or give it for all rows as {input}=VALUE.",
                    $"Titule una columna '{input}', con su unidad entre corchetes, o délo para todas las filas como {input}=VALOR."
                )
            )
        );

    public static Problem ColumnTwice(string input, IEnumerable<string> columns) =>
        new(
            533,
            $"Columns {Listed(columns)} all give '{input}'.",
            $"Las columnas {Listed(columns)} dan el mismo dato, '{input}'.",
            "Rename or delete all but one.",
            "Deje solo una con ese nombre."
        );

    public static Problem BadColumnUnit(string input, string unit, NumberType type) =>
        new(
            534,
            $"{Quote(unit)} is not a unit for '{input}', which is {type.Description}.",
            $"{Quote(unit)} no es una unidad para '{input}', que es {type.Description}.",
            Write(type.Unit.IsNone ? $"\"{input}\"" : $"\"{input} [{type.Unit.Text}]\"")
        );

    public static Problem TwoUnits(string input, string title, string under) =>
        new(
            535,
            $"The title gives '{input}' in {title}, and the row under it in {under}.",
            $"El título da '{input}' en {title}, y la fila de debajo en {under}.",
            "Keep the right one.",
            "Deje la unidad correcta."
        );

    public static Problem EmptyCell(string input, Phrase description) =>
        new(
            536,
            $"The cell for '{input}'{Aside(" (", description, ")")} is empty, and it has no default.",
            $"La celda de '{input}'{Aside(" (", description, ")")} está vacía, y no hay valor por defecto.",
            "Fill it in.",
            "Complétela."
        );

    public static Problem NoValueInCell(string input, string text, bool isDate) =>
        isDate
            ? new(
                537,
                $"{input}: the workbook holds a date or a time here ({text}).",
                $"{input}: el libro tiene aquí una fecha o una hora ({text}).",
                "Format the cell as a number, and type it again.",
                "Dé a la celda formato de número y vuelva a escribirla."
            )
            : new(
                537,
                $"{input}: this cell's formula has no result ({text}).",
                $"{input}: la fórmula de esta celda no tiene resultado ({text}).",
                "Open the workbook, mend or recalculate the formula, and save it.",
                "Abra el libro, corrija o recalcule la fórmula y guárdelo."
            );

    public static Problem RaggedRow(int cells, int titles, bool hasCommas) =>
        new(
            538,
            $"This row has {Count(cells, "cell", "celda")} and the header has {titles}, so a value may be under the wrong title.",
            $"Esta fila tiene {Count(cells, "cell", "celda")} y el encabezado tiene {titles}, así que un valor puede estar bajo otro título.",
            hasCommas && cells > titles
                ? Say(
                    "Put quotes around a cell that holds a comma, such as \"2,5\", or save the table with semicolons.",
                    "Ponga entre comillas la celda que tenga una coma, como \"2,5\", o guarde la tabla con punto y coma."
                )
                : Say("Give it one cell for each title, even an empty one.", "Déle una celda por cada título, aunque esté vacía.")
        );

    public static Problem NoSuchRow(string row) =>
        new(
            539,
            $"There is no wall in row {Quote(row)}.",
            $"No hay un muro en la fila {Quote(row)}.",
            "Give the number that a spreadsheet shows. The header counts, so the first wall is usually 2.",
            "Indique el número que muestra una hoja de cálculo. El encabezado cuenta, así que el primer muro suele ser el 2."
        );

    public static Problem RowOfTotals(string name) =>
        new(
            540,
            $"{Quote(name)} looks like a row of totals, and is not worked as a wall.",
            $"{Quote(name)} parece una fila de totales, y no se calcula como un muro.",
            "Delete the row, or give the wall another name.",
            "Borre la fila, o dé otro nombre al muro."
        );

    public static Problem SeveralSheets(IEnumerable<string> sheets) =>
        new(
            620,
            $"Several sheets hold walls: {Listed(sheets)}.",
            $"Varias hojas tienen muros: {Listed(sheets)}.",
            "Choose one with --sheet NAME.",
            "Elija una con --sheet NOMBRE."
        );

    public static Problem NoSuchSheet(string name, IEnumerable<string> sheets) =>
        new(
            621,
            $"There is no sheet {Quote(name)}.",
            $"No hay una hoja {Quote(name)}.",
            sheets.Any()
                ? Offer(name, sheets, "The sheets are", "Las hojas son")
                : Say("A text file has no sheets: leave out --sheet.", "Un archivo de texto no tiene hojas: quite --sheet.")
        );

    public static Problem NoSheetInFile() =>
        new(
            622,
            "This is neither a text table nor an .xlsx workbook that can be read. It may be in another format, such as .xls or .ods, or damaged, or locked with a password.",
            "Esto no es una tabla de texto ni un libro .xlsx legible. Puede tener otro formato, como .xls u .ods, o estar dañado o protegido con contraseña.",
            "Open it in a spreadsheet, and save it as .xlsx or CSV with no password.",
            "Ábralo en una hoja de cálculo y guárdelo como .xlsx o CSV, sin contraseña."
        );

    public static Problem CellTooLong(string column) =>
        new(
            820,
            $"The cell in column {column} has more than {Thousands(Limits.CellLength)} characters.",
            $"La celda de la columna {column} tiene más de {Thousands(Limits.CellLength)} caracteres.",
            "Shorten it.",
            "Acórtela."
        );

    public static Problem RowTooLong() =>
        new(
            821,
            $"A row has more than {Thousands(Limits.RowLength)} characters or {Thousands(Limits.RowCells)} cells.",
            $"Una fila tiene más de {Thousands(Limits.RowLength)} caracteres o {Thousands(Limits.RowCells)} celdas.",
            "Check that this is a table, with a line for each wall.",
            "Compruebe que es una tabla, con una línea por muro."
        );

    public static Problem WorkbookTooLarge() =>
        new(
            822,
            $"Unpacked, this workbook is larger than {Limits.WorkbookBytes >> 20} MB.",
            $"Descomprimido, este libro ocupa más de {Limits.WorkbookBytes >> 20} MB.",
            "Save the sheet as CSV, which may be of any length.",
            "Guarde la hoja como CSV, que puede tener cualquier longitud."
        );

    public static Problem TooLargeForWorkbook() =>
        new(
            823,
            $"A workbook cannot hold more than {Thousands(Limits.WorkbookRows)} rows or {Thousands(Limits.RowCells)} columns.",
            $"Un libro no admite más de {Thousands(Limits.WorkbookRows)} filas ni de {Thousands(Limits.RowCells)} columnas.",
            "Write the result as CSV.",
            "Escriba el resultado como CSV."
        );

    public static Phrase ColumnResembles(string title, string input) =>
        Say(
            $"The column {Quote(title)} is not an input and is only passed through. If it is meant for '{input}', rename it: as it is, '{input}' takes its default.",
            $"La columna {Quote(title)} no es un dato y solo se copia. Si quiso decir '{input}', cámbiele el nombre: así como está, '{input}' toma su valor por defecto."
        );

    public static Phrase ColumnLeadsNowhere(string title) =>
        Say(
            $"The column {Quote(title)} names no part of its input, and is only passed through.",
            $"La columna {Quote(title)} no nombra ninguna parte de su dato, y solo se copia."
        );

    public static Phrase ColumnIsStep(string title) =>
        Say(
            $"The rules work out {Quote(title)} themselves, so that column is only passed through.",
            $"Las reglas calculan {Quote(title)} por su cuenta, así que esa columna solo se copia."
        );

    public static Phrase ColumnOverridden(string input) =>
        Say(
            $"'{input}' is given for all rows, so its column is not used.",
            $"'{input}' se da para todas las filas, así que su columna no se usa."
        );

    public static Phrase ColumnReadAs(string title, string input) =>
        Say(
            $"The column {Quote(title)} is read as the input '{input}'.",
            $"La columna {Quote(title)} se lee como el dato '{input}'."
        );

    public static Phrase SheetRead(string name) =>
        Say($"The walls are read from the sheet {Quote(name)}.", $"Los muros se leen de la hoja {Quote(name)}.");

    public static Phrase HeaderIsRow(int row) =>
        Say(
            $"The header is row {row}. What stands above it is not read.",
            $"El encabezado es la fila {row}. Lo que está encima no se lee."
        );

    /// <summary>Whether an error says that something is missing from the inputs, and not that something in them is wrong.</summary>
    internal static bool IsAboutAGap(Diagnostic error) =>
        error.Problem.Code == MissingInput("", Phrase.None, RuleType.Number).Code
        || error.Problem.Code == NotFilledIn("", RuleType.Number).Code
        || error.Problem.Code == BadPath("").Code;
}
