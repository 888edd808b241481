namespace MasonryRules.Diagnostics;

// 800: limits.
internal static partial class Messages
{
    public static Problem FileTooLarge(Phrase kind, int bytes) =>
        new(
            801,
            $"This file is larger than {bytes / (1024 * 1024)} MB, the size limit for a {kind}.",
            $"Este archivo pasa de {bytes / (1024 * 1024)} MB, el límite de tamaño para {kind}.",
            "Split it, and check that it is the file you meant.",
            "Divídalo, y compruebe que es el archivo que quería."
        );

    public static Problem NestedTooDeep() =>
        new(
            802,
            $"This is nested more than {Limits.Nesting} deep, the nesting limit.",
            $"Esto tiene más de {Limits.Nesting} niveles, el límite de anidamiento.",
            "Split it into simpler parts.",
            "Divídalo en partes más simples."
        );

    public static Problem TooManyOperators() =>
        new(
            803,
            $"This formula has more than {Thousands(Limits.Operators)} operators, the limit for one expression.",
            $"Esta fórmula tiene más de {Thousands(Limits.Operators)} operadores, el límite para una expresión.",
            "Split it into several steps.",
            "Divídala en varios pasos."
        );

    public static Problem ListTooLong() =>
        new(
            804,
            $"This list has more than {Thousands(Limits.ListItems)} items, the limit for a list.",
            $"Esta lista tiene más de {Thousands(Limits.ListItems)} elementos, el límite para una lista.",
            "Split it into shorter ones.",
            "Divídala en otras más cortas."
        );

    public static Problem TooManySteps() =>
        new(
            805,
            $"The calculation takes more than {Thousands(Limits.EvaluationSteps)} steps, the limit for one evaluation.",
            $"El cálculo lleva más de {Thousands(Limits.EvaluationSteps)} pasos, el límite para una evaluación.",
            "Use shorter lists, or look for functions and iterations that repeat one another's work.",
            "Use listas más cortas, o busque funciones e iteraciones que repitan el trabajo unas de otras."
        );

    public static Problem TooMuchChecking() =>
        new(
            806,
            $"Checking this edition takes more than {Thousands(Limits.CheckingSteps)} steps, the limit for one edition.",
            $"Revisar esta edición lleva más de {Thousands(Limits.CheckingSteps)} pasos, el límite para una edición.",
            "Look for functions or records that use one another many times over.",
            "Busque funciones o registros que se usen muchas veces unos a otros."
        );

    public static Problem WordTooLong() =>
        new(
            807,
            $"This is longer than {Limits.WordLength} characters, the limit for a name or a number.",
            $"Esto tiene más de {Limits.WordLength} caracteres, el límite para un nombre o un número.",
            "Shorten it.",
            "Acórtelo."
        );

    public static Problem TooManyErrors() =>
        new(
            808,
            $"There are more than {Thousands(Limits.Errors)} errors, the limit for one run.",
            $"Hay más de {Thousands(Limits.Errors)} errores, el límite para una ejecución.",
            "Mend these, and check that this is the file you meant.",
            "Corrija estos, y compruebe que es el archivo que quería."
        );

    public static Problem TooMuchSolving() =>
        new(
            809,
            $"The search takes more than {Thousands(Limits.SolvingSteps)} steps, the limit for one solve.",
            $"La búsqueda lleva más de {Thousands(Limits.SolvingSteps)} pasos, el límite para una búsqueda.",
            "Narrow the range, or solve with a smaller provision.",
            "Reduzca el intervalo, o busque con una disposición más pequeña."
        );

    public static Problem TooManyClaims() =>
        new(
            810,
            $"There are more than {Thousands(Limits.Claims)} claims, the limit for one case.",
            $"Hay más de {Thousands(Limits.Claims)} cifras que corregir, el límite para un caso.",
            "Mark them in several files.",
            "Corríjalas en varios archivos."
        );

    public static Problem TooMuchMarking() =>
        new(
            811,
            $"Marking takes more than {Thousands(Limits.SolvingSteps)} steps, the limit for one audit.",
            $"La corrección lleva más de {Thousands(Limits.SolvingSteps)} pasos, el límite para una corrección.",
            "Mark fewer figures at a time.",
            "Corrija menos cifras cada vez."
        );
}
