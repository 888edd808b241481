namespace MasonryRules.Diagnostics;

// 800: limits.
internal static partial class Messages
{
    public static Problem FileTooLarge(string kind, int bytes) =>
        new(
            801,
            $"This file is larger than {bytes / (1024 * 1024)} MB, the size limit for a {kind}.",
            "Split it, and check that it is the file you meant."
        );

    public static Problem NestedTooDeep() =>
        new(802, $"This is nested more than {Limits.Nesting} deep, the nesting limit.", "Split it into simpler parts.");

    public static Problem TooManyOperators() =>
        new(
            803,
            $"This formula has more than {Thousands(Limits.Operators)} operators, the limit for one expression.",
            "Split it into several steps."
        );

    public static Problem ListTooLong() =>
        new(
            804,
            $"This list has more than {Thousands(Limits.ListItems)} items, the limit for a list.",
            "Split it into shorter ones."
        );

    public static Problem TooManySteps() =>
        new(
            805,
            $"The calculation takes more than {Thousands(Limits.EvaluationSteps)} steps, the limit for one evaluation.",
            "Use shorter lists, or look for functions and iterations that repeat one another's work."
        );

    public static Problem TooMuchChecking() =>
        new(
            806,
            $"Checking this edition takes more than {Thousands(Limits.CheckingSteps)} steps, the limit for one edition.",
            "Look for functions or records that use one another many times over."
        );

    public static Problem WordTooLong() =>
        new(807, $"This is longer than {Limits.WordLength} characters, the limit for a name or a number.", "Shorten it.");

    public static Problem TooManyErrors() =>
        new(
            808,
            $"There are more than {Thousands(Limits.Errors)} errors, the limit for one run.",
            "Mend these, and check that this is the file you meant."
        );

    public static Problem TooMuchSolving() =>
        new(
            809,
            $"The search takes more than {Thousands(Limits.SolvingSteps)} steps, the limit for one solve.",
            "Narrow the range, or solve with a smaller provision."
        );
}
