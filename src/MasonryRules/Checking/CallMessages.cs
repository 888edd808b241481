using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in calls of functions, tables and provisions.</summary>
internal static class CallMessages
{
    public static Problem UnknownFunction(string name, string? nearest) =>
        new(
            UnknownNameCodes.Function,
            Say("error.calls.unknown-function", ("name", name)),
            name == "log"
                ? Say("error.calls.unknown-function.fix.logarithm")
                : DidYouMean(nearest)
                    ?? Say("error.calls.unknown-function.fix.define-outside-provisions", ("name", name))
        );

    public static Problem NotCallable(string name) =>
        new(
            210,
            Say("error.calls.not-callable", ("name", name)),
            Say("error.calls.not-callable.fix", ("name", name))
        );

    public static Problem NotCalled(string name) =>
        new(
            211,
            Say("error.calls.not-called", ("name", name)),
            Say("error.calls.not-called.fix", ("name", name))
        );

    public static Problem UnknownArgument(string name, Phrase owner, IEnumerable<string> names) =>
        new(
            UnknownNameCodes.Argument,
            Say("error.calls.unknown-argument", ("name", name), ("owner", owner)),
            Suggest(name, names, Say("error.calls.unknown-argument.fix.takes", ("names", Listed(names))))
        );

    public static Problem MissingArguments(Phrase owner, IReadOnlyList<string> names) =>
        new(
            213,
            Say("error.calls.missing-arguments", ("names", Listed(names)), ("owner", owner)),
            Say("error.calls.missing-arguments.fix", ("names", names[0]))
        );

    public static Problem ArgumentCount(IReadOnlyList<string> forms, int given) =>
        new(
            214,
            Say("error.calls.argument-count", ("given", Plural("count.arguments", given))),
            WriteCall(forms)
        );

    public static Problem UnnamedInput(string provision) =>
        new(
            215,
            Say("error.calls.unnamed-input"),
            Say("error.calls.unnamed-input.fix", ("provision", provision))
        );

    public static Problem NamedInBuiltIn(IReadOnlyList<string> forms) =>
        new(
            216,
            Say("error.calls.named-in-built-in"),
            Say("error.calls.named-in-built-in.fix", ("form", WriteCall(forms)))
        );

    public static Problem DoubtfulPipe(string owner, IReadOnlyList<string> parameters) =>
        new(
            217,
            Say("error.calls.doubtful-pipe", ("owner", owner)),
            Say("error.calls.doubtful-pipe.fix", ("owner", owner), ("parameters", string.Join(", ", parameters)))
        );

    public static Problem ProvisionInIteration() =>
        new(
            218,
            Say("error.calls.provision-in-iteration"),
            Say("error.calls.provision-in-iteration.fix")
        );

    public static Problem ProvisionOutsideStep() =>
        new(
            219,
            Say("error.calls.provision-outside-step"),
            Say("error.calls.provision-outside-step.fix")
        );

    public static Problem NeedsFun(IReadOnlyList<string> forms) =>
        new(
            221,
            Say("error.calls.needs-fun"),
            WriteCall(forms)
        );

    public static Problem StrayFun() =>
        new(
            222,
            Say("error.calls.stray-fun"),
            Say("error.calls.stray-fun.fix")
        );

    public static Problem NoChecksToLeave() =>
        new(
            228,
            Say("error.calls.no-checks-to-leave"),
            Say("error.calls.no-checks-to-leave.fix")
        );

    public static Problem CannotBeOptional() =>
        new(270, Say("error.calls.cannot-be-optional"), Say("error.calls.cannot-be-optional.fix"));

    public static Problem NotOptional(string name) =>
        new(271, Say("error.calls.not-optional", ("name", name)), Say("error.calls.not-optional.fix"));

    public static Problem EitherOutsideCheck() =>
        new(272, Say("error.calls.either-outside-check"), Say("error.calls.either-outside-check.fix"));

    public static Problem NotAMethod() => new(273, Say("error.calls.not-a-method"), Say("error.calls.not-a-method.fix"));

    private static Phrase WriteCall(IReadOnlyList<string> forms) => Write(Either(forms));
}
