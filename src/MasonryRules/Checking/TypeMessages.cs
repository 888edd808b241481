using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in dimensions, kinds of value and <c>match</c>.</summary>
internal static class TypeMessages
{
    public static Problem NotSolvable(string path, RuleType type) =>
        new(
            522,
            Say("error.inputs.not-solvable", ("path", path), ("type", type.Description)),
            type switch
            {
                ListType { Item: RecordType item } => NameOneNumber($"{path}[1].{item.Fields[0].Name}"),
                ListType => NameOneNumber($"{path}[1]"),
                RecordType record => NameOneNumber($"{path}.{record.Fields[0].Name}"),
                _ => Say("error.inputs.not-solvable.fix.run-case-once"),
            }
        );

    public static Phrase ReduceList =>
        Say("error.types.reduce-list");

    public static Phrase MassIsNoWeight => Say("error.types.mass-is-no-weight");

    public static Phrase CheckNames =>
        Say("error.types.check-names");

    public static Problem Clash(Phrase what, Bound first, Bound second, Phrase? fix)
    {
        var units = Measured(first) is { } a && Measured(second) is { } b
            ? Say("error.types.clash.units", ("a", a), ("b", b))
            : null;
        return new(301, Phrase.Compose($"{what}{units}."), fix);
    }

    public static Phrase Adds(RuleType left, RuleType right) =>
        Say("error.types.adds", ("right", right.Description), ("left", left.Description));

    public static Phrase Subtracts(RuleType left, RuleType right) =>
        Say("error.types.subtracts", ("right", right.Description), ("left", left.Description));

    public static Phrase Compares(RuleType left, RuleType right) =>
        Say("error.types.compares", ("left", left.Description), ("right", right.Description));

    public static Phrase Branches(RuleType one, RuleType other) =>
        Say("error.types.branches", ("one", one.Description), ("other", other.Description));

    public static Phrase Mixes(RuleType one, RuleType other) =>
        Say("error.types.mixes", ("one", one.Description), ("other", other.Description));

    public static Phrase Drifts(RuleType start, RuleType next) =>
        Say("error.types.drifts", ("start", start.Description), ("next", next.Description));

    public static Problem NotAsDeclared(string name, RuleType declared, RuleType found, Phrase? fix) =>
        new(
            302,
            Say(
                "error.types.not-as-declared",
                ("name", Quote(name)),
                ("declared", WithUnit(declared)),
                ("found", WithUnit(found))
            ),
            fix
        );

    public static Problem FractionalResult(string name, string unit, Phrase fix) =>
        new(
            303,
            Say("error.types.fractional-result", ("name", name), ("unit", unit)),
            Say("error.types.fractional-result.fix", ("fix", fix), ("name", name), ("unit", unit))
        );

    public static Problem NotACondition(RuleType found) =>
        new(
            304,
            Say("error.types.not-a-condition", ("found", found.Description)),
            Say("error.types.not-a-condition.fix")
        );

    public static Problem NotNumeric(RuleType found, Phrase? fix) => WrongKind(Say("error.types.not-numeric"), found, fix);

    public static Problem NotAList(RuleType found) =>
        WrongKind(Say("error.types.not-a-list.wanted"), found, Say("error.types.not-a-list.fix"));

    public static Problem NotNumbers(RuleType found) =>
        WrongKind(
            Say("error.types.not-numbers.wanted"),
            found,
            Say("error.types.not-numbers.fix")
        );

    public static Problem NotARecord(string field, RuleType found) =>
        WrongKind(Say("error.types.not-a-record", ("field", field)), found, null);

    public static Problem MustBePlain(Phrase role, Unit found) =>
        new(
            306,
            Say("error.types.must-be-plain", ("role", role), ("found", found.Description)),
            Say("error.types.must-be-plain.fix", ("found", found.Text))
        );

    public static Problem NotAnAngle(string function, RuleType found) =>
        new(
            307,
            Say("error.types.not-an-angle", ("function", function), ("found", found.Description)),
            Say("error.types.not-an-angle.fix")
        );

    public static Problem NeedsStep(string function, Unit unit) =>
        new(
            308,
            Say("error.types.needs-step", ("function", function)),
            Say("error.types.needs-step.fix", ("function", function), ("unit", unit.Text))
        );

    public static Problem VariableExponent(Unit unit) =>
        new(
            309,
            Say("error.types.variable-exponent", ("unit", unit.Description)),
            Say("error.types.variable-exponent.fix", ("unit", unit.Text))
        );

    public static Problem WildUnit() =>
        new(
            310,
            Say("error.types.wild-unit"),
            Say("error.types.wild-unit.fix")
        );

    public static Problem NumberTooLarge(string digits) =>
        new(
            311,
            Say("error.types.number-too-large", ("digits", Quote(digits))),
            Say("error.types.number-too-large.fix")
        );

    public static Problem CannotCompare(RuleType type) =>
        new(
            312,
            Say("error.types.cannot-compare", ("type", type.Description)),
            type switch
            {
                ListType => Say("error.types.cannot-compare.fix.list"),
                RecordType => Say("error.types.cannot-compare.fix.record"),
                _ => Say("error.types.cannot-compare.fix.unordered"),
            }
        );

    public static Problem UntypedEmptyList() =>
        new(
            313,
            Say("error.types.untyped-empty-list"),
            Say("error.types.untyped-empty-list.fix")
        );

    public static Problem CannotMatch(RuleType type) =>
        new(
            314,
            Say("error.types.cannot-match", ("type", type.Description)),
            Say("error.types.cannot-match.fix")
        );

    public static Problem Uncovered(IReadOnlyList<string> cases) =>
        new(
            315,
            Say("error.types.uncovered", ("cases", Listed(cases))),
            Say("error.types.uncovered.fix", ("cases", cases[0]))
        );

    public static Problem RepeatedArm(string choice) =>
        new(
            316,
            Say("error.types.repeated-arm", ("choice", choice)),
            Say("error.types.repeated-arm.fix")
        );

    /// <summary>An error that a call's arguments cause inside a function keeps its own code, and is shown at the call.</summary>
    public static Problem InFunction(string name, Diagnostic inner) =>
        inner.Problem.IsAtCall
            ? inner.Problem
            : inner.Problem with
            {
                IsAtCall = true,
                Message = Say(
                    "error.types.in-function",
                    ("name", name),
                    ("place", inner.Span?.Place),
                    ("message", inner.Problem.Message)
                ),
            };

    public static Phrase GiveUnit(string digits, string unit) =>
        Say("error.types.give-unit", ("digits", digits), ("unit", unit));

    public static Phrase MissingFactor(string part, bool divides, Phrase factor) =>
        divides
            ? Say("error.types.missing-factor.divide", ("part", Quote(part)), ("factor", factor))
            : Say("error.types.missing-factor.multiply", ("part", Quote(part)), ("factor", factor));

    public static Phrase MakeHomogeneous(string form) =>
        Say("error.types.make-homogeneous", ("form", form));

    public static Phrase PickField(IReadOnlyCollection<string> fields) =>
        Say("error.types.pick-field", ("first", fields.First()), ("fields", Listed(fields)));

    public static Phrase CompareFields(IEnumerable<string> have, IEnumerable<string> want) =>
        Say("error.types.compare-fields", ("have", Listed(have)), ("want", Listed(want)));

    public static Phrase WithUnit(RuleType type) =>
        type is NumberType { Unit: { IsNone: false, Dimension.Name: not null } unit }
            ? Phrase.Compose($"{type.Description} ({unit.Text})")
            : type.Description;

    private static Phrase NameOneNumber(string path) =>
        Say("error.inputs.name-one-number", ("path", path));

    private static Problem WrongKind(Phrase wanted, RuleType found, Phrase? fix) =>
        new(
            305,
            Say("error.types.wrong-kind", ("wanted", wanted), ("found", found.Description)),
            fix
        );

    /// <summary>Says what unit a formula is in. Null when it is no number.</summary>
    private static Phrase? Measured(Bound part)
    {
        if (part.Type is not NumberType { Unit: var unit })
        {
            return null;
        }

        var formula = Quote(Printer.Rule(part.Syntax));
        return unit.IsNone
            ? Say("error.types.measured.has-no-unit", ("formula", formula))
            : Say("error.types.measured.in", ("formula", formula), ("unit", unit.Text));
    }
}
