using MasonryRules.Analysis;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// The clauses of an edition's source, and what became of each. Its outcome is good however few of them are encoded.
/// </summary>
public sealed class CoverageReport : Report
{
    private readonly ClauseIndex index;

    internal CoverageReport(Edition edition, Provision? provision) => index = new(edition, provision);

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => TraceCaveat.Of(index.Edition);

    private protected override IEnumerable<Confirmation> AllConfirmations() => index.Confirmations;

    private protected override IEnumerable<Edition> Subjects() => [index.Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        var canLink = format == ReportFormat.Html || format == ReportFormat.Word;
        return new CoverageDocument(index, options.Style.Words, canLink).Write(NotesIn(options));
    }

    private protected override string ToJson(ReportOptions options) => CoverageJson.Write(index, options.Language);
}
