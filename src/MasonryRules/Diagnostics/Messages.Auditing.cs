namespace MasonryRules.Diagnostics;

// 900: naming a step, claims, and stored traces.
internal static partial class Messages
{
    public static Phrase TraceFile => new("trace", "la traza");

    private static Phrase WriteTrace =>
        new("'masonry run CASE.json -o trace.json' writes a trace.", "'masonry run CASO.json -o traza.json' escribe una traza.");

    private static Phrase AskAgain =>
        new(
            "It was edited or damaged. Ask for the file as 'masonry run' wrote it.",
            "Fue editada o está dañada. Pida el archivo tal como lo escribió 'masonry run'."
        );

    public static Problem UnknownStep(string name, string provision, IEnumerable<string> paths, IEnumerable<string> own) =>
        new(
            901,
            $"{Quote(name)} is not a step of this calculation of {provision}.",
            $"{Quote(name)} no es un paso de este cálculo de {provision}.",
            Then(
                DidYouMean(Spelling.Nearest(name, paths)),
                Say(
                    $"Its steps are {Listed(own)}. One inside a call or a list is named as in storeys[2].r or N[2].",
                    $"Sus pasos son {Listed(own)}. Uno de una llamada o de una lista se nombra como en storeys[2].r o N[2]."
                )
            )
        );

    public static Problem AmbiguousStep(string name, IEnumerable<string> paths) =>
        new(
            902,
            $"{Quote(name)} is worked out more than once in this calculation.",
            $"{Quote(name)} se calcula más de una vez en este cálculo.",
            $"Write {Either(paths)}.",
            $"Escriba {Either(paths)}."
        );

    public static Problem InputNotStep(string name) =>
        new(
            903,
            $"{Quote(name)} is an input, not a step.",
            $"{Quote(name)} es un dato, no un paso.",
            "Name a value that is worked out from it.",
            "Nombre un valor que se calcule a partir de él."
        );

    public static Problem NoClaims() =>
        new(
            904,
            "This case has no figures to mark.",
            "Este caso no tiene cifras que corregir.",
            "Add them after the inputs, as in \"claims\": { \"r\": \"0.566\", \"verdict\": \"pass\" }.",
            "Añádalas tras los datos, como en \"claims\": { \"r\": \"0,566\", \"verdict\": \"cumple\" }."
        );

    public static Problem NotOneFigure(string name, string example) =>
        new(
            905,
            $"{Quote(name)} holds several values, and a claim is for one.",
            $"{Quote(name)} contiene varios valores, y una cifra corresponde a uno solo.",
            $"Name one, as in {example}; or give them in an array or an object.",
            $"Nombre uno, como en {example}; o délos en una lista o en un objeto."
        );

    public static Problem BadVerdict(string word) =>
        new(
            906,
            $"{Quote(word)} is not a verdict.",
            $"{Quote(word)} no es un veredicto.",
            "Write pass, fail, out-of-scope or computed.",
            "Escriba cumple, no cumple, fuera de alcance o calculado."
        );

    public static Problem BadTolerance(string text) =>
        new(
            907,
            $"{Quote(text)} is not a tolerance.",
            $"{Quote(text)} no es una tolerancia.",
            "Write a share below 100 % with its sign, as in --tolerance 2%.",
            "Escriba un porcentaje menor que 100 con su signo, como en --tolerance 2%."
        );

    public static Problem NoCases() =>
        new(
            908,
            "There is no case file in this folder.",
            "No hay ningún archivo de caso en esta carpeta.",
            "A case file's name ends in '.json'.",
            "El nombre de un archivo de caso termina en '.json'."
        );

    public static Problem NotATrace() =>
        new(
            909,
            "This is not a trace: it has no \"format\" that starts with 'masonry-trace'.",
            "Esto no es una traza: no tiene un \"format\" que empiece con 'masonry-trace'.",
            WriteTrace
        );

    public static Problem NewerTrace(string found, string known) =>
        new(
            910,
            $"This trace's format is {Quote(found)}, and this version reads '{known}'.",
            $"El formato de esta traza es {Quote(found)}, y esta versión lee '{known}'.",
            "It may come from a newer version of the program. Verify it with that one.",
            "Puede venir de una versión más nueva del programa. Compruébela con esa."
        );

    public static Problem DamagedTrace(string member) =>
        new(
            911,
            $"In this trace, {Quote(member)} is missing or has the wrong form.",
            $"En esta traza, {Quote(member)} falta o no tiene la forma debida.",
            AskAgain
        );

    public static Problem TruncatedTrace() =>
        new(912, "This trace is empty or was cut short.", "Esta traza está vacía o truncada.", AskAgain);

    public static Problem BrokenTrace() => new(913, "This trace is not valid JSON.", "Esta traza no es JSON válido.", AskAgain);

    public static Problem RulesNeedJson() =>
        new(
            609,
            "--with-rules is for a trace in JSON, and this output is not one.",
            "--with-rules es para una traza en JSON, y esta salida no lo es.",
            "Add -o trace.json, or leave --with-rules out.",
            "Añada -o traza.json, o quite --with-rules."
        );

    public static Problem CarriedRulesDiffer(string file) =>
        new(
            915,
            $"The text that this trace carries for {Quote(file)} does not have the hash beside it.",
            $"El texto que esta traza lleva para {Quote(file)} no tiene la huella que figura a su lado.",
            "The trace was edited or damaged. Ask for the original.",
            "La traza se editó o se dañó. Pida la original."
        );

    public static Problem InconsistentFingerprint() =>
        new(
            914,
            "This trace's fingerprint is not that of the files that it lists.",
            "La huella de esta traza no es la de los archivos que enumera.",
            AskAgain
        );
}
