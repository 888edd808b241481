using MasonryRules.Checking;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 300: dimensions, kinds of value, and match.
internal static partial class Messages
{
    public static Phrase ReduceList =>
        new(
            "Get one number from the list with sum, min or max, or work on each item with map.",
            "Obtenga un número de la lista con sum, min o max, o trate cada elemento con map."
        );

    public static Phrase CheckNames =>
        new(
            "No change of unit turns one into the other. Check each name and unit here against the code's text.",
            "Ningún cambio de unidad convierte lo uno en lo otro. Compare cada nombre y unidad con el texto de la norma."
        );

    public static Problem Clash(Phrase what, Bound first, Bound second, Phrase? fix)
    {
        var units = (Measured(first), Measured(second)) is ({ } a, { } b) ? Say($": {a}, and {b}", $": {a}, y {b}") : null;
        return new(301, $"{what}{units}.", $"{what}{units}.", fix);
    }

    public static Phrase Adds(RuleType left, RuleType right) =>
        Say($"This adds {right.Description} to {left.Description}", $"Esto suma {right.Description} a {left.Description}");

    public static Phrase Subtracts(RuleType left, RuleType right) =>
        Say(
            $"This subtracts {right.Description} from {left.Description}",
            $"Esto resta {right.Description} de {left.Description}"
        );

    public static Phrase Compares(RuleType left, RuleType right) =>
        Say(
            $"This compares {left.Description} with {right.Description}",
            $"Esto compara {left.Description} con {right.Description}"
        );

    public static Phrase Branches(RuleType one, RuleType other) =>
        Say(
            $"One branch gives {one.Description} and another {other.Description}",
            $"Una rama da {one.Description} y otra {other.Description}"
        );

    public static Phrase Mixes(RuleType one, RuleType other) =>
        Say(
            $"This list mixes {one.Description} with {other.Description}",
            $"Esta lista mezcla {one.Description} con {other.Description}"
        );

    public static Phrase Drifts(RuleType start, RuleType next) =>
        Say(
            $"This starts from {start.Description}, but each round gives {next.Description}",
            $"Esto parte de {start.Description}, pero cada pasada da {next.Description}"
        );

    public static Problem NotAsDeclared(string name, RuleType declared, RuleType found, Phrase? fix) =>
        new(
            302,
            $"{Quote(name)} should be {WithUnit(declared)}, but this is {WithUnit(found)}.",
            $"{Quote(name)} debe ser {WithUnit(declared)}, pero esto es {WithUnit(found)}.",
            fix
        );

    public static Problem FractionalResult(string name, string unit, Phrase fix) =>
        new(
            303,
            $"'{name}' comes out in {unit}, which measures nothing.",
            $"'{name}' resulta en {unit}, que no mide nada.",
            $"{fix} If that unit is meant, state it: 'let {name} : {unit} = ...'.",
            $"{fix} Si esa unidad es la buscada, declárela: 'let {name} : {unit} = ...'."
        );

    public static Problem NotACondition(RuleType found) =>
        new(
            304,
            $"A condition is needed here, but this is {found.Description}.",
            $"Aquí hace falta una condición, pero esto es {found.Description}.",
            "Compare it with something, as in 'N <= N_R'.",
            "Compárelo con algo, como en 'N <= N_R'."
        );

    public static Problem NotNumeric(RuleType found, Phrase? fix) => WrongKind(new("a number", "un número"), found, fix);

    public static Problem NotAList(RuleType found) =>
        WrongKind(new("a list", "una lista"), found, new("A list is written [a; b; c].", "Una lista se escribe [a; b; c]."));

    public static Problem NotNumbers(RuleType found) =>
        WrongKind(
            new("a list of numbers", "una lista de números"),
            found,
            new("Use map to get a number from each item.", "Use map para obtener un número de cada elemento.")
        );

    public static Problem NotARecord(string field, RuleType found) =>
        WrongKind(Say($"a record with a field '{field}'", $"un registro con un campo '{field}'"), found, null);

    public static Problem MustBePlain(Phrase role, Unit found) =>
        new(
            306,
            $"{role} must be a plain number, but this is {found.Description}.",
            $"{role} debe ser un número sin unidad, pero esto es {found.Description}.",
            $"Divide it by the unit that the formula assumes, as in x / 1<{found.Text}>.",
            $"Divídalo por la unidad que supone la fórmula, como en x / 1<{found.Text}>."
        );

    public static Problem NotAnAngle(string function, RuleType found) =>
        new(
            307,
            $"{function} takes an angle, but this is {found.Description}.",
            $"{function} admite un ángulo, pero esto es {found.Description}.",
            "Write 30<deg>, or x * 1<rad> for a number in radians.",
            "Escriba 30<deg>, o x * 1<rad> para un número en radianes."
        );

    public static Problem NeedsStep(string function, Unit unit) =>
        new(
            308,
            $"{function} needs a step for a value with a unit, or the result would depend on the unit.",
            $"{function} necesita un paso para un valor con unidad, o el resultado dependería de la unidad.",
            $"Say what to round to, as in {function}(x, 1<{unit.Text}>).",
            $"Indique a qué redondear, como en {function}(x, 1<{unit.Text}>)."
        );

    public static Problem VariableExponent(Unit unit) =>
        new(
            309,
            $"The power of {unit.Description} must be a fixed number or fraction, or the result's unit cannot be known.",
            $"El exponente de {unit.Description} debe ser un número o una fracción fijos, o no se puede saber la unidad del resultado.",
            $"Write the number, or make the base a plain number: (x / 1<{unit.Text}>)^n.",
            $"Escriba el número, o deje la base sin unidad: (x / 1<{unit.Text}>)^n."
        );

    public static Problem WildUnit() =>
        new(
            310,
            "The powers of this unit are too large to work with.",
            "Los exponentes de esta unidad son demasiado grandes.",
            "Check the exponents.",
            "Revise los exponentes."
        );

    public static Problem NumberTooLarge(string digits) =>
        new(
            311,
            $"{Quote(digits)} is too large a number.",
            $"{Quote(digits)} es un número demasiado grande.",
            "Check its exponent.",
            "Revise su exponente."
        );

    public static Problem CannotCompare(RuleType type) =>
        new(
            312,
            $"This comparison cannot be made on {type.Description}.",
            $"Esta comparación no se puede hacer con {type.Description}.",
            type is ListType
                    ? Say(
                        "Test each item with all or any, or compare the list's max, min or sum.",
                        "Examine cada elemento con all o any, o compare el max, min o sum de la lista."
                    )
                : type is RecordType ? Say("Compare one of its fields.", "Compare uno de sus campos.")
                : Say("Use '=' or '<>'.", "Use '=' o '<>'.")
        );

    public static Problem UntypedEmptyList() =>
        new(
            313,
            "Nothing here says what this empty list would hold.",
            "Aquí nada indica qué contendría esta lista vacía.",
            "State the step's type, as in 'let loads : kN list = []'.",
            "Declare el tipo del paso, como en 'let cargas : kN list = []'."
        );

    public static Problem CannotMatch(RuleType type) =>
        new(
            314,
            $"match works on a choice, but this is {type.Description}.",
            $"match trabaja con una opción, pero esto es {type.Description}.",
            "For ranges of a number use if, or a table with a band key.",
            "Para intervalos de un número use if, o una tabla con clave 'band'."
        );

    public static Problem Uncovered(IReadOnlyList<string> cases) =>
        new(
            315,
            $"This match does not say what happens for {Listed(cases)}.",
            $"Este match no dice qué ocurre con {Listed(cases)}.",
            $"Add '| {cases[0]} -> ...'.",
            $"Añada '| {cases[0]} -> ...'."
        );

    public static Problem RepeatedArm(string choice) =>
        new(
            316,
            $"'{choice}' is already covered above, so this is never reached.",
            $"'{choice}' ya se trata más arriba, así que aquí nunca se llega.",
            "Remove one of the two.",
            "Quite uno de los dos."
        );

    /// <summary>An error that a call's arguments cause inside a function keeps its own code, and is shown at the call.</summary>
    public static Problem InFunction(string name, Diagnostic inner) =>
        inner.Problem.IsAtCall
            ? inner.Problem
            : inner.Problem with
            {
                IsAtCall = true,
                Message = Say(
                    $"These arguments do not suit '{name}', at {inner.Span?.Place}. {inner.Problem.Message}",
                    $"Estos argumentos no sirven para '{name}', en {inner.Span?.Place}. {inner.Problem.Message}"
                ),
            };

    public static Phrase GiveUnit(string digits, string unit) =>
        Say($"Give {digits} its unit, as in {digits}<{unit}>.", $"Dé a {digits} su unidad, como en {digits}<{unit}>.");

    public static Phrase MissingFactor(string part, bool divides, Phrase factor) =>
        Say(
            $"The two would agree if {Quote(part)} were {(divides ? "divided" : "multiplied")} by {factor}. Check it against the code's text.",
            $"Ambos coincidirían si {Quote(part)} se {(divides ? "dividiera" : "multiplicara")} por {factor}. Compárelo con el texto de la norma."
        );

    public static Phrase MakeHomogeneous(string form) =>
        Say(
            $"If the code's formula takes a figure in a given unit, say so: {form}.",
            $"Si la fórmula de la norma toma una cifra en cierta unidad, indíquelo: {form}."
        );

    public static Phrase PickField(IReadOnlyCollection<string> fields) =>
        Say(
            $"Pick one of its values with a point, as in .{fields.First()}; it has {Listed(fields)}.",
            $"Elija uno de sus valores con un punto, como en .{fields.First()}; tiene {Listed(fields)}."
        );

    public static Phrase CompareFields(IEnumerable<string> have, IEnumerable<string> want) =>
        Say(
            $"One has {Listed(have)}, the other {Listed(want)}. Make their fields and units agree, or declare a record type with defaults and state it on the step.",
            $"Uno tiene {Listed(have)}; el otro, {Listed(want)}. Iguale sus campos y unidades, o declare un tipo de registro con valores por defecto e indíquelo en el paso."
        );

    private static Problem WrongKind(Phrase wanted, RuleType found, Phrase? fix) =>
        new(
            305,
            $"This should be {wanted}, but it is {found.Description}.",
            $"Esto debe ser {wanted}, pero es {found.Description}.",
            fix
        );

    private static Phrase WithUnit(RuleType type) =>
        type is NumberType { Unit: { IsNone: false, Dimension.Name: not null } unit }
            ? Say($"{type.Description} ({unit.Text})", $"{type.Description} ({unit.Text})")
            : type.Description;

    private static Phrase? Measured(Bound part) =>
        (part.Type, Quote(Printer.Rule(part.Syntax))) switch
        {
            (NumberType { Unit.IsNone: true }, var formula) => Say($"{formula} has no unit", $"{formula} no tiene unidad"),
            (NumberType { Unit: var unit }, var formula) => Say($"{formula} is in {unit.Text}", $"{formula} está en {unit.Text}"),
            _ => null,
        };
}
