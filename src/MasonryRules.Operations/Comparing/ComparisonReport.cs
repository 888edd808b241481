using MasonryRules.Operations.Comparing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// One wall under two provisions, and the changes that make the difference. Its outcome is good whatever the verdicts.
/// </summary>
public sealed class ComparisonReport : Report
{
    private readonly CaseComparison comparison;

    internal ComparisonReport(CaseComparison comparison) => this.comparison = comparison;

    /// <summary>The wall under the old provision.</summary>
    public Trace Before => comparison.Old;

    /// <summary>The wall under the new provision.</summary>
    public Trace After => comparison.New;

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => Before.Caveats.Concat(After.Caveats);

    private protected override IEnumerable<Confirmation> AllConfirmations() => ComparisonDocument.Confirmations(comparison);

    private protected override IEnumerable<Edition> Subjects() => [Before.Edition, After.Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() =>
        Before.Warnings.Concat(After.Warnings).DistinctBy(warning => warning.Text);

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        new ComparisonDocument(comparison, options.Style).Write(NotesIn(options));

    private protected override string ToJson(ReportOptions options) => ComparisonJson.Write(comparison, options.Style.Words);
}
