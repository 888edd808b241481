using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Auditing;

/// <summary>Errors in the figures to be marked.</summary>
internal static class AuditMessages
{
    public static Phrase WriteTrace => Say("error.auditing.write-trace");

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

    public static Problem TooManyClaims() =>
        new(
            810,
            Say("error.limits.too-many-claims", ("claims", Thousands(Limits.Claims))),
            Say("error.limits.too-many-claims.fix")
        );

    public static Problem TooMuchMarking() =>
        new(
            811,
            Say("error.limits.too-much-marking", ("solvingSteps", Thousands(Limits.SolvingSteps))),
            Say("error.limits.too-much-marking.fix")
        );
}
