using System.Diagnostics;
using MasonryRules.Localisation;
using MasonryRules.Reports.Layout;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Wording;

/// <summary>Everything that a report says in its own voice, in the reader's language.</summary>
internal sealed partial class Words(Language language)
{
    public Language Language => language;

    public string Source => Say("report.source");

    public string NotStated => Say("report.not-stated");

    public string Caveat => Say("report.caveat");

    public string Notice => Say("report.notice");

    public string Inputs => Say("report.inputs");

    public string Derivation => Say("report.derivation");

    public string Steps => Say("report.steps");

    public string Definitions => Say("report.definitions");

    public string Checks => Say("report.checks");

    public string Figures => Say("report.figures");

    public string Check => Say("report.check");

    public string Requirement => Say("report.requirement");

    public string NotGiven => Say("label.not-given");

    public string MethodTaken => Say("report.method-taken");

    public string OtherMethod => Say("report.other-method");

    public string Assumed => Say("report.assumed");

    public string OnlyWhen => Say("report.only-when");

    public string Since => Say("report.since");

    public string ThatIs => Say("report.that-is");

    public string OutOfScopeBecause => Say("report.out-of-scope-because");

    public string Where => Say("report.where");

    public string For => Say("report.for");

    public string Empty => Say("report.empty");

    public string NoValue => Say("report.no-value");

    public string NotComputed => Say("report.not-computed");

    public string DoesNotApply => Say("report.does-not-apply");

    public string Applies => Say("report.applies");

    public string Passes => Say("report.passes");

    public string Fails => Say("report.fails");

    public string Met => Say("report.met");

    public string NotMet => Say("report.not-met");

    public string NotAssessed => Say("report.not-assessed");

    public string ResultOutOfScope => Say("report.result-out-of-scope");

    public string NoCapacity => Say("report.no-capacity");

    public string Utilisation => Say("report.utilisation");

    public string Governing => Say("report.governing");

    public string Expected => Say("report.expected");

    public string Printed => Say("report.printed");

    public string RulesGive => Say("report.rules-give");

    public string Erratum => Say("report.erratum");

    public string HasErrors => Say("report.has-errors");

    public string ValuesOnly => Say("report.values-only");

    public string Of(Phrase phrase) => phrase.In(language);

    /// <summary>An error's cause and fix, without its place.</summary>
    public string Of(Diagnostic error) => Of(Phrase.Compose($"{error.Problem.Message} {error.Problem.Fix}")).TrimEnd();

    public string Of(CaveatStatement caveat) => Of(TraceCaveat.Stated(caveat));

    public string Is(string value) => Say("report.is", ("value", value is "true" or "false" ? Keyword(value) : value));

    public string Item(int index) => Say("report.item", ("index", index));

    public string Round(int index) => Say("report.round", ("index", index));

    public RichText Governs(RichText what) => SayRich("report.governs", ("what", what));

    public string TypedAs(string text) => Say("report.typed-as", ("text", text));

    public string TowardsInfinity(string key) => Say("report.from-table.towards-infinity", ("key", key));

    public string FromTable(string table, bool interpolated) =>
        interpolated
            ? Say("report.from-table.interpolated", ("table", table))
            : Say("report.from-table.exact", ("table", table));

    public RichText Iteration(bool isRoot, RichText variable) =>
        isRoot
            ? SayRich("report.iteration.root", ("variable", variable))
            : SayRich("report.iteration.fixpoint", ("variable", variable));

    public RichText Gives(RichText trial, RichText outcome) => SayRich("report.gives", ("trial", trial), ("outcome", outcome));

    public string MoreRounds(int count) => Say("report.more-rounds", ("count", count));

    public string AtAnswer => Say("report.at-answer");

    public string Verdict(Verdict verdict) => Say("report.verdict", ("verdict", Name(verdict)));

    public string Name(Verdict? verdict) =>
        verdict switch
        {
            MasonryRules.Verdict.Pass => Say("report.name.pass"),
            MasonryRules.Verdict.Fail => Say("report.name.fail"),
            MasonryRules.Verdict.Computed => Say("report.name.computed-no-check"),
            null => Say("report.name.refused"),
            MasonryRules.Verdict.OutOfScope => Say("report.name.out-of-scope"),
            _ => throw new UnreachableException(),
        };

    public string OnlyWhatLeadsTo(string name) => Say("report.only-what-leads-to", ("name", name));

    public string JsonIsWhole => Say("report.json-is-whole");

    /// <summary>An entry of the catalogue, with a value for each of its placeholders.</summary>
    public string Say(string key, params (string Name, PhraseArgument Value)[] values) =>
        values.Length == 0 ? language.Entry(key) : Phrase.Say(key, values).In(language);

    /// <summary>The same, where a value may hold a formula or a link.</summary>
    public RichText SayRich(string key, params (string Name, RichText Value)[] values)
    {
        // The pieces are words and the names of placeholders, by turns.
        var pieces = Template.Split(language.Entry(key));
        return RichText.Join(RichText.Empty, pieces.Select((piece, at) => at % 2 == 0 ? piece : Template.ValueOf(piece, values)));
    }
}
