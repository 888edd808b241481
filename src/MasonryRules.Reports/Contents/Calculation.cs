using System.Diagnostics;
using MasonryRules.Analysis;
using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

/// <summary>A trace as it is to be shown. Every format takes its wording from here.</summary>
internal sealed record Calculation(Trace Trace, ReportStyle Style)
{
    /// <summary>The steps to keep, when the reader asks why one value is what it is.</summary>
    public DerivationSlice? Why { get; init; }

    /// <summary>What the reader should know about how the rules were found and the case was read.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    public Words Words => Style.Words;

    public IEnumerable<string> AllNotices => Why is null ? Notices : [.. Notices, Words.OnlyWhatLeadsTo(Why.Target.Path)];

    /// <summary>
    /// The checks for the summary. Added ones that do not apply are many and say nothing, so only the steps have them.
    /// </summary>
    public IReadOnlyList<TraceCheck> Checks =>
        [.. Trace.Checks.Where(check => Shows(check.Step) && (check.Applies || !check.IsAdded))];

    /// <summary>What the mark after an added check means; empty when the summary has none.</summary>
    public string Legend => Checks.Any(check => check.IsAdded) ? $"+ {Words.NotInSource}" : "";

    /// <summary>The governing check and why it governs; null when there is none.</summary>
    public RichText? Governing =>
        Trace.Governing is not { } check
            ? null
            : (RichText)$"{LinkTo(check)}{(check.IsAdded ? $" ({Words.NotInSource})" : "")}{UtilisationRemark(check)}";

    /// <summary>What follows the name of a check that the rules add to their source.</summary>
    public static string Mark(TraceCheck check) => check.IsAdded ? " +" : "";

    public static Tone ToneOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => Tone.Good,
            Verdict.Fail => Tone.Bad,
            Verdict.OutOfScope => Tone.Doubt,
            Verdict.Computed => Tone.Neutral,
            _ => throw new UnreachableException(),
        };

    public static Tone ToneOf(TraceCheck check) =>
        check.Passed switch
        {
            true => Tone.Good,
            false => Tone.Bad,
            null => Tone.Neutral,
        };

    public bool Shows(EvaluatedStep step) => Why?.Has(step) ?? true;

    public bool ShowsInput(string name) => Why?.Needs(name) ?? true;

    public RichText LinkTo(TraceCheck check) =>
        Shows(check.Step) ? new Link(new Code(check.Name), Anchors.Step(StepKind.Check, check.Name)) : new Code(check.Name);

    /// <summary>What follows a governing check's name: its utilisation, or that it has no capacity.</summary>
    public RichText UtilisationRemark(TraceCheck check)
    {
        if (check.HasNoCapacity)
        {
            return $", {Words.NoCapacity}";
        }

        var ratio = Ratio(check);
        return ratio.IsEmpty ? RichText.Empty : (RichText)$", {ratio}";
    }

    /// <summary>A check's outcome in a word, for a table.</summary>
    public string Brief(TraceCheck check) =>
        check.Passed switch
        {
            true => Words.Passes,
            false => Words.Fails,
            null => check.Applies ? Words.NotAssessed : Words.DoesNotApply,
        };

    /// <summary>What the sides of a check come to, when it has an outcome.</summary>
    public Expr? Sides(TraceCheck check) => check.Passed is null ? null : check.Step.Body!.Sides(Style.Display);

    /// <summary>The last line of a check or a requirement that has a value.</summary>
    public RichText Outcome(EvaluatedStep step)
    {
        var check = Trace.OutcomeOf(step);
        if (step.Step.Kind == StepKind.Require)
        {
            return check.Passed == true ? new Strong(Words.Met, Tone.Good) : new Strong(Words.NotMet, Tone.Doubt);
        }

        return check switch
        {
            { Passed: null } => (RichText)$"{Words.NotAssessed}: {Words.ResultOutOfScope}",
            { HasNoCapacity: true } => (RichText)$"{new Strong(Words.Fails, Tone.Bad)}: {Words.NoCapacity}",
            _ => RichText.Join(", ", [(RichText)new Strong(Brief(check), ToneOf(check)), Ratio(check)]),
        };
    }

    /// <summary>The value that was asked about, when it is one that a line can hold.</summary>
    public RichText Answer()
    {
        if (Why?.Target is not { Type.IsDerivation: false, Location.Kind: StepKind.Let } target)
        {
            return RichText.Empty;
        }

        var value = Paths.Follow(target.Location.Evaluated.Value, target.Inner);
        if (value is null or NoValue)
        {
            return RichText.Empty;
        }

        var name = new Link(new Code(target.Path), Anchors.Step(StepKind.Let, target.Location.Path));
        return $"{name} = {Style.Figure(value, target.Type)}";
    }

    private RichText Ratio(TraceCheck check) => Style.Utilisation(check) is { } ratio ? $"{Words.Utilisation} {ratio}" : "";
}
