using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Phrase;
using static MasonryRules.Syntax.Printer;

namespace MasonryRules.Evaluation;

/// <summary>The catalogue of reasons why a step has no value, or an input is refused.</summary>
internal static class NoValueReasons
{
    private const int MostListed = 30;

    public static readonly NoValue DivisionByZero = Because(Say("reason.division-by-zero"));
    public static readonly NoValue NegativeRoot = Because(Say("reason.negative-root"));
    public static readonly NoValue BadLogarithm = Because(
        Say("reason.bad-logarithm")
    );
    public static readonly NoValue RightAngle = Because(Say("reason.right-angle"));
    public static readonly NoValue BeyondOne = Because(
        Say("reason.beyond-one")
    );
    public static readonly NoValue TooLarge = Because(Say("reason.too-large"));
    public static readonly NoValue BadStep = Because(
        Say("reason.bad-step")
    );
    public static readonly NoValue CrossedLimits = Because(
        Say("reason.crossed-limits")
    );
    public static readonly NoValue EmptyList = Because(Say("reason.empty-list"));
    public static readonly NoValue NotACount = Because(
        Say("reason.not-a-count")
    );
    public static readonly NoValue NotWhole = Because(Say("reason.not-whole"));
    public static readonly NoValue PastLimit = Because(Say("reason.past-limit"));

    public static readonly NoValue BadPoints = Because(
        Say("reason.bad-points")
    );

    public static readonly NoValue OutsidePoints = Because(
        Say("reason.outside-points")
    );

    public static readonly NoValue Diverges = Because(Say("reason.diverges"));

    public static readonly NoValue NoConvergence = Because(
        Say("reason.no-convergence", ("iterations", Limits.Iterations))
    );

    public static readonly NoValue NoSignChange = Because(
        Say("reason.no-sign-change")
    );

    public static readonly NoValue Jump = Because(
        Say("reason.jump")
    );

    public static readonly NoValue NotApplicable = new(Say("reason.not-applicable"), Absence.NotApplicable);

    /// <summary>What a formula gets from reading something that has no value.</summary>
    public static NoValue Needs(string name, NoValue lack) =>
        lack.Kind == Absence.NotApplicable
            ? Because(Say("reason.needs.needs-which-does", ("name", name)))
            : new(Say("reason.needs.needs-which-has", ("name", name)), Absence.Blocked);

    public static NoValue NoSuchItem(string position, int count) =>
        Because(
            Say("reason.no-such-item", ("position", Phrase.Number(position)), ("count", count))
        );

    public static NoValue OutsideRange(Expr key, string table, Expr low, Expr high) =>
        Because(
            Say("reason.outside-range", ("key", Both(key)), ("table", table), ("low", Both(low)), ("high", Both(high)))
        );

    public static NoValue NotListed(Expr key, string table, IEnumerable<Expr> cells)
    {
        var all = cells.Select(Both).Distinct().ToList();
        List<Phrase> listed = all.Count > MostListed ? [.. all[..MostListed], Phrase.Verbatim("...")] : all;
        return Because(
            Say("reason.not-listed", ("key", Both(key)), ("table", table), ("listed", Phrase.Join("; ", listed)))
        );
    }

    public static Phrase Breaks(Expr given, Expr condition, Expr? values) =>
        Say("reason.breaks", ("given", Both(given)), ("condition", With(condition, values)));

    public static Phrase NoItems(string name) => Say("reason.no-items", ("name", name));

    public static Phrase About(string subject, NoValue lack) => About(new NameExpr(subject), lack);

    public static Phrase About(Expr subject, NoValue lack) =>
        Phrase.Compose($"{Both(subject)}: {lack.Reason}");

    public static NoValue Refused(string provision, Phrase reason) =>
        Because(Say("reason.refused", ("provision", provision), ("reason", reason)));

    public static Phrase Unmet(string name, Expr condition, Expr? values) =>
        Say("reason.unmet", ("name", name), ("condition", With(condition, values)));

    /// <summary>A value under its name, as a reason quotes it.</summary>
    public static Expr Named(string name, Expr value) => new CompareExpr([new NameExpr(name), value], ["="]);

    private static Phrase With(Expr condition, Expr? values) =>
        values is null
            ? Both(condition)
            : Phrase.Compose($"{Both(condition)} ({Both(values)})");

    private static NoValue Because(Phrase reason) => new(reason);
}
