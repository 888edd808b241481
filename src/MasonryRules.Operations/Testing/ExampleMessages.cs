using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Testing;

/// <summary>The ways in which an example fails.</summary>
internal static class ExampleMessages
{
    public static Problem ExpectedDiffers(string name, string written, Phrase computed) =>
        new(
            701,
            Say("error.examples.expected-differs", ("name", name), ("written", written), ("computed", computed)),
            Say("error.examples.expected-differs.fix")
        );

    public static Problem PrintedDiffers(string name, string written, Phrase computed) =>
        new(
            702,
            Say("error.examples.printed-differs", ("name", name), ("written", written), ("computed", computed)),
            Say("error.examples.printed-differs.fix")
        );

    public static Problem NeedlessErratum(string name, string written, Phrase computed) =>
        new(
            703,
            Say("error.examples.needless-erratum", ("name", name), ("written", written), ("computed", computed)),
            Say("error.examples.needless-erratum.fix")
        );

    public static Problem ExampleRefused(Phrase cause) =>
        new(
            704,
            Say("error.examples.example-refused", ("cause", Aside("", cause, "."))),
            Say("error.examples.example-refused.fix")
        );

    public static Problem ExampleUnsolved(string name) =>
        new(
            706,
            Say("error.examples.example-unsolved", ("name", name)),
            Say("error.examples.example-unsolved.fix")
        );

    public static Problem ExampleAssertsNothing() =>
        new(
            705,
            Say("error.examples.example-asserts-nothing"),
            Say("error.examples.example-asserts-nothing.fix")
        );
}
