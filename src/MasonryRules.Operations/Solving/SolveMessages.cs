using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Solving;

/// <summary>Errors in what a solve is asked to find.</summary>
internal static class SolveMessages
{
    public static Problem StepNotSolvable(string name, IEnumerable<string> inputs) =>
        new(
            523,
            Say("error.inputs.step-not-solvable", ("name", name)),
            Say("error.inputs.step-not-solvable.fix", ("inputs", Listed(inputs)))
        );

    public static Problem EmptyRange(string path) =>
        new(
            524,
            Say("error.inputs.empty-range", ("path", path)),
            Say("error.inputs.empty-range.fix")
        );

    public static Problem BadStep() =>
        new(
            525,
            Say("error.inputs.bad-step"),
            Say("error.inputs.bad-step.fix")
        );

    public static Problem TooMuchSolving() =>
        new(
            809,
            Say("error.limits.too-much-solving", ("solvingSteps", Thousands(Limits.SolvingSteps))),
            Say("error.limits.too-much-solving.fix")
        );

    public static Problem NoRangeToSearch(string name) =>
        new(
            556,
            Say("error.ranges.no-range-to-search", ("name", name)),
            Say("error.ranges.no-range-to-search.fix")
        );
}
