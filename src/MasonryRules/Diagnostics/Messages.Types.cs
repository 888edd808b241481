using MasonryRules.Checking;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 300: dimensions, kinds of value, and match.
internal static partial class Messages
{
    public const string ReduceList = "Get one number from the list with sum, min or max, or work on each item with map.";

    public const string CheckNames =
        "No change of unit turns one into the other. Check each name and unit here against the code's text.";

    public static Problem Clash(string what, Bound first, Bound second, string? fix) =>
        new(301, $"{what}{(Measured(first), Measured(second)) switch { ({ } a, { } b) => $": {a}, and {b}", _ => "" }}.", fix);

    public static string Adds(RuleType left, RuleType right) => $"This adds {right.Description} to {left.Description}";

    public static string Subtracts(RuleType left, RuleType right) =>
        $"This subtracts {right.Description} from {left.Description}";

    public static string Compares(RuleType left, RuleType right) => $"This compares {left.Description} with {right.Description}";

    public static string Branches(RuleType one, RuleType other) =>
        $"One branch gives {one.Description} and another {other.Description}";

    public static string Mixes(RuleType one, RuleType other) => $"This list mixes {one.Description} with {other.Description}";

    public static string Drifts(RuleType start, RuleType next) =>
        $"This starts from {start.Description}, but each round gives {next.Description}";

    public static Problem NotAsDeclared(string name, RuleType declared, RuleType found, string? fix) =>
        new(302, $"{Quote(name)} should be {WithUnit(declared)}, but this is {WithUnit(found)}.", fix);

    public static Problem FractionalResult(string name, string unit, string fix) =>
        new(
            303,
            $"'{name}' comes out in {unit}, which measures nothing.",
            $"{fix} If that unit is meant, state it: 'let {name} : {unit} = ...'."
        );

    public static Problem NotACondition(RuleType found) =>
        new(304, $"A condition is needed here, but this is {found.Description}.", "Compare it with something, as in 'N <= N_R'.");

    public static Problem WrongKind(string wanted, RuleType found, string? fix) =>
        new(305, $"This should be {wanted}, but it is {found.Description}.", fix);

    public static Problem MustBePlain(string role, Unit found) =>
        new(
            306,
            $"{role} must be a plain number, but this is {found.Description}.",
            $"Divide it by the unit that the formula assumes, as in x / 1<{found.Text}>."
        );

    public static Problem NotAnAngle(string function, RuleType found) =>
        new(
            307,
            $"{function} takes an angle, but this is {found.Description}.",
            "Write 30<deg>, or x * 1<rad> for a number in radians."
        );

    public static Problem NeedsStep(string function, Unit unit) =>
        new(
            308,
            $"{function} needs a step for a value with a unit, or the result would depend on the unit.",
            $"Say what to round to, as in {function}(x, 1<{unit.Text}>)."
        );

    public static Problem VariableExponent(Unit unit) =>
        new(
            309,
            $"The power of {unit.Description} must be a fixed number or fraction, or the result's unit cannot be known.",
            $"Write the number, or make the base a plain number: (x / 1<{unit.Text}>)^n."
        );

    public static Problem WildUnit() => new(310, "The powers of this unit are too large to work with.", "Check the exponents.");

    public static Problem NumberTooLarge(string digits) =>
        new(311, $"{Quote(digits)} is too large a number.", "Check its exponent.");

    public static Problem CannotCompare(RuleType type) =>
        new(
            312,
            $"This comparison cannot be made on {type.Description}.",
            type is ListType ? "Test each item with all or any, or compare the list's max, min or sum."
                : type is RecordType ? "Compare one of its fields."
                : "Use '=' or '<>'."
        );

    public static Problem UntypedEmptyList() =>
        new(
            313,
            "Nothing here says what this empty list would hold.",
            "State the step's type, as in 'let loads : kN list = []'."
        );

    public static Problem CannotMatch(RuleType type) =>
        new(
            314,
            $"match works on a choice, but this is {type.Description}.",
            "For ranges of a number use if, or a table with a band key."
        );

    public static Problem Uncovered(IReadOnlyList<string> cases) =>
        new(315, $"This match does not say what happens for {Listed(cases)}.", $"Add '| {cases[0]} -> ...'.");

    public static Problem RepeatedArm(string choice) =>
        new(316, $"'{choice}' is already covered above, so this is never reached.", "Remove one of the two.");

    /// <summary>An error that a call's arguments cause inside a function keeps its own code, and is shown at the call.</summary>
    public static Problem InFunction(string name, Diagnostic inner) =>
        inner.Message.StartsWith("These arguments", StringComparison.Ordinal)
            ? inner.Problem
            : inner.Problem with
            {
                Message = $"These arguments do not suit '{name}', at {inner.Span?.Place}. {inner.Message}",
            };

    public static string GiveUnit(string digits, string unit) => $"Give {digits} its unit, as in {digits}<{unit}>.";

    public static string MissingFactor(string part, string operation, string factor) =>
        $"The two would agree if {Quote(part)} were {operation} by {factor}. Check it against the code's text.";

    public static string MakeHomogeneous(string form) => $"If the code's formula takes a figure in a given unit, say so: {form}.";

    public static string PickField(IReadOnlyCollection<string> fields) =>
        $"Pick one of its values with a point, as in .{fields.First()}; it has {Listed(fields)}.";

    public static string CompareFields(IEnumerable<string> have, IEnumerable<string> want) =>
        $"One has {Listed(have)}, the other {Listed(want)}. Make their fields and units agree, or declare a record type with defaults and state it on the step.";

    private static string WithUnit(RuleType type) =>
        type is NumberType { Unit: { IsNone: false, Dimension.Name: not null } unit }
            ? $"{type.Description} ({unit.Text})"
            : type.Description;

    private static string? Measured(Bound part) =>
        part.Type is not NumberType { Unit: var unit }
            ? null
            : $"{Quote(Printer.Rule(part.Syntax))} {(unit.IsNone ? "has no unit" : $"is in {unit.Text}")}";
}
