namespace MasonryRules.Diagnostics;

// 700: examples that fail.
internal static partial class Messages
{
    public static Problem ExpectedDiffers(string name, string written, string computed) =>
        new(
            701,
            $"{name}: expected {written}, but the rules give {computed}.",
            "If the rules were changed on purpose, check the new figure and write it here."
        );

    public static Problem PrintedDiffers(string name, string written, string computed) =>
        new(
            702,
            $"{name}: the source prints {written}, but the rules give {computed}.",
            "Check the rules and the inputs. If the source is wrong, add: erratum \"the cause\"."
        );

    public static Problem NeedlessErratum(string name, string written, string computed) =>
        new(
            703,
            $"{name}: the source's {written} is marked as an erratum, but agrees with the rules' {computed}.",
            "Remove the erratum, or check that the rules have not taken on the source's slip."
        );

    public static Problem ExampleRefused(string cause) =>
        new(704, $"This example cannot be run. {cause.TrimEnd('.')}.", "Check its 'given' values.");

    public static Problem ExampleUnsolved(string name) =>
        new(
            706,
            $"The verdict does not turn to pass anywhere in the range of '{name}'.",
            "Check the range and the other 'given' values."
        );

    public static Problem ExampleAssertsNothing() => new(705, "This example tests nothing.", "Add an 'expect' or a 'printed'.");
}
