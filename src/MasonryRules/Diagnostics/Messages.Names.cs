using MasonryRules.Units;

namespace MasonryRules.Diagnostics;

// 200: names, editions and examples.
internal static partial class Messages
{
    public static Phrase ThisEdition => new("this edition", "esta edición");

    public static Phrase ThisRecord => new("this record", "este registro");

    public static Problem UnknownName(string name, string? nearest, bool inFunction) =>
        new(
            201,
            $"Nothing is named '{name}' here.",
            $"Aquí nada se llama '{name}'.",
            name.Length > 1 && NamedUnit.Find(name) is not null
                ? Say(
                    $"If you mean the unit, it follows a number, as in 1<{name}>.",
                    $"Si es la unidad, va tras un número, como en 1<{name}>."
                )
                : DidYouMean(nearest)
                    ?? (
                        inFunction
                            ? Say(
                                "A function sees only its parameters and the lets outside the provisions. Add it to the parameters.",
                                "Una función solo ve sus parámetros y los 'let' de fuera de las disposiciones. Añádalo a los parámetros."
                            )
                            : Say(
                                $"Define it with 'input {name} : ...' or 'let {name} = ...'.",
                                $"Defínalo con 'input {name} : ...' o 'let {name} = ...'."
                            )
                    )
        );

    public static Problem Duplicate(string name, string place) =>
        new(
            202,
            $"{Quote(name)} is already given at {place}.",
            $"{Quote(name)} ya aparece en {place}.",
            "Rename or remove one of the two.",
            "Cambie el nombre de uno de los dos, o quítelo."
        );

    public static Problem Hides(string name, string place) =>
        new(
            203,
            $"'{name}' is already defined for the whole edition, at {place}.",
            $"'{name}' ya está definido para toda la edición, en {place}.",
            "Rename one of the two, so that changing that one cannot miss this provision.",
            "Cambie el nombre de uno de los dos, para que un cambio en aquel no pase por alto esta disposición."
        );

    public static Problem Loop(IReadOnlyList<string> names)
    {
        var loop = $"{string.Join(" -> ", names.Count > MostListed ? [.. names.Take(MostListed), "..."] : names)} -> {names[0]}";
        return new(
            204,
            $"'{names[0]}' is defined in terms of itself: {loop}.",
            $"'{names[0]}' se define en función de sí mismo: {loop}.",
            "Break the loop. For a value that does depend on itself, use fixpoint(start, fun x -> ...).",
            "Rompa el ciclo. Para un valor que de veras depende de sí mismo, use fixpoint(inicio, fun x -> ...)."
        );
    }

    public static Problem UnknownUnit(string text, IReadOnlyList<string> types)
    {
        var units = NamedUnit.All.Select(unit => unit.Name).ToList();
        var nearest = TypedUnits.Read(text)?.Text ?? Spelling.Nearest(text, [.. types, .. units]);
        var others = types.Count == 0 ? null : Say($" The types are {Listed(types)}.", $" Los tipos son {Listed(types)}.");
        return new(
            205,
            $"{Quote(text)} is not a known {(types.Count == 0 ? "unit" : "unit or type")}.",
            $"{Quote(text)} no es {(types.Count == 0 ? "una unidad conocida" : "una unidad ni un tipo conocido")}.",
            DidYouMean(nearest)
                ?? Say(
                    $"The units are {Listed(units)}, joined by *, / and ^.{others}",
                    $"Las unidades son {Listed(units)}, unidas por *, / y ^.{others}"
                )
        );
    }

    public static Problem UnknownChoice(string name, string type, IReadOnlyList<string> cases) =>
        new(206, $"{Quote(name)} is not a choice of {type}.", $"{Quote(name)} no es una opción de {type}.", Choices(name, cases));

    public static Problem AmbiguousChoice(string name, IReadOnlyList<string> types)
    {
        var forms = Either(types.Select(type => $"{type}.{name}"));
        return new(
            207,
            $"'{name}' is a choice of {Listed(types)}, and nothing here says which.",
            $"'{name}' es una opción de {Listed(types)}, y aquí nada indica de cuál.",
            $"Write {forms}.",
            $"Escriba {forms}."
        );
    }

    public static Phrase QualifyChoice(string type, string name) =>
        Say(
            $"Here '{name}' is the value of that name. For the choice, write {type}.{name}.",
            $"Aquí '{name}' es el valor de ese nombre. Para la opción, escriba {type}.{name}."
        );

    public static Problem UnknownField(string name, string? owner, IEnumerable<string> fields) =>
        new(
            208,
            $"{(owner is null ? "This record" : $"'{owner}'")} has nothing named '{name}'.",
            $"{(owner is null ? "Este registro" : $"'{owner}'")} no tiene nada llamado '{name}'.",
            Offer(name, fields, "It has", "Tiene")
        );

    public static Problem StepInInput(string name) =>
        new(
            220,
            $"An input's default and its 'where' can use other inputs, but '{name}' is a step.",
            $"El valor por defecto de un dato y su 'where' pueden usar otros datos, pero '{name}' es un paso.",
            "Write the formula out, or state the limit with 'require'.",
            "Escriba la fórmula completa, o exprese el límite con 'require'."
        );

    public static Problem NoCodeLine() =>
        new(
            223,
            "No rule file in this folder says which code and edition it holds.",
            "Ningún archivo de reglas de esta carpeta dice qué código y edición contiene.",
            "Start one of them with a line such as 'code mycode edition 2026'.",
            "Empiece uno de ellos con una línea como 'code micodigo edition 2026'."
        );

    public static Problem SecondCodeLine(string place) =>
        new(
            224,
            $"This folder already has a 'code' line, at {place}.",
            $"Esta carpeta ya tiene una línea 'code', en {place}.",
            "Give each edition a folder of its own.",
            "Dé a cada edición su propia carpeta."
        );

    public static Problem UnknownVerdict(string word) =>
        new(
            225,
            $"{Quote(word)} is not a verdict.",
            $"{Quote(word)} no es un veredicto.",
            "Write pass, fail, out-of-scope or computed; or pin a value, as in 'expect r = 0.566'.",
            "Escriba pass, fail, out-of-scope o computed; o fije un valor, como en 'expect r = 0.566'."
        );

    public static Problem NotAFigure() =>
        new(
            226,
            "An example compares a step with a figure as written, not with a formula.",
            "Un ejemplo compara un paso con una cifra escrita, no con una fórmula.",
            "Write it as in 'expect N_R = 189<kN/m>'.",
            "Escríbalo como en 'expect N_R = 189<kN/m>'."
        );

    public static Problem SharedInputNeeds(string name, string provision, string other) =>
        new(
            227,
            $"In {provision}, the default or the 'where' of '{name}' uses the input '{other}', and there is none like it here.",
            $"En {provision}, el valor por defecto o el 'where' de '{name}' usa el dato '{other}', y aquí no hay ninguno igual.",
            $"Take '{other}' from {provision} as well, or declare '{name}' here in full.",
            $"Tome también '{other}' de {provision}, o declare '{name}' aquí por completo."
        );

    public static Problem ConditionOutsideProvision() =>
        new(
            229,
            "A caveat outside the provisions is in every report, so it cannot have a 'when'.",
            "Una advertencia de fuera de las disposiciones sale en todos los informes, así que no puede llevar 'when'.",
            "Move it into the provision whose values the condition tests.",
            "Llévela a la disposición cuyos valores examina la condición."
        );

    public static Problem EditionLoop(string edition, string used) =>
        edition == used
            ? new(
                230,
                $"{edition} is this very edition.",
                $"{edition} es esta misma edición.",
                "Remove the line: its own provisions need no 'use'.",
                "Quite la línea: sus propias disposiciones no necesitan 'use'."
            )
            : new(
                230,
                $"{edition} cannot use {used}, which itself depends on {edition}.",
                $"{edition} no puede usar {used}, que a su vez depende de {edition}.",
                "Move the provision into one of the two.",
                "Lleve la disposición a una de las dos."
            );

    public static Problem UsedEditionBroken(string edition) =>
        new(
            231,
            $"{edition} has errors, so nothing of it can be used here.",
            $"{edition} tiene errores, así que aquí no se puede usar nada de ella.",
            "Mend those first.",
            "Corríjalos primero."
        );

    public static Problem SecondUnknown(string first) =>
        new(
            232,
            $"An example solves for one input, and '{first}' is already that one.",
            $"Un ejemplo busca el valor de un solo dato, y ese ya es '{first}'.",
            "Give this input a value with '='.",
            "Dé un valor a este dato con '='."
        );

    public static Problem SharedWithItself(string name, string provision) =>
        new(
            233,
            $"{provision} cannot take '{name}' from itself.",
            $"{provision} no puede tomar '{name}' de sí misma.",
            $"Name another provision, or declare it: 'input {name} : ...'.",
            $"Nombre otra disposición, o declárelo: 'input {name} : ...'."
        );
}
