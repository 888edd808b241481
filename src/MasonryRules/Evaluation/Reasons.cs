using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Syntax.Printer;

namespace MasonryRules.Evaluation;

/// <summary>The catalogue of reasons why a step has no value, or an input is refused.</summary>
internal static class Reasons
{
    private const int MostListed = 30;

    public static readonly NoValue DivisionByZero = Because("division by zero", "división por cero");
    public static readonly NoValue NegativeRoot = Because("the root of a negative number", "raíz de un número negativo");
    public static readonly NoValue BadLogarithm = Because(
        "the logarithm of zero or less",
        "logaritmo de cero o de un número negativo"
    );
    public static readonly NoValue RightAngle = Because("the tangent of a right angle", "tangente de un ángulo recto");
    public static readonly NoValue BeyondOne = Because(
        "no angle has a sine or cosine beyond 1",
        "ningún ángulo tiene un seno o coseno mayor que 1"
    );
    public static readonly NoValue TooLarge = Because("the number is too large", "el número es demasiado grande");
    public static readonly NoValue BadStep = Because(
        "the step to round to must be above zero",
        "el paso de redondeo debe ser mayor que cero"
    );
    public static readonly NoValue CrossedLimits = Because(
        "the lower limit is above the upper one",
        "el límite inferior supera al superior"
    );
    public static readonly NoValue EmptyList = Because("the list is empty", "la lista está vacía");
    public static readonly NoValue NotACount = Because(
        "a whole number, zero or more, is needed",
        "se necesita un número entero, cero o mayor"
    );
    public static readonly NoValue NotWhole = Because("a whole number is needed", "se necesita un número entero");
    public static readonly NoValue PastLimit = Because("a limit of the program was passed", "se superó un límite del programa");

    public static readonly NoValue BadPoints = Because(
        "interpolation needs two lists of one length, the first in order",
        "la interpolación necesita dos listas de igual longitud, la primera ordenada"
    );

    public static readonly NoValue OutsidePoints = Because(
        "the value lies outside the points to interpolate between",
        "el valor queda fuera de los puntos entre los que se interpola"
    );

    public static readonly NoValue Diverges = Because("the iteration grows without bound", "la iteración crece sin límite");

    public static readonly NoValue NoConvergence = Because(
        $"the iteration does not converge within its limit of {Limits.Iterations} rounds",
        $"la iteración no converge dentro de su límite de {Limits.Iterations} pasadas"
    );

    public static readonly NoValue NoSignChange = Because(
        "no root: the formula has the same sign at both ends of the range",
        "no hay raíz: la fórmula tiene el mismo signo en los dos extremos del intervalo"
    );

    public static readonly NoValue Jump = Because(
        "no root: the formula jumps across zero without passing through it",
        "no hay raíz: la fórmula salta de signo sin pasar por cero"
    );

    public static readonly NoValue NotApplicable = new(new("it does not apply", "no se aplica"), Absence.NotApplicable);

    /// <summary>What a formula gets from reading something that has no value.</summary>
    public static NoValue Needs(string name, NoValue lack) =>
        lack.Kind == Absence.NotApplicable
            ? Because($"it needs {name}, which does not apply", $"necesita {name}, que no se aplica")
            : new(new($"it needs {name}, which has no value", $"necesita {name}, que no tiene valor"), Absence.Blocked);

    public static NoValue NoSuchItem(string position, int count) =>
        Because(
            $"there is no item {position} in a list of {count}",
            $"no hay un elemento {Language.Spanish.Number(position)} en una lista de {count}"
        );

    public static NoValue EmptyCell(string table) =>
        Because($"table {table} has an empty cell there", $"la tabla {table} tiene allí una celda vacía");

    public static NoValue OutsideRange(Expr key, string table, Expr low, Expr high) =>
        Because(
            $"{Both(key)} is outside table {table}, which runs from {Both(low)} to {Both(high)}",
            $"{Both(key)} queda fuera de la tabla {table}, que va de {Both(low)} a {Both(high)}"
        );

    public static NoValue NotListed(Expr key, string table, IEnumerable<Expr> cells)
    {
        var all = cells.Select(Both).Distinct().ToList();
        List<Phrase> listed = all.Count > MostListed ? [.. all[..MostListed], Phrase.Same("...")] : all;
        return Because(
            $"{Both(key)} is not in table {table}, which has {string.Join("; ", listed.Select(cell => cell.English))}",
            $"{Both(key)} no está en la tabla {table}, que tiene {string.Join("; ", listed.Select(cell => cell.Spanish))}"
        );
    }

    public static Phrase Breaks(Expr given, Expr condition, Expr? values) =>
        Phrase.Say(
            $"{Both(given)} does not meet the condition {With(condition, values)}",
            $"{Both(given)} no cumple la condición {With(condition, values)}"
        );

    public static Phrase NoItems(string name) => new($"{name} needs at least one item", $"{name} necesita al menos un elemento");

    public static Phrase About(string subject, NoValue lack) => About(new NameExpr(subject), lack);

    public static Phrase About(Expr subject, NoValue lack) =>
        Phrase.Say($"{Both(subject)}: {lack.Reason}", $"{Both(subject)}: {lack.Reason}");

    public static NoValue Refused(string provision, Phrase reason) =>
        Because($"{provision} refuses its input: {reason.English}", $"{provision} rechaza su dato: {reason.Spanish}");

    public static Phrase Unmet(string name, Expr condition, Expr? values) =>
        Phrase.Say(
            $"the requirement {name} is not met: {With(condition, values)}",
            $"no se cumple el requisito {name}: {With(condition, values)}"
        );

    /// <summary>A value under its name, as a reason quotes it.</summary>
    public static Expr Named(string name, Expr value) => new CompareExpr([new NameExpr(name), value], ["="]);

    private static Phrase With(Expr condition, Expr? values) =>
        values is null
            ? Both(condition)
            : Phrase.Say($"{Both(condition)} ({Both(values)})", $"{Both(condition)} ({Both(values)})");

    private static NoValue Because(InEnglish english, InSpanish spanish) => new(Phrase.Say(english, spanish));
}
