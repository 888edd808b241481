using MasonryRules.BuiltIns;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Phrase;
using static MasonryRules.Syntax.Printer;

namespace MasonryRules.Evaluation;

/// <summary>The reasons, besides <see cref="ArithmeticFailures"/>, why a step has no value or an input is refused.</summary>
internal static class NoValueReasons
{
    private const int MostListed = 30;

    public static readonly NoValue PastLimit = Because(Say("reason.past-limit"));
    public static readonly NoValue Diverges = Because(Say("reason.diverges"));
    public static readonly NoValue NoConvergence = Because(Say("reason.no-convergence", ("iterations", Limits.Iterations)));
    public static readonly NoValue NoSignChange = Because(Say("reason.no-sign-change"));
    public static readonly NoValue Jump = Because(Say("reason.jump"));

    public static readonly NoValue NotApplicable = new(Say("reason.not-applicable"), Absence.NotApplicable);

    /// <summary>What a formula gets from reading something that has no value.</summary>
    public static NoValue Needs(string name, NoValue missing) =>
        missing.Kind == Absence.NotApplicable
            ? new(Say("reason.needs.not-applicable", ("name", name))) { NeedsInapplicable = true }
            : new(Say("reason.needs.no-value", ("name", name)), Absence.Blocked);

    public static NoValue OutsideRange(Expr key, string table, Expr low, Expr high) =>
        Because(
            Say(
                "reason.outside-range",
                ("key", AsPhrase(key)),
                ("table", table),
                ("low", AsPhrase(low)),
                ("high", AsPhrase(high))
            )
        );

    public static NoValue NotListed(Expr key, string table, IEnumerable<Expr> cells)
    {
        var all = cells.Select(AsPhrase).Distinct().ToList();
        List<Phrase> listed = all.Count > MostListed ? [.. all[..MostListed], Phrase.Verbatim("...")] : all;
        return Because(Say("reason.not-listed", ("key", AsPhrase(key)), ("table", table), ("listed", Phrase.Join("; ", listed))));
    }

    public static Phrase BreaksCondition(Expr given, Expr condition, Expr? values) =>
        Say("reason.breaks", ("given", AsPhrase(given)), ("condition", WithValues(condition, values)));

    public static Phrase NoItems(string name) => Say("reason.no-items", ("name", name));

    public static Phrase About(string subject, NoValue missing) => About(new NameExpr(subject), missing);

    public static Phrase About(Expr subject, NoValue missing) =>
        Phrase.Compose($"{AsPhrase(subject)}: {missing.Reason}");

    public static NoValue Refused(string provision, Phrase reason) =>
        Because(Say("reason.refused", ("provision", provision), ("reason", reason)));

    public static Phrase Unmet(string name, Expr condition, Expr? values) =>
        Say("reason.unmet", ("name", name), ("condition", WithValues(condition, values)));

    /// <summary>A value under its name, as a reason quotes it.</summary>
    public static Expr Named(string name, Expr value) => new CompareExpr([new NameExpr(name), value], ["="]);

    private static Phrase WithValues(Expr condition, Expr? values) =>
        values is null
            ? AsPhrase(condition)
            : Phrase.Compose($"{AsPhrase(condition)} ({AsPhrase(values)})");

    private static NoValue Because(Phrase reason) => new(reason);
}
