namespace MasonryRules.Diagnostics;

// 250 to 259 and 556: usual ranges, defaults that flatter, and checks that are added or have no utilisation.
internal static partial class Messages
{
    public static Problem UsualNeedsNumber(string name) =>
        new(
            250,
            $"'{name}' is not a number, so it cannot take 'usual', 'helps' or 'harms'.",
            $"'{name}' no es un número, así que no admite 'usual', 'helps' ni 'harms'.",
            "Leave those words out. For a record, write them on its fields.",
            "Quite esas palabras. En un registro, escríbalas en sus campos."
        );

    public static Problem UsualNeedsFigure() =>
        new(
            251,
            "Each end of a usual range is a figure, not a name or a formula.",
            "Cada extremo de un intervalo habitual es una cifra, no un nombre ni una fórmula.",
            Write("usual 9<cm> to 60<cm>")
        );

    public static Problem UsualReversed(string name) =>
        new(
            252,
            $"The usual range of '{name}' starts above its end.",
            $"El intervalo habitual de '{name}' empieza por encima de su final.",
            "Put the lower end first, and check both units.",
            "Ponga primero el extremo menor, y revise las dos unidades."
        );

    public static Problem TrendNeedsRange(string name) =>
        new(
            253,
            $"'helps' and 'harms' hold over a usual range, and '{name}' has none.",
            $"'helps' y 'harms' valen dentro de un intervalo habitual, y '{name}' no lo tiene.",
            Write("usual 9<cm> to 60<cm> helps")
        );

    public static Problem NothingFlatters(string name) =>
        new(
            254,
            $"'flatters' marks the default of a number, and '{name}' has no such default.",
            $"'flatters' marca el valor supuesto de un número, y '{name}' no tiene uno así.",
            "Give it a default, or leave 'flatters' out. A choice or a bool that is assumed is always tried.",
            "Dele un valor supuesto, o quite 'flatters'. Una opción o un bool supuestos se prueban siempre."
        );

    public static Problem NothingToTry(string name) =>
        new(
            255,
            $"The default of '{name}' flatters, but the rule gives no other value to try.",
            $"El valor supuesto de '{name}' favorece, pero la regla no da otro valor que probar.",
            "Add 'try' and a value after 'flatters', or give the input a usual range.",
            "Añada 'try' y un valor después de 'flatters', o dé al dato un intervalo con 'usual'."
        );

    public static Problem NoUtilisationToLeave() =>
        new(
            256,
            "Only a check has a utilisation to leave out.",
            "Solo una verificación tiene un aprovechamiento que omitir.",
            "Remove 'without utilisation', or make this a check.",
            "Quite 'without utilisation', o convierta esto en un 'check'."
        );

    public static Problem AddedWithoutReason(string name) =>
        new(
            257,
            $"'{name}' is marked as added to the source, but gives no reason.",
            $"'{name}' figura como añadido a la fuente, pero no dice por qué.",
            "Write the reason in double quotes after 'added'.",
            "Escriba el motivo entre comillas dobles después de 'added'."
        );

    public static Problem NoRangeToSearch(string name) =>
        new(
            556,
            $"'{name}' has no usual range, so both ends of the search must be given.",
            $"'{name}' no tiene intervalo habitual, así que hay que dar los dos extremos de la búsqueda.",
            "Give the range, as in --between 10cm 1m, or add 'usual' to the input in its rule file.",
            "Indique el intervalo, como en --between 10cm 1m, o añada 'usual' al dato en su archivo de reglas."
        );
}
