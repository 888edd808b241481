using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Sweeping;

/// <summary>Errors in the inputs to vary and the values to show.</summary>
internal static class SweepMessages
{
    public static Problem NotAnInputToVary(string name, IEnumerable<string> inputs) =>
        new(
            550,
            Say("error.varying.not-an-input-to-vary", ("name", Quote(name))),
            Suggest(name, inputs, Say("error.varying.not-an-input-to-vary.fix.inputs-are", ("inputs", Listed(inputs))))
        );

    public static Problem BadVariation(string option) =>
        new(
            551,
            Say("error.varying.bad-variation", ("option", Quote(option))),
            Say("error.varying.bad-variation.fix")
        );

    public static Problem WholeVaried(string path) =>
        new(
            552,
            Say("error.varying.whole-varied", ("path", path)),
            Say("error.varying.whole-varied.fix")
        );

    public static Problem BadRange(string path) =>
        new(
            553,
            Say("error.varying.bad-range", ("path", path)),
            Say("error.varying.bad-range.fix")
        );

    public static Problem TooManyVaried(int most) =>
        new(
            554,
            Say("error.varying.too-many-varied", ("most", most)),
            Say("error.varying.too-many-varied.fix")
        );

    public static Problem NothingToShow(string name, IEnumerable<string> names) =>
        new(
            555,
            Say("error.varying.nothing-to-show", ("name", Quote(name))),
            Suggest(name, names, Say("error.varying.nothing-to-show.fix.can-show", ("names", Listed(names))))
        );

    public static Problem TooManyCases(int most) =>
        new(
            824,
            Say("error.varying.too-many-cases", ("most", Thousands(most))),
            Say(
                "error.varying.too-many-cases.fix",
                ("sweptCases", Thousands(Limits.SweptCases)),
                ("variedCases", Thousands(Limits.VariedCases))
            )
        );
}
