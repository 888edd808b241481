using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Units;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in the names that rules declare and use.</summary>
internal static class NameMessages
{
    public static Phrase Choices(string name, IEnumerable<string> cases) =>
        Suggest(name, cases, Say("error.inputs.choices", ("cases", Listed(cases))));

    public static Phrase ThisEdition => Say("error.names.this-edition");

    public static Phrase ThisRecord => Say("error.names.this-record");

    public static Problem UnknownName(string name, string? nearest, bool inFunction)
    {
        var otherwise = inFunction
            ? Say("error.names.unknown-name.fix.in-function")
            : Say("error.names.unknown-name.fix.define-with-input", ("name", name));
        var isUnit = name.Length > 1 && NamedUnit.Find(name) is not null;
        return new(
            UnknownNameCodes.Value,
            Say("error.names.unknown-name", ("name", name)),
            isUnit ? Say("error.names.unknown-name.fix.unit", ("name", name)) : DidYouMean(nearest) ?? otherwise
        );
    }

    public static Problem Duplicate(string name, string place) =>
        new(
            202,
            Say("error.names.duplicate", ("name", Quote(name)), ("place", place)),
            Say("error.names.duplicate.fix")
        );

    public static Problem Hides(string name, string place) =>
        new(
            203,
            Say("error.names.hides", ("name", name), ("place", place)),
            Say("error.names.hides.fix")
        );

    public static Problem Loop(IReadOnlyList<string> names)
    {
        var loop = $"{string.Join(" -> ", names.Count > MostListed ? [.. names.Take(MostListed), "..."] : names)} -> {names[0]}";
        return new(
            204,
            Say("error.names.loop", ("names", names[0]), ("loop", loop)),
            Say("error.names.loop.fix")
        );
    }

    public static Problem UnknownUnit(string text, IReadOnlyList<string> types)
    {
        var units = NamedUnit.All.Select(unit => unit.Name).ToList();

        // A unit that is only spelt alike would run, at another size: psi is 144 times psf.
        var nearest = UnitSpellings.Read(text) is { MayBeUsTon: false } same ? same.Text : Spelling.Nearest(text, types);
        var known = Say("error.names.unknown-unit.units-are-joined", ("units", string.Join(' ', units)));
        var others = types.Count == 0 ? null : Say("error.names.unknown-unit.types-are", ("types", Listed(types)));
        return new(
            UnknownNameCodes.UnitOrType,
            types.Count == 0
                ? Say("error.names.unknown-unit.unit", ("text", Quote(text)))
                : Say("error.names.unknown-unit.unit-or-type", ("text", Quote(text))),
            DidYouMean(nearest) ?? Sentences(known, others)
        );
    }

    public static Problem UnknownChoice(string name, string type, IReadOnlyList<string> cases) =>
        new(206, Say("error.names.unknown-choice", ("name", Quote(name)), ("type", type)), Choices(name, cases));

    public static Problem AmbiguousChoice(string name, IReadOnlyList<string> types)
    {
        var forms = Either(types.Select(type => $"{type}.{name}"));
        return new(
            207,
            Say("error.names.ambiguous-choice", ("name", name), ("types", Listed(types))),
            Say("error.names.ambiguous-choice.fix", ("forms", forms))
        );
    }

    public static Phrase QualifyChoice(string type, string name) =>
        Say("error.names.qualify-choice", ("name", name), ("type", type));

    public static Problem UnknownField(string name, string? owner, IEnumerable<string> fields) =>
        new(
            UnknownNameCodes.Field,
            owner is null
                ? Say("error.names.unknown-field.of-unnamed", ("name", name))
                : Say("error.names.unknown-field.of-named", ("owner", owner), ("name", name)),
            Suggest(name, fields, Say("error.names.unknown-field.fix", ("fields", Listed(fields))))
        );

    public static Problem StepInInput(string name) =>
        new(
            220,
            Say("error.names.step-in-input", ("name", name)),
            Say("error.names.step-in-input.fix")
        );

    public static Problem NoCodeLine() =>
        new(
            223,
            Say("error.names.no-code-line"),
            Say("error.names.no-code-line.fix")
        );

    public static Problem SecondCodeLine(string place) =>
        new(
            224,
            Say("error.names.second-code-line", ("place", place)),
            Say("error.names.second-code-line.fix")
        );

    public static Problem UnknownVerdict(string word) =>
        new(
            225,
            Say("error.names.unknown-verdict", ("word", Quote(word))),
            Say("error.names.unknown-verdict.fix")
        );

    public static Problem NotAFigure() =>
        new(
            226,
            Say("error.names.not-a-figure"),
            Say("error.names.not-a-figure.fix")
        );

    public static Problem SharedInputNeeds(string name, string provision, string other) =>
        new(
            227,
            Say("error.names.shared-input-needs", ("provision", provision), ("name", name), ("other", other)),
            Say("error.names.shared-input-needs.fix", ("other", other), ("provision", provision), ("name", name))
        );

    public static Problem ConditionOutsideProvision() =>
        new(
            229,
            Say("error.names.condition-outside-provision"),
            Say("error.names.condition-outside-provision.fix")
        );

    public static Problem CaveatForNothing(string name, IEnumerable<string> names) =>
        new(
            239,
            Say("error.names.caveat-for-nothing", ("name", Quote(name))),
            Suggest(name, names, Say("error.names.caveat-for-nothing.fix"))
        );

    public static Problem SecondUnknown(string first) =>
        new(
            232,
            Say("error.names.second-unknown", ("first", first)),
            Say("error.names.second-unknown.fix")
        );

    public static Problem SharedWithItself(string name, string provision) =>
        new(
            233,
            Say("error.names.shared-with-itself", ("provision", provision), ("name", name)),
            Say("error.names.shared-with-itself.fix", ("name", name))
        );
}
