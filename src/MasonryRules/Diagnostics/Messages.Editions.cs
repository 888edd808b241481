namespace MasonryRules.Diagnostics;

// 240 to 249: amendments. 610 to 613: the commands on editions.
internal static partial class Messages
{
    public static Problem NotAnAmendment(string keyword) =>
        new(
            240,
            $"This '{keyword}' changes an inherited rule, but this edition amends no other.",
            $"Este '{keyword}' cambia una regla heredada, pero esta edición no enmienda a ninguna otra.",
            "End its 'code' line with 'amends code@edition'.",
            "Termine su línea 'code' con 'amends código@edición'."
        );

    public static Problem AmendmentLoop(IReadOnlyList<string> editions) =>
        new(
            241,
            $"{editions[0]} rests on itself: {string.Join(" -> ", editions.Take(MostListed))}.",
            $"{editions[0]} se apoya en sí misma: {string.Join(" -> ", editions.Take(MostListed))}.",
            "Give each edition a name of its own, and let the oldest amend none.",
            "Dé a cada edición su propio nombre, y que la más antigua no enmiende a ninguna."
        );

    public static Problem NotInherited(string name, string owner, IEnumerable<string> names) =>
        new(
            242,
            $"{owner} has nothing of this kind named {Quote(name)}, so there is nothing to change.",
            $"{owner} no tiene nada de esta clase llamado {Quote(name)}, así que no hay qué cambiar.",
            Offer(name, names, "It has", "Tiene")
        );

    public static Problem AmbiguousRepeal(string name, IEnumerable<string> keywords) =>
        new(
            243,
            $"More than one thing is named '{name}'.",
            $"Hay más de una cosa llamada '{name}'.",
            $"Write {Either(keywords.Select(keyword => $"'repeal {keyword} {name}'"))}.",
            $"Escriba {Either(keywords.Select(keyword => $"'repeal {keyword} {name}'"))}."
        );

    public static Problem NearlyInherited(string name, string inherited, string place) =>
        new(
            244,
            $"'{name}' is added and nothing uses it, while the inherited '{inherited}', at {place}, stays as it was.",
            $"Se añade '{name}' y nada lo usa, mientras que '{inherited}', heredado de {place}, queda como estaba.",
            $"To replace that one, write '{inherited}'. If this is new, give it a name that is less like it.",
            $"Para reemplazarlo, escriba '{inherited}'. Si es nuevo, dele un nombre menos parecido."
        );

    public static Problem StillUsed(string name, string place) =>
        new(
            245,
            $"'{name}' is repealed, but the rule at {place} still uses it.",
            $"Se deroga '{name}', pero la regla de {place} todavía lo usa.",
            "Amend or repeal that rule too.",
            "Enmiende o derogue también esa regla."
        );

    public static Problem BreaksInherited(string parent) =>
        new(
            246,
            $"Rules that are right in {parent} do not fit this amendment.",
            $"Algunas reglas que son correctas en {parent} no encajan con esta enmienda.",
            $"Leave the files of {parent} as they are. Mend the amendment, or amend those rules here too.",
            $"Deje los archivos de {parent} como están. Corrija la enmienda, o enmiende aquí también esas reglas."
        );

    public static Phrase HeldBack(string parent) =>
        new(
            $"This amendment does not fit today's {parent}, so it lies over that edition as an earlier release shipped it. Checks and warnings that came later are missing, and a wall may pass here that they would fail. 'masonry lint' shows what to mend.",
            $"Esta enmienda no encaja con la edición {parent} de hoy, así que se aplica sobre la que traía una versión anterior. Faltan las verificaciones y los avisos posteriores, y aquí puede cumplir un muro que con ellos no cumpliría. 'masonry lint' muestra qué corregir."
        );

    public static Problem NoSuchCaveat(string words, int found) =>
        new(
            247,
            $"This fits {Count(found, "inherited caveat", "advertencia")} of the provision, and must fit one: {Quote(words)}.",
            $"Esto corresponde a {Count(found, "caveat", "advertencia")} de la disposición, y debe corresponder a una: {Quote(words)}.",
            "Quote the start of its English text, far enough to tell one from the rest.",
            "Cite el comienzo de su texto en inglés, lo bastante para distinguir una de las demás."
        );

    public static Problem LastingCaveat() =>
        new(
            248,
            "An edition's own caveat cannot be repealed: it holds for every rule that is inherited from it.",
            "La advertencia general de una edición no se puede derogar: vale para toda regla que se hereda de ella.",
            "Remove the line. A provision's caveat is repealed inside 'amend'.",
            "Quite la línea. La advertencia de una disposición se deroga dentro de 'amend'."
        );

    public static Problem FolderInUse() =>
        new(
            610,
            "This is a file, or a folder that already holds rules. Nothing was changed.",
            "Esto es un archivo, o una carpeta que ya contiene reglas. No se cambió nada.",
            "Name a new folder for the draft.",
            "Indique una carpeta nueva para el borrador."
        );

    public static Problem BadDraftName(string name) =>
        new(
            611,
            $"{Quote(name)} cannot name the draft: it is taken, or is not a name.",
            $"{Quote(name)} no puede nombrar al borrador: ya existe, o no es un nombre.",
            "Give --edition a new name of letters, digits and '-', such as 2027-draft.",
            "Dé a --edition un nombre nuevo con letras, cifras y '-', como 2027-borrador."
        );

    public static Problem SeveralEditions(IEnumerable<string> editions) =>
        new(
            612,
            $"This folder holds several editions: {Listed(editions)}.",
            $"Esta carpeta contiene varias ediciones: {Listed(editions)}.",
            "Name the folder of one, or choose it with --edition.",
            "Indique la carpeta de una, o elíjala con --edition."
        );

    public static Problem UnlikeSides() =>
        new(
            613,
            "One side is a provision and the other a whole edition.",
            "Un lado es una disposición y el otro una edición entera.",
            "Name two editions, or two provisions.",
            "Nombre dos ediciones, o dos disposiciones."
        );

    /// <summary>An error that only one of two compared editions finds keeps its own code.</summary>
    public static Problem Under(string provision, Problem problem) =>
        problem with
        {
            Message = Say($"Under {provision}: {problem.Message}", $"Con {provision}: {problem.Message}"),
        };
}
