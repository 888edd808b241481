using MasonryRules.Cases;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 500: case files and typed values.
internal static partial class Messages
{
    public static Phrase CurlyQuotes =>
        new(
            "Use straight quotes (\"), not curly ones. Word processors change them; use a plain text editor.",
            "Use comillas rectas (\"), no curvas. Los procesadores de texto las cambian; use un editor de texto simple."
        );

    public static Phrase CutShort =>
        new(
            "The file stops before its last '}'. It may have been cut short, or a closing quote or bracket is missing.",
            "El archivo termina antes de su última '}'. Puede estar truncado, o falta cerrar unas comillas o un corchete."
        );

    public static Phrase JsonRules =>
        new(
            "Look here and just before for a missing comma, quote or bracket. A value with a unit or a decimal comma needs quotes: \"2,5 m\".",
            "Busque aquí y justo antes una coma, unas comillas o un corchete que falten. Un valor con unidad o con coma decimal va entre comillas: \"2,5 m\"."
        );

    public static Phrase QuotedText => new("a text in quotes", "un texto entre comillas");

    public static Phrase NamedValues => new("names and values between { and }", "nombres y valores entre { y }");

    private static Phrase SeeTemplate =>
        new(
            "'masonry show PROVISION --case' prints one to fill in.",
            "'masonry show DISPOSICIÓN --case' imprime uno para completar."
        );

    public static Problem BadJson(Phrase fix) => new(501, "This is not valid JSON.", "Esto no es JSON válido.", fix);

    public static Problem EmptyCase() => new(502, "This case file is empty.", "Este archivo de caso está vacío.", SeeTemplate);

    public static Problem NotACase() =>
        new(
            503,
            "A case file names its provision, as in { \"provision\": \"code@edition/name\", \"inputs\": { ... } }.",
            "Un archivo de caso nombra su disposición, como en { \"provision\": \"código@edición/nombre\", \"inputs\": { ... } }.",
            SeeTemplate
        );

    public static Problem OtherFormat(string found, string known) =>
        new(
            504,
            $"This file's format is {Quote(found)}, but a case file's is '{known}'.",
            $"El formato de este archivo es {Quote(found)}, pero el de un archivo de caso es '{known}'.",
            found.StartsWith("masonry-trace", StringComparison.Ordinal)
                ? Say(
                    "It is a stored result. Run the case file that it came from, or replay it with 'masonry verify'.",
                    "Es un resultado guardado. Calcule el archivo de caso del que salió, o repítalo con 'masonry verify'."
                )
                : Say("It may come from a newer version of the program.", "Puede venir de una versión más nueva del programa.")
        );

    public static Problem UnknownKey(string key, IEnumerable<string> keys) =>
        new(
            505,
            $"{Quote(key)} has no meaning at the top of a case file.",
            $"{Quote(key)} no significa nada en el primer nivel de un archivo de caso.",
            Offer(
                key,
                keys,
                "An input goes inside \"inputs\". The top has",
                "Un dato va dentro de \"inputs\". El primer nivel tiene"
            )
        );

    public static Problem WrongMember(string key, Phrase wanted) =>
        new(506, $"\"{key}\" should hold {wanted}.", $"\"{key}\" debe contener {wanted}.", SeeTemplate);

    public static Problem GivenTwice(string name) =>
        new(
            507,
            $"{Quote(name)} is given twice.",
            $"{Quote(name)} aparece dos veces.",
            "Keep one of the two.",
            "Deje solo uno de los dos."
        );

    public static Problem UnknownInput(string name, string owner, IEnumerable<string> names) =>
        new(
            508,
            $"{Quote(name)} is not an input of {owner}.",
            $"{Quote(name)} no es un dato de {owner}.",
            Offer(name, names, "Its inputs are", "Sus datos son")
        );

    public static Problem MissingInput(string path, Phrase description, RuleType type) =>
        new(
            509,
            $"The input '{path}' is missing{Aside(" (", description, ")")}.",
            $"Falta el dato '{path}'{Aside(" (", description, ")")}.",
            GiveAs(type)
        );

    public static Problem NotFilledIn(string path, RuleType type) =>
        new(
            510,
            $"The input '{path}' is not filled in.",
            $"El dato '{path}' está sin completar.",
            $"{GiveAs(type)} To take a default, leave the input out.",
            $"{GiveAs(type)} Para tomar el valor por defecto, omita el dato."
        );

    public static Problem WrongShape(string path, RuleType type) =>
        new(511, $"The input '{path}' has the wrong form.", $"El dato '{path}' no tiene la forma debida.", GiveAs(type));

    public static Problem NotANumber(string path, string text, RuleType type) =>
        new(
            512,
            $"{path}: {Quote(text)} cannot be read as a number.",
            $"{path}: {Quote(text)} no se puede leer como un número.",
            GiveAs(type)
        );

    public static Problem NeedsUnit(string path, string number, Unit unit) =>
        new(
            NeedsUnitCode,
            $"{path}: {number} has no unit, and '{path}' is {unit.Description}.",
            $"{path}: {number} no tiene unidad, y '{path}' es {unit.Description}.",
            $"Add its unit, as in \"{number} {unit.Text}\".",
            $"Añada su unidad, como en \"{number} {unit.Text}\"."
        );

    public static Problem BadUnit(string path, string unit, RuleType type) =>
        new(
            514,
            $"{path}: {Quote(unit)} is not a known unit.",
            $"{path}: {Quote(unit)} no es una unidad conocida.",
            GiveAs(type)
        );

    public static Problem WrongDimension(string path, string text, Unit found, NumberType type) =>
        new(
            515,
            $"{path}: {Quote(text)} is {found.Description}, but '{path}' is {type.Description}.",
            $"{path}: {Quote(text)} es {found.Description}, pero '{path}' es {type.Description}.",
            GiveAs(type)
        );

    public static Problem AmbiguousNumber(string path, TypedNumber number)
    {
        var readings = new[] { number.WithPoint!, number.WithComma! }.OrderBy(reading => reading.Contains('.')).ToList();
        var small = readings[1].TrimEnd('0').TrimEnd('.');
        var clear = small == readings[1] ? small + "0" : small;
        return new(
            516,
            $"{path}: '{number.Written}' could be {readings[0]} or {small}, and no other value shows which.",
            $"{path}: '{number.Written}' puede ser {readings[0]} o {small.Replace('.', ',')}, y ningún otro valor lo aclara.",
            $"Write {readings[0]} or {clear}, or say which mark is decimal with --decimal point or --decimal comma.",
            $"Escriba {readings[0]} o {clear.Replace('.', ',')}, o indique el signo decimal con --decimal point o --decimal comma."
        );
    }

    public static Problem PointInJson(string path, string number, string meant) =>
        new(
            517,
            $"{path}: '{number}' uses a point for thousands, but in a case file a point is always the decimal point.",
            $"{path}: '{number}' separa los miles con un punto, pero en un archivo de caso el punto es siempre decimal.",
            Write(meant)
        );

    public static Problem BadChoice(string path, string text, IReadOnlyList<string> cases) =>
        new(
            518,
            $"{path}: {Quote(text)} is not one of its choices.",
            $"{path}: {Quote(text)} no es una de sus opciones.",
            Choices(text, cases)
        );

    public static Problem BadTruth(string path, string text) =>
        new(
            519,
            $"{path}: {Quote(text)} is neither true nor false.",
            $"{path}: {Quote(text)} no es verdadero ni falso.",
            "Write true or false; yes, sí and no also do.",
            "Escriba sí o no; también valen true y false."
        );

    public static Problem RefusedInput(Phrase reason, Phrase description, string place) =>
        new(
            520,
            $"Input refused: {reason}.",
            $"Dato rechazado: {reason}.",
            $"Check the value and its sign. The input is declared at {place}{Aside(": ", description, "")}.",
            $"Revise el valor y su signo. El dato se declara en {place}{Aside(": ", description, "")}."
        );

    public static Problem BadPath(string path) =>
        new(
            521,
            $"{Quote(path)} leads to no input.",
            $"{Quote(path)} no lleva a ningún dato.",
            "Name an input, or part of one as in storeys[2].f_Mk. Items count from 1, with none left out.",
            "Nombre un dato, o una parte de uno como en storeys[2].f_Mk. Los elementos se cuentan desde 1, sin saltar ninguno."
        );

    public static Problem NotSolvable(string path, RuleType type) =>
        new(
            522,
            $"'{path}' is {type.Description}, and only a number can be solved for.",
            $"'{path}' es {type.Description}, y solo se puede buscar el valor de un número.",
            type switch
            {
                ListType { Item: RecordType item } => NameOneNumber($"{path}[1].{item.Fields[0].Name}"),
                ListType => NameOneNumber($"{path}[1]"),
                RecordType record => NameOneNumber($"{path}.{record.Fields[0].Name}"),
                _ => Say("Run the case once for each of its values.", "Calcule el caso una vez con cada uno de sus valores."),
            }
        );

    public static Problem StepNotSolvable(string name, IEnumerable<string> inputs) =>
        new(
            523,
            $"'{name}' is a result, and only an input can be solved for.",
            $"'{name}' es un resultado, y solo se puede buscar el valor de un dato.",
            $"The inputs are {Listed(inputs)}.",
            $"Los datos son {Listed(inputs)}."
        );

    public static Problem EmptyRange(string path) =>
        new(
            524,
            $"The range for '{path}' holds no values to choose between.",
            $"El intervalo de '{path}' no contiene valores entre los que elegir.",
            "Give two ends that are further apart.",
            "Dé dos extremos más separados."
        );

    public static Problem BadStep() =>
        new(
            525,
            "The step must be above zero.",
            "El paso debe ser mayor que cero.",
            "Write a size such as --step 1cm, or leave it out.",
            "Escriba una medida como --step 1cm, u omítalo."
        );

    private static Phrase NameOneNumber(string path) =>
        Say($"Name one number in it, as in {path}.", $"Nombre uno de sus números, como en {path}.");

    private static Phrase Choices(string name, IEnumerable<string> cases) =>
        Offer(name, cases, "The choices are", "Las opciones son");

    private static Phrase GiveAs(RuleType type) => Say($"Give it as {Wanted(type)}.", $"Escríbalo como {Wanted(type)}.");

    private static Phrase Wanted(RuleType type) =>
        type switch
        {
            NumberType { IsCount: true } => new("a whole number", "un número entero"),
            NumberType { Unit.IsNone: true } => type.Description,
            NumberType number => Say(
                $"a number with a unit such as {number.Unit.Text}",
                $"un número con una unidad como {number.Unit.Text}"
            ),
            ChoiceType choice => Say($"one of {Either(choice.Cases)}", $"una de las opciones {Either(choice.Cases)}"),
            ListType list => Say(
                $"a list between [ and ], each item {Wanted(list.Item)}",
                $"una lista entre [ y ], cada elemento {Wanted(list.Item)}"
            ),
            RecordType record => Say($"a JSON object with {Listed(record.Names)}", $"un objeto JSON con {Listed(record.Names)}"),
            _ => new("true or false", "sí o no"),
        };
}
