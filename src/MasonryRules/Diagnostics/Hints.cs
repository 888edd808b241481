using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

/// <summary>The fixes for the usual slips of writing, which several messages may carry.</summary>
internal static class Hints
{
    public static Phrase OneInputALine =>
        new(
            "Declare each input on a line of its own, with its description.",
            "Declare cada dato en su propia línea, con su descripción."
        );

    public static Phrase BetweenItems => new("Separate the items with ';'.", "Separe los elementos con ';'.");

    public static Phrase BetweenArguments => new("Separate the arguments with ','.", "Separe los argumentos con ','.");

    public static Phrase LeadingDigit =>
        new("Write a digit before the decimal point, as in 0.5.", "Escriba una cifra antes del punto decimal, como en 0.5.");

    public static Phrase UnitAsType =>
        new(
            "After ':' a unit stands without angle brackets, as in 'input t : mm'.",
            "Tras ':' la unidad va sin < ni >, como en 'input t : mm'."
        );

    public static Phrase AbsoluteValue =>
        new("For the size of a value, write abs(x).", "Para el valor absoluto, escriba abs(x).");

    public static Phrase StrayBracket =>
        new("Remove it, or add the bracket that opens it.", "Quítelo, o añada el signo que lo abre.");

    public static Phrase WhereOnStep =>
        new(
            "'where' belongs to an input. On a let, check or require, write 'when'.",
            "'where' es propio de un dato. En un let, check o require, escriba 'when'."
        );

    public static Phrase WhenOnInput =>
        new(
            "'when' belongs to a let, check, require or caveat. On an input, write 'where'.",
            "'when' es propio de un let, check, require o caveat. En un dato, escriba 'where'."
        );

    public static Phrase BracketPipe =>
        new(
            "Put brackets around the part with '|>', as in (loads |> sum) / 2.",
            "Ponga entre paréntesis la parte con '|>', como en (cargas |> sum) / 2."
        );

    public static Phrase Cell =>
        new(
            "A cell holds one number, choice or band, or '-' when it is empty.",
            "Una celda contiene un número, una opción o un intervalo, o '-' si está vacía."
        );

    public static Phrase Multiply => new("To multiply, write '*' between the two.", "Para multiplicar, escriba '*' entre ambos.");

    public static Phrase UseLine =>
        new(
            "Name the provision with its edition: use code@edition/provision.",
            "Nombre la disposición con su edición: use código@edición/disposición."
        );

    public static Phrase QuoteText(string keyword) =>
        Say($"Put its text in double quotes: {keyword} \"...\".", $"Ponga su texto entre comillas dobles: {keyword} \"...\".");
}
