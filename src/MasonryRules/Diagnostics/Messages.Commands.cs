namespace MasonryRules.Diagnostics;

// 609: the command line.
internal static partial class Messages
{
    public static Problem UnknownCommand(string word, IReadOnlyList<string> verbs) =>
        new(
            609,
            word.Length == 0
                ? Say("No command is given.", "No se indica ninguna orden.")
                : Say($"{Quote(word)} is not a command.", $"{Quote(word)} no es una orden."),
            Then(
                DidYouMean(Spelling.Nearest(word, verbs)),
                Say(
                    $"Start with {Either(verbs)}; 'masonry --help' explains them.",
                    $"Empiece con {Either(verbs)}; 'masonry --help' las explica."
                )
            )
        );

    public static Problem UnknownOption(string option, string verb, IEnumerable<string> options) =>
        new(
            609,
            $"{Quote(option)} is not an option of '{verb}'.",
            $"{Quote(option)} no es una opción de '{verb}'.",
            DidYouMean(Spelling.Nearest(option.Split('=')[0], options)) ?? SeeHelp(verb)
        );

    public static Problem Lacking(string part, string verb) =>
        new(609, $"'{verb}' needs {part}.", $"'{verb}' necesita {part}.", SeeHelp(verb));

    public static Problem Surplus(string word, string verb) =>
        new(
            609,
            $"'{verb}' has no use for {Quote(word)}.",
            $"A '{verb}' le sobra {Quote(word)}.",
            $"Put quotes around a value that holds a space. {SeeHelp(verb)}",
            $"Ponga entre comillas un valor que tenga espacios. {SeeHelp(verb)}"
        );

    public static Problem ValueCount(string option, int wanted, int given, string verb) =>
        new(
            609,
            $"{option} takes {(wanted == 1 ? "one value" : "two values")}, and has {given}.",
            $"{option} lleva {(wanted == 1 ? "un valor" : "dos valores")}, y tiene {given}.",
            SeeHelp(verb)
        );

    public static Problem BadValue(string option, string value, IEnumerable<string> choices) =>
        new(
            609,
            $"{Quote(value)} is not a value of {option}.",
            $"{Quote(value)} no es un valor de {option}.",
            Choices(value, choices)
        );

    public static Problem NotAnInput(string word) =>
        new(
            609,
            $"{Quote(word)} is not an input.",
            $"{Quote(word)} no es un dato.",
            "Write name=value with no spaces around '=', as in b=12cm or \"b=12 cm\".",
            "Escriba nombre=valor sin espacios junto al '=', como en b=12cm o \"b=12 cm\"."
        );

    public static Problem BadDigits(string text, int most) =>
        new(
            609,
            $"{Quote(text)} is not a number of digits.",
            $"{Quote(text)} no es un número de cifras.",
            $"Give --digits a whole number from 1 to {most}.",
            $"Dé a --digits un número entero de 1 a {most}."
        );

    public static Problem UnknownEnding(string ending) =>
        new(
            609,
            $"This program does not write {ending} files.",
            $"Este programa no escribe archivos {ending}.",
            ending is ".xls" or ".ods" ? Say("End the name in .xlsx or .csv.", "Termine el nombre en .xlsx o .csv.")
                : ending == ".pdf"
                    ? Say(
                        "End the name in .html, open it in a browser, and print it to PDF.",
                        "Termine el nombre en .html, ábralo en un navegador e imprímalo como PDF."
                    )
                : Say(
                    "End the name in .txt, .json, .html, .docx, .tex or .md.",
                    "Termine el nombre en .txt, .json, .html, .docx, .tex o .md."
                )
        );

    public static Problem NoDocument(string verb, string format) =>
        new(
            609,
            $"As it was asked for, '{verb}' is not written as {format}.",
            $"Tal como se pidió, '{verb}' no se escribe en formato {format}.",
            "Ask for text or JSON.",
            "Pida texto o JSON."
        );

    public static Problem NeedsFile(bool isWord) =>
        !isWord
            ? new(
                609,
                "A workbook cannot be shown on the screen.",
                "Un libro de Excel no se puede mostrar en la pantalla.",
                "Name a file for it, as in -o results.xlsx.",
                "Indique un archivo, como en -o resultados.xlsx."
            )
            : new(
                609,
                "A Word document cannot be shown on the screen.",
                "Un documento de Word no se puede mostrar en la pantalla.",
                "Name a file for it, as in -o report.docx.",
                "Indique un archivo, como en -o informe.docx."
            );

    private static Phrase SeeHelp(string verb) => Say($"See 'masonry {verb} --help'.", $"Vea 'masonry {verb} --help'.");
}
