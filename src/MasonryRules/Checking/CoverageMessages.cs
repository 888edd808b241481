using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in an edition's clauses, its country, and the conditions that it leaves to the engineer.</summary>
internal static class CoverageMessages
{
    public static Problem UnknownRule(string name, string? meant) =>
        new(
            283,
            Say("error.coverage.unknown-rule", ("name", Quote(name))),
            Sentences(DidYouMean(meant), Say("error.coverage.unknown-rule.fix"))
        );

    public static Problem UnknownStep(string name, string provision, IReadOnlyList<string> steps) =>
        new(
            283,
            Say("error.coverage.unknown-step", ("provision", provision), ("name", Quote(name))),
            Suggest(name, steps, Say("error.coverage.unknown-step.fix", ("names", Listed(steps))))
        );

    public static Problem ClauseTwice(string number, string place) =>
        new(
            284,
            Say("error.coverage.clause-twice", ("number", Quote(number)), ("place", place)),
            Say("error.coverage.clause-twice.fix")
        );

    public static Problem CountryTwice(string place) =>
        new(285, Say("error.coverage.country-twice", ("place", place)), Say("error.coverage.country-twice.fix"));

    public static Problem ConditionOutsideProvision() =>
        new(286, Say("error.coverage.condition-outside-provision"), Say("error.names.condition-outside-provision.fix"));
}
