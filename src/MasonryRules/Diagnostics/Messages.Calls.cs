namespace MasonryRules.Diagnostics;

// 209 to 228: calls of functions, tables and provisions.
internal static partial class Messages
{
    public static Problem UnknownFunction(string name, string? nearest) =>
        new(
            209,
            $"There is no function, table or provision named '{name}'.",
            $"No hay ninguna función, tabla o disposición llamada '{name}'.",
            name == "log"
                ? Say("Write ln or log10.", "Escriba ln o log10.")
                : DidYouMean(nearest)
                    ?? Say(
                        $"Define it outside the provisions, with 'let {name}(x) = ...'.",
                        $"Defínala fuera de las disposiciones, con 'let {name}(x) = ...'."
                    )
        );

    public static Problem NotCallable(string name) =>
        new(
            210,
            $"'{name}' is a value, not a function.",
            $"'{name}' es un valor, no una función.",
            $"To multiply, write {name} * (...).",
            $"Para multiplicar, escriba {name} * (...)."
        );

    public static Problem NotCalled(string name) =>
        new(
            211,
            $"'{name}' is a function, table or provision, not a value.",
            $"'{name}' es una función, tabla o disposición, no un valor.",
            $"Give it its arguments: {name}(...).",
            $"Dele sus argumentos: {name}(...)."
        );

    public static Problem UnknownArgument(string name, Phrase owner, IEnumerable<string> names) =>
        new(
            212,
            $"'{name}' is not an input of {owner}.",
            $"'{name}' no es un dato de {owner}.",
            Offer(name, names, "It takes", "Admite")
        );

    public static Problem MissingArguments(Phrase owner, IReadOnlyList<string> names) =>
        new(
            213,
            $"No value is given for {Listed(names)}, which {owner} needs.",
            $"No se da valor a {Listed(names)}, que {owner} necesita.",
            $"Add '{names[0]} = ...'.",
            $"Añada '{names[0]} = ...'."
        );

    public static Problem ArgumentCount(string form, int given) =>
        new(
            214,
            $"This call has {Count(given, "argument", "argumento")}, which does not fit.",
            $"Esta llamada tiene {Count(given, "argument", "argumento")}, y no corresponde.",
            WriteCall(form)
        );

    public static Problem UnnamedInput(string provision) =>
        new(
            215,
            "A provision's inputs are given by name.",
            "Los datos de una disposición se dan por su nombre.",
            $"Write {provision}(name = value, ...). A bare name passes the value of that name.",
            $"Escriba {provision}(nombre = valor, ...). Un nombre solo pasa el valor de ese nombre."
        );

    public static Problem NamedInBuiltIn(string form) =>
        new(
            216,
            "A built-in function takes no named arguments.",
            "Una función incorporada no admite argumentos con nombre.",
            $"{WriteCall(form)} To pass the comparison a = b, put it in brackets.",
            $"{WriteCall(form)} Para pasar la comparación a = b, póngala entre paréntesis."
        );

    public static Problem DoubtfulPipe(string owner, IReadOnlyList<string> parameters) =>
        new(
            217,
            $"It is not clear which argument of {owner} the value before '|>' is.",
            $"No está claro qué argumento de {owner} es el valor anterior a '|>'.",
            $"Name the others, or write the whole call: {owner}({string.Join(", ", parameters)}).",
            $"Nombre los demás, o escriba la llamada entera: {owner}({string.Join(", ", parameters)})."
        );

    public static Problem ProvisionInIteration() =>
        new(
            218,
            "A provision cannot be called inside root or fixpoint: its checks would count once for every trial value.",
            "No se puede llamar a una disposición dentro de root o fixpoint: sus verificaciones contarían una vez por cada tanteo.",
            "Move the formula that is needed into a function.",
            "Lleve la fórmula necesaria a una función."
        );

    public static Problem ProvisionOutsideStep() =>
        new(
            219,
            "A provision can be called only from a step of another, where its checks count.",
            "A una disposición solo se la puede llamar desde un paso de otra, donde cuentan sus verificaciones.",
            "Move the call into a 'let' inside a provision.",
            "Lleve la llamada a un 'let' dentro de una disposición."
        );

    public static Problem NeedsFun(string form) =>
        new(
            221,
            "This call needs one function, with the right number of parameters.",
            "Esta llamada necesita una función, con el número debido de parámetros.",
            WriteCall(form)
        );

    public static Problem StrayFun() =>
        new(
            222,
            "'fun' can only be an argument of map, filter, all, any, fold, fixpoint or root.",
            "'fun' solo puede ser un argumento de map, filter, all, any, fold, fixpoint o root.",
            "For a function of your own, write 'let f(x) = ...' outside the provisions.",
            "Para una función propia, escriba 'let f(x) = ...' fuera de las disposiciones."
        );

    public static Problem NoChecksToLeave() =>
        new(
            228,
            "'without checks' is for a step that calls a provision, and this one calls none.",
            "'without checks' es para un paso que llama a una disposición, y este no llama a ninguna.",
            "Remove the two words.",
            "Quite las dos palabras."
        );

    /// <summary>A built-in function may have two forms, with "or" between them.</summary>
    private static Phrase WriteCall(string form) => Say($"Write {form}.", $"Escriba {Either(form.Split(" or "))}.");
}
