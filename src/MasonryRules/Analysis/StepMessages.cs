using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Analysis;

/// <summary>Errors in naming a step of a derivation.</summary>
internal static class StepMessages
{
    public static Problem UnknownStep(string name, string provision, IEnumerable<string> paths, IEnumerable<string> own) =>
        new(
            901,
            Say("error.auditing.unknown-step", ("name", Quote(name)), ("provision", provision)),
            Sentences(
                DidYouMean(Spelling.Nearest(name, paths)),
                Say("error.auditing.unknown-step.fix", ("own", Listed(own)))
            )
        );

    public static Problem AmbiguousStep(string name, IEnumerable<string> paths) =>
        new(
            902,
            Say("error.auditing.ambiguous-step", ("name", Quote(name))),
            Say("error.auditing.ambiguous-step.fix", ("paths", Either(paths)))
        );

    public static Problem InputNotStep(string name) =>
        new(903, Say("error.auditing.input-not-step", ("name", Quote(name))), Say("error.auditing.input-not-step.fix"));
}
