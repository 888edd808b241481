using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

// 900: naming a step, claims, and stored traces.
internal static partial class Messages
{
    public static Phrase TraceFile => Say("error.auditing.trace-file");

    private static Phrase WriteTrace =>
        Say("error.auditing.write-trace");

    private static Phrase AskAgain =>
        Say("error.auditing.ask-again");

    public static Problem UnknownStep(string name, string provision, IEnumerable<string> paths, IEnumerable<string> own) =>
        new(
            901,
            Say("error.auditing.unknown-step", ("name", Quote(name)), ("provision", provision)),
            Sentences(
                DidYouMean(Spelling.Nearest(name, paths)),
                Say("error.auditing.unknown-step.fix.steps-are-one", ("own", Listed(own)))
            )
        );

    public static Problem AmbiguousStep(string name, IEnumerable<string> paths) =>
        new(
            902,
            Say("error.auditing.ambiguous-step", ("name", Quote(name))),
            Say("error.auditing.ambiguous-step.fix", ("paths", Either(paths)))
        );

    public static Problem InputNotStep(string name) =>
        new(
            903,
            Say("error.auditing.input-not-step", ("name", Quote(name))),
            Say("error.auditing.input-not-step.fix")
        );

    public static Problem NoClaims() =>
        new(
            904,
            Say("error.auditing.no-claims"),
            Say("error.auditing.no-claims.fix")
        );

    public static Problem NotOneFigure(string name, string example) =>
        new(
            905,
            Say("error.auditing.not-one-figure", ("name", Quote(name))),
            Say("error.auditing.not-one-figure.fix", ("example", example))
        );

    public static Problem BadVerdict(string word) =>
        new(
            906,
            Say("error.auditing.bad-verdict", ("word", Quote(word))),
            Say("error.auditing.bad-verdict.fix")
        );

    public static Problem BadTolerance(string text) =>
        new(
            907,
            Say("error.auditing.bad-tolerance", ("text", Quote(text))),
            Say("error.auditing.bad-tolerance.fix")
        );

    public static Problem NoCases() =>
        new(
            908,
            Say("error.auditing.no-cases"),
            Say("error.auditing.no-cases.fix")
        );

    public static Problem NotATrace() =>
        new(
            909,
            Say("error.auditing.not-a-trace"),
            WriteTrace
        );

    public static Problem NewerTrace(string found, string known) =>
        new(
            910,
            Say("error.auditing.newer-trace", ("found", Quote(found)), ("known", known)),
            Say("error.auditing.newer-trace.fix")
        );

    public static Problem DamagedTrace(string member) =>
        new(
            911,
            Say("error.auditing.damaged-trace", ("member", Quote(member))),
            AskAgain
        );

    public static Problem TruncatedTrace() =>
        new(912, Say("error.auditing.truncated-trace"), AskAgain);

    public static Problem BrokenTrace() => new(913, Say("error.auditing.broken-trace"), AskAgain);

    public static Problem RulesNeedJson() =>
        new(
            609,
            Say("error.auditing.rules-need-json"),
            Say("error.auditing.rules-need-json.fix")
        );

    public static Problem CarriedRulesDiffer(string file) =>
        new(
            915,
            Say("error.auditing.carried-rules-differ", ("file", Quote(file))),
            Say("error.auditing.carried-rules-differ.fix")
        );

    public static Problem InconsistentFingerprint() =>
        new(
            914,
            Say("error.auditing.inconsistent-fingerprint"),
            AskAgain
        );
}
