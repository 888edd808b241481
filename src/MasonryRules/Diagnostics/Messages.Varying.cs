namespace MasonryRules.Diagnostics;

// 550 to 559 and 824: the inputs that a command varies.
internal static partial class Messages
{
    public static Problem NotAnInputToVary(string name, IEnumerable<string> inputs) =>
        new(
            550,
            $"{Quote(name)} is not an input, so it cannot be varied.",
            $"{Quote(name)} no es un dato, así que no se puede variar.",
            Offer(name, inputs, "The inputs are", "Los datos son")
        );

    public static Problem BadVariation(string option) =>
        new(
            551,
            $"{Quote(option)} is not a range, nor a list that reads only one way.",
            $"{Quote(option)} no es un intervalo ni una lista que se lea de un solo modo.",
            "Write a range as t=10cm..30cm:5cm, or a list in quotes and with semicolons, as \"t=12;17cm\".",
            "Escriba un intervalo como t=10cm..30cm:5cm, o una lista entre comillas y con punto y coma, como \"t=12;17cm\"."
        );

    public static Problem WholeVaried(string path) =>
        new(
            552,
            $"'{path}' is a list or a record, and cannot be varied whole.",
            $"'{path}' es una lista o un registro, y no se puede variar entero.",
            "Name one value in it, as in storeys[2].b.",
            "Nombre uno de sus valores, como en storeys[2].b."
        );

    public static Problem BadRange(string path) =>
        new(
            553,
            $"The range of '{path}' does not rise.",
            $"El intervalo de '{path}' no es creciente.",
            "Put the lower end first, and give a step above zero.",
            "Ponga primero el extremo menor, e indique un paso mayor que cero."
        );

    public static Problem TooManyVaried(int most) =>
        new(
            554,
            $"A design table varies at most {most} inputs.",
            $"Una tabla de diseño varía a lo sumo {most} datos.",
            "Give the others one value each, as name=value.",
            "Dé un solo valor a los demás, como nombre=valor."
        );

    public static Problem NothingToShow(string name, IEnumerable<string> names) =>
        new(
            555,
            $"{Quote(name)} is not a value that a design table can show.",
            $"{Quote(name)} no es un valor que pueda mostrar una tabla de diseño.",
            Offer(name, names, "It can show", "Puede mostrar")
        );

    public static Problem TooManyCases(int most) =>
        new(
            824,
            $"This makes more than {Thousands(most)} cases.",
            $"Esto da más de {Thousands(most)} casos.",
            $"Take larger steps. A report holds {Thousands(Limits.SweptCases)} cases, and a spreadsheet {Thousands(Limits.VariedCases)}.",
            $"Use pasos mayores. Un informe admite {Thousands(Limits.SweptCases)} casos, y una hoja de cálculo {Thousands(Limits.VariedCases)}."
        );

    public static Problem NotTogether(string one, string other) =>
        new(
            609,
            $"{one} cannot be used with {other}.",
            $"{one} no se puede usar con {other}.",
            "Leave one of them out.",
            "Quite uno de los dos."
        );
}
