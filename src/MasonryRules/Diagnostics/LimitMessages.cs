using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

/// <summary>Errors for work or files that pass one of the <see cref="Limits"/>.</summary>
internal static class LimitMessages
{
    public static Problem FileTooLarge(Phrase kind, int bytes) =>
        new(
            801,
            Say("error.limits.file-too-large", ("bytes", bytes / (1024 * 1024)), ("kind", kind)),
            Say("error.limits.file-too-large.fix")
        );

    public static Problem NestedTooDeep() =>
        new(802, Say("error.limits.nested-too-deep", ("nesting", Limits.Nesting)), Say("error.limits.nested-too-deep.fix"));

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
        new(807, Say("error.limits.word-too-long", ("wordLength", Limits.WordLength)), Say("error.limits.word-too-long.fix"));

    public static Problem TooManyErrors() =>
        new(
            808,
            Say("error.limits.too-many-errors", ("errors", Thousands(Limits.Errors))),
            Say("error.limits.too-many-errors.fix")
        );
}
