using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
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
    public static NoValue Needs(Phrase name, NoValue missing) =>
        missing switch
        {
            { IsNotGiven: true } => new(Say("reason.needs.not-given", ("name", name))) { NeedsInapplicable = true },
            { Kind: Absence.NotApplicable } => new(Say("reason.needs.not-applicable", ("name", name)))
            {
                NeedsInapplicable = true,
            },
            _ => new(Say("reason.needs.no-value", ("name", name)), Absence.Blocked),
        };

    public static NoValue OutsideRange(Phrase key, Table table, Expr low, Expr high) =>
        Because(
            Say(
                "reason.outside-range",
                ("key", key),
                ("table", Labels.Quoted(table.Syntax)),
                ("low", MessageFormulas.Of(low)),
                ("high", MessageFormulas.Of(high))
            )
        );

    public static NoValue NotListed(Phrase key, Table table, IEnumerable<Phrase> cells)
    {
        var listed = new Phrase(language =>
        {
            var all = cells.Select(cell => cell.In(language)).Distinct().Take(MostListed + 1).ToList();
            return string.Join("; ", all.Count > MostListed ? [.. all[..MostListed], "..."] : all);
        });
        return Because(Say("reason.not-listed", ("key", key), ("table", Labels.Quoted(table.Syntax)), ("listed", listed)));
    }

    /// <param name="given">The input and its value.</param>
    /// <param name="condition">What it does not meet.</param>
    /// <param name="values">The same with the values put in, if that tells more.</param>
    /// <param name="when">What makes the condition apply, if it does not always.</param>
    public static Phrase BreaksCondition(Phrase given, Phrase condition, Expr? values, Phrase? when)
    {
        var worked = values is null ? condition : Compose($"{condition} ({MessageFormulas.Of(values)})");
        var reason = Say("reason.breaks", ("given", given), ("condition", worked));
        return when is null ? reason : Say("caveat.with-condition", ("caveat", reason), ("condition", when));
    }

    public static Phrase NoItems(InputName list) => list.Say("reason.no-items", "name");

    public static Phrase About(string subject, NoValue missing) => About(Verbatim(subject), missing);

    public static Phrase About(Phrase subject, NoValue missing) => Compose($"{subject}: {missing.Reason}");

    public static NoValue Refused(Provision provision, Phrase reason) =>
        Because(Say("reason.refused", ("provision", Labels.Brief(provision.Syntax)), ("reason", reason)));

    public static Phrase Unmet(Phrase name, Expr condition, Expr? values) =>
        Say("reason.unmet", ("name", name), ("condition", WithValues(condition, values)));

    /// <summary>A value under its name, as a reason quotes it.</summary>
    public static Expr Named(string name, Expr value) => new CompareExpr([new NameExpr(name), value], ["="]);

    private static Phrase WithValues(Expr condition, Expr? values) =>
        values is null
            ? AsPhrase(condition)
            : Phrase.Compose($"{AsPhrase(condition)} ({MessageFormulas.Of(values)})");

    private static NoValue Because(Phrase reason) => new(reason);
}
