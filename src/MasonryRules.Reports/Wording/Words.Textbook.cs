using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Wording;

// What a hand calculation and its summary say.
internal sealed partial class Words
{
    public string Abridged => Say("report.textbook.abridged");

    public string InterpolatedBetween => Say("report.textbook.interpolated-between");

    public string InRow => Say("report.textbook.in-row");

    public string NotReliable => Say("report.textbook.not-reliable");

    public string NotReliableMeans => Say("report.textbook.not-reliable-means");

    public string OtherSteps => Say("report.textbook.other-steps");

    public string EachItem => Say("report.textbook.each-item");

    public string InSummary => Say("report.textbook.in-summary");

    public string Results => Say("report.textbook.results");

    public string UtilisationShort => Say("report.textbook.utilisation-short");

    public string NoItems => Say("report.textbook.no-items");

    public string MarkedCells => Say("report.textbook.marked-cells");

    public string NotMetSince => Say("report.textbook.not-met-since");

    public string SeeFull => Say("report.textbook.see-full");

    public string TheirWorking => Say("report.textbook.their-working");

    public RichText AsBefore(RichText values) => SayRich("report.textbook.as-before", ("values", values));

    public string TheirFigures => Say("report.textbook.their-figures");

    public string Quoted(string text) => Say("report.textbook.quoted", ("text", text));

    public string AlsoMet(string requirements) => Say("report.textbook.also-met", ("requirements", requirements));

    public string OnlyDifferences => Say("report.textbook.only-differences");

    public RichText AppliesSince(RichText facts) => SayRich("report.textbook.applies-since", ("facts", facts));

    public RichText So(RichText facts) => SayRich("report.textbook.so", ("facts", facts));

    public RichText Must(RichText condition) => SayRich("report.textbook.must", ("condition", condition));

    public RichText With(RichText values) => SayRich("report.textbook.with", ("values", values));

    public RichText Assuming(RichText values) => SayRich("report.textbook.assuming", ("values", values));

    public string OnlyDeciding => Say("report.textbook.only-deciding");

    public RichText AlsoPermitted(RichText method) => SayRich("report.textbook.also-permitted", ("method", method));

    public string IsGiven(string name, bool isGiven) =>
        isGiven ? Say("report.textbook.is-given", ("name", name)) : Say("report.textbook.is-not-given", ("name", name));

    public RichText AssumedInAll(RichText values) => SayRich("report.textbook.assumed-in-all", ("values", values));

    public RichText ByIteration(RichText run) => SayRich("report.textbook.by-iteration", ("run", run));

    public RichText RootBetween(RichText unknown, RichText low, RichText high) =>
        SayRich("report.textbook.root-between", ("unknown", unknown), ("low", low), ("high", high));

    public RichText WithRoot(RichText answer) => SayRich("report.textbook.with-root", ("answer", answer));

    public RichText FromTableWith(string table, RichText keys) =>
        SayRich("report.textbook.from-table", ("table", table), ("keys", keys));

    public string Governs(string item) => Say("report.textbook.governs", ("item", item));

    public string WorkingOf(string item) => Say("report.textbook.working-of", ("item", item));

    public string NotApplying(string checks) => Say("report.textbook.not-applying", ("checks", checks));

    public string AndMore(int count) => Say("report.textbook.and-more", ("count", count));

    public string OtherChecks(int count, int failing) =>
        Say("report.textbook.other-checks", ("count", count), ("failing", failing));

    public string NotesLeftOut(int count) => Of(Phrase.Plural("report.textbook.notes-left-out", count));

    /// <summary>A built-in function, as a hand calculation names it.</summary>
    public string Function(string name) =>
        name switch
        {
            "min" => Say("report.textbook.function.min"),
            "max" => Say("report.textbook.function.max"),
            "sin" => Say("report.textbook.function.sin"),
            "asin" => Say("report.textbook.function.asin"),
            "round" => Say("report.textbook.function.round"),
            "ceil" => Say("report.textbook.function.ceil"),
            "floor" => Say("report.textbook.function.floor"),
            _ => name,
        };
}
