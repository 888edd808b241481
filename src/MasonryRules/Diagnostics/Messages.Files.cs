namespace MasonryRules.Diagnostics;

// 600: files, folders and the command line.
internal static partial class Messages
{
    // The Spanish names carry their article, since their genders differ.
    public static Phrase RuleFile => new("rule file", "el archivo de reglas");

    public static Phrase CaseFile => new("case file", "el archivo de caso");

    public static Phrase Folder => new("folder", "la carpeta");

    /// <summary>With no <paramref name="failure"/>, the path is a folder.</summary>
    public static Problem Unreadable(Phrase kind, Exception? failure) =>
        failure switch
        {
            null => new(
                601,
                $"This is a folder, not a {kind}.",
                $"Esto es una carpeta, y se esperaba {kind}.",
                "Name a file inside it.",
                "Indique un archivo de su interior."
            ),
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => new(
                601,
                $"There is no such {kind}.",
                $"No existe {kind}.",
                "Check the name, and the folder that you are in.",
                "Revise el nombre, y la carpeta en la que está usted."
            ),
            UnauthorizedAccessException => new(
                601,
                $"You do not have permission to read this {kind}.",
                $"No tiene permiso para leer {kind}.",
                "Copy it to a folder of your own, or ask its owner.",
                "Haga una copia en una carpeta suya, o pida permiso a su dueño."
            ),
            _ => new(
                601,
                $"This {kind} cannot be read: {failure.Message}",
                $"No se puede leer {kind}: {failure.Message}",
                "Close any program that has it open, and try again.",
                "Cierre el programa que lo tenga abierto, y vuelva a intentarlo."
            ),
        };

    public static Problem NotText(Phrase kind) =>
        new(
            602,
            $"This is not a text file, so it cannot be a {kind}.",
            $"Esto no es un archivo de texto, así que no puede ser {kind}.",
            "Save it from a plain text editor, as UTF-8.",
            "Guárdelo desde un editor de texto simple, en UTF-8."
        );

    public static Problem NotAFolder() =>
        new(
            603,
            "This is a file, but rules are loaded by the folder.",
            "Esto es un archivo, pero las reglas se cargan por carpetas.",
            "Name the folder that holds it.",
            "Indique la carpeta que lo contiene."
        );

    public static Problem UnknownEdition(string name, IReadOnlyList<string> editions) =>
        editions.Where(edition => edition.StartsWith(name + "@", StringComparison.Ordinal)).ToList() is [_, ..] ofCode
            ? new(
                604,
                $"{Quote(name)} does not say which edition. It is never left out, so that a new edition cannot change an old result.",
                $"{Quote(name)} no indica la edición. Nunca se omite, para que una edición nueva no cambie un resultado anterior.",
                $"Write {Either(ofCode)}.",
                $"Escriba {Either(ofCode)}."
            )
            : new(
                604,
                $"There is no edition named {Quote(name)}.",
                $"No hay ninguna edición llamada {Quote(name)}.",
                Offer(
                    name,
                    editions,
                    "A provision is named code@edition/provision. Add your own rules with --rules FOLDER. The editions found are",
                    "Una disposición se nombra código@edición/disposición. Añada sus reglas con --rules CARPETA. Las ediciones halladas son"
                )
            );

    public static Problem UnknownProvision(string? name, Phrase edition, IEnumerable<string> names) =>
        name is null or ""
            ? new(
                605,
                $"{edition} is a whole edition.",
                $"{edition} es una edición entera.",
                $"Add '/' and one of its provisions: {Either(names)}.",
                $"Añada '/' y una de sus disposiciones: {Either(names)}."
            )
            : new(
                605,
                $"There is no provision named {Quote(name)} in {edition}.",
                $"No hay ninguna disposición llamada {Quote(name)} en {edition}.",
                Offer(name, names, "It has", "Tiene")
            );

    public static Problem EditionTwice(string name, string other) =>
        new(
            606,
            $"{name} is both here and in {other}, and neither lies over the other.",
            $"{name} está aquí y en {other}, y ninguna copia prevalece sobre la otra.",
            "Give the copy another edition in its 'code' line, or choose one with --rules FOLDER.",
            "Dé a la copia otra edición en su línea 'code', o elija una con --rules CARPETA."
        );

    public static Problem NoRules() =>
        new(
            607,
            "There is no rule file in this folder, at any depth.",
            "No hay ningún archivo de reglas en esta carpeta ni en sus subcarpetas.",
            "A rule file's name ends in '.rules', with no '.txt' after it.",
            "El nombre de un archivo de reglas termina en '.rules', sin '.txt' detrás."
        );

    public static Problem Unwritable(Phrase cause) =>
        new(
            608,
            $"The output cannot be written here: {cause}",
            $"El resultado no se puede escribir aquí: {cause}",
            "Choose another file with -o. Nothing was changed.",
            "Elija otro archivo con -o. No se cambió nada."
        );
}
