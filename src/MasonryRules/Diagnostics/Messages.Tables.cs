using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 400: tables.
internal static partial class Messages
{
    public static Problem NoRows() =>
        new(
            401,
            "This table needs a heading and at least one row.",
            "Esta tabla necesita un encabezado y al menos una fila.",
            "Write each on a line of its own, with '|' around the cells.",
            "Escriba cada uno en su propia línea, con '|' a los lados de las celdas."
        );

    public static Problem BadHeading(IReadOnlyList<string> keys, IEnumerable<string>? results)
    {
        var heading = string.Join(" | ", results is null ? keys.SkipLast(1) : keys.Concat(results));
        return new(
            402,
            "This heading does not fit the table's keys and results.",
            "Este encabezado no corresponde a las claves y resultados de la tabla.",
            results is not null
                    ? Say(
                        $"Name the keys and then the results: | {heading} |.",
                        $"Nombre las claves y luego los resultados: | {heading} |."
                    )
                : keys.Count == 1
                    ? Say(
                        $"Name the key and then the result: | {keys[0]} | value |.",
                        $"Nombre la clave y luego el resultado: | {keys[0]} | valor |."
                    )
                : Say(
                    $"Name the keys that run down the rows, then list the values of {keys[^1]}: | {heading} | ... |.",
                    $"Nombre las claves que van por filas, y luego los valores de {keys[^1]}: | {heading} | ... |."
                )
        );
    }

    public static Problem RowLength(int cells, int heading) =>
        new(
            403,
            $"This row has {Count(cells, "cell", "celda")}, but the heading has {heading}.",
            $"Esta fila tiene {Count(cells, "cell", "celda")}, pero el encabezado tiene {heading}.",
            "Check its '|' signs. Write '-' for an empty cell.",
            "Revise sus signos '|'. Escriba '-' en una celda vacía."
        );

    public static Problem BadCell(RuleType type, bool isBand) =>
        new(
            404,
            $"This cell should hold {WithUnit(type)}.",
            $"Esta celda debe contener {WithUnit(type)}.",
            isBand
                ? Say(
                    "For ranges, write 'band' after the key's unit.",
                    "Para intervalos, escriba 'band' tras la unidad de la clave."
                )
                : Say(
                    "Check it against the table's first line. A result may be '-' when it is unknown.",
                    "Compárela con la primera línea de la tabla. Un resultado desconocido puede ser '-'."
                )
        );

    public static Problem Overlap(int line) =>
        new(
            405,
            $"These keys repeat or overlap those on line {line}, so one lookup could give two results.",
            $"Estas claves repiten o solapan las de la línea {line}, así que una consulta podría dar dos resultados.",
            "Remove one. Where two bands meet, leave one end open: [110, 180) and then [180, 250].",
            "Quite una. Donde dos intervalos se tocan, deje un extremo abierto: [110, 180) y luego [180, 250]."
        );

    public static Problem OutOfOrder(string key) =>
        new(
            406,
            $"The values of '{key}' are out of order here.",
            $"Aquí los valores de '{key}' están desordenados.",
            "List them rising or falling, and check for a mistyped figure.",
            "Póngalos en orden creciente o decreciente, y busque una cifra mal escrita."
        );

    public static Problem EmptyBand() =>
        new(
            407,
            "This band holds no value.",
            "Este intervalo no contiene ningún valor.",
            "Write the lower end first.",
            "Escriba primero el extremo inferior."
        );

    public static Problem BadKeyType() =>
        new(
            408,
            "A key is a choice, a bool or a number, and only a number can be 'linear' or 'band'.",
            "Una clave es una opción, un bool o un número, y solo un número puede ser 'linear' o 'band'.",
            "Change the key's type.",
            "Cambie el tipo de la clave."
        );

    public static Problem BadResultType() =>
        new(
            409,
            "A table's results are numbers, choices or bools, and only numbers can be interpolated.",
            "Los resultados de una tabla son números, opciones o bools, y solo los números se interpolan.",
            "Change the result's type, or use a 'band' key.",
            "Cambie el tipo del resultado, o use una clave 'band'."
        );

    public static Problem NotATable() =>
        new(
            410,
            $"rows takes the name of a table with no band key and at most {Thousands(Limits.ListItems)} cells.",
            $"rows admite el nombre de una tabla sin clave 'band' y con {Thousands(Limits.ListItems)} celdas como máximo.",
            "Give such a table, with no key named 'value' or named as one of its results.",
            "Dé una tabla así, sin ninguna clave que se llame 'value' ni como uno de sus resultados."
        );
}
