using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

// 800: limits.
internal static partial class Messages
{
    public static Problem FileTooLarge(Phrase kind, int bytes) =>
        new(
            801,
            Say("error.limits.file-too-large", ("bytes", bytes / (1024 * 1024)), ("kind", kind)),
            Say("error.limits.file-too-large.fix")
        );

    public static Problem NestedTooDeep() =>
        new(
            802,
            Say("error.limits.nested-too-deep", ("nesting", Limits.Nesting)),
            Say("error.limits.nested-too-deep.fix")
        );

    public static Problem TooManyOperators() =>
        new(
            803,
            Say("error.limits.too-many-operators", ("operators", Thousands(Limits.Operators))),
            Say("error.limits.too-many-operators.fix")
        );

    public static Problem ListTooLong() =>
        new(
            804,
            Say("error.limits.list-too-long", ("listItems", Thousands(Limits.ListItems))),
            Say("error.limits.list-too-long.fix")
        );

    public static Problem TooManySteps() =>
        new(
            805,
            Say("error.limits.too-many-steps", ("evaluationSteps", Thousands(Limits.EvaluationSteps))),
            Say("error.limits.too-many-steps.fix")
        );

    public static Problem TooMuchChecking() =>
        new(
            806,
            Say("error.limits.too-much-checking", ("checkingSteps", Thousands(Limits.CheckingSteps))),
            Say("error.limits.too-much-checking.fix")
        );

    public static Problem WordTooLong() =>
        new(
            807,
            Say("error.limits.word-too-long", ("wordLength", Limits.WordLength)),
            Say("error.limits.word-too-long.fix")
        );

    public static Problem TooManyErrors() =>
        new(
            808,
            Say("error.limits.too-many-errors", ("errors", Thousands(Limits.Errors))),
            Say("error.limits.too-many-errors.fix")
        );

    public static Problem TooMuchSolving() =>
        new(
            809,
            Say("error.limits.too-much-solving", ("solvingSteps", Thousands(Limits.SolvingSteps))),
            Say("error.limits.too-much-solving.fix")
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
