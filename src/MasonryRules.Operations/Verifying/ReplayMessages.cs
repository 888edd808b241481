using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Auditing;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Verifying;

/// <summary>Errors in a stored trace.</summary>
internal static class ReplayMessages
{
    public static Phrase TraceFile => Say("error.auditing.trace-file");

    public static Problem NotATrace() =>
        new(
            909,
            Say("error.auditing.not-a-trace"),
            AuditMessages.WriteTrace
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
            InputMessages.AskAgain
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
            InputMessages.AskAgain
        );
}
