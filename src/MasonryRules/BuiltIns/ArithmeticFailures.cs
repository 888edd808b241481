using MasonryRules.Values;
using static MasonryRules.Phrase;

namespace MasonryRules.BuiltIns;

/// <summary>The reasons why an operator or a built-in function gives no value.</summary>
internal static class ArithmeticFailures
{
    public static readonly NoValue DivisionByZero = new(Say("reason.division-by-zero"));
    public static readonly NoValue NegativeRoot = new(Say("reason.negative-root"));
    public static readonly NoValue BadLogarithm = new(Say("reason.bad-logarithm"));
    public static readonly NoValue RightAngle = new(Say("reason.right-angle"));
    public static readonly NoValue BeyondOne = new(Say("reason.beyond-one"));
    public static readonly NoValue TooLarge = new(Say("reason.too-large"));
    public static readonly NoValue BadStep = new(Say("reason.bad-step"));
    public static readonly NoValue CrossedLimits = new(Say("reason.crossed-limits"));
    public static readonly NoValue EmptyList = new(Say("reason.empty-list"));
    public static readonly NoValue NotACount = new(Say("reason.not-a-count"));
    public static readonly NoValue NotWhole = new(Say("reason.not-whole"));
    public static readonly NoValue BadPoints = new(Say("reason.bad-points"));
    public static readonly NoValue OutsidePoints = new(Say("reason.outside-points"));

    public static NoValue NoSuchItem(string position, int count) =>
        new(Say("reason.no-such-item", ("position", Phrase.Number(position)), ("count", count)));
}
