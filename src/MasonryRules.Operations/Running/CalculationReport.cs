using MasonryRules.Analysis;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Textbook;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>One wall, worked step by step. As JSON it is a trace, which can be stored and verified.</summary>
public sealed class CalculationReport : Report
{
    private readonly DerivationSlice? why;

    internal CalculationReport(Trace trace, DerivationSlice? why = null)
    {
        Trace = trace;
        this.why = why;
    }

    /// <summary>Its verdict, values, steps and checks.</summary>
    public Trace Trace { get; }

    /// <summary>The verdict, as the last line of the text report words it.</summary>
    public Phrase VerdictLine => new(language => new Words(language).Verdict(Trace.Verdict));

    private protected override bool IsShortened => why is not null;

    /// <summary>Where each step is written in the rules, by the <c>id</c> of its element in the report's HTML.</summary>
    public IReadOnlyDictionary<string, SourceRange> StepSources() =>
        new StepIndex(Trace.Derivation).Locations.ToDictionary(
            step => Markup.Id(Anchors.Step(step.Kind, step.Path)),
            step => new SourceRange(step.Evaluated.Step.Syntax.Id.Span)
        );

    private protected override Outcome Judge() =>
        Trace.Verdict is Verdict.Pass or Verdict.Computed ? Outcome.Good : Outcome.Failed;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => Trace.Caveats;

    private protected override IEnumerable<Confirmation> AllConfirmations() => Trace.Confirmations;

    private protected override IEnumerable<Edition> Subjects() => [Trace.Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => Trace.Warnings;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        format == ReportFormat.Text ? CalculationDocuments.Text(Shown(options)) : CalculationDocuments.Typeset(Shown(options));

    private protected override Document ForScreen(ReportOptions options) => CalculationDocuments.Live(Shown(options));

    private protected override string ToJson(ReportOptions options) =>
        TraceJson.Write(Trace, options.Language, options.WithRules);

    private Calculation Shown(ReportOptions options) => new(Trace, options.Style) { Notices = NotesIn(options), Why = why };
}
