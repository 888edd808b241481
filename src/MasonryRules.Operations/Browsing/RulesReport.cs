using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>An edition or one of its provisions, set out for reading.</summary>
public sealed class RulesReport : Report
{
    private readonly Edition edition;
    private readonly Provision? provision;

    internal RulesReport(Edition edition, Provision? provision)
    {
        this.edition = edition;
        this.provision = provision;
    }

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() =>
        provision is null ? TraceCaveat.Of(edition) : TraceCaveat.Possible(edition, provision.Name);

    private protected override IEnumerable<Confirmation> AllConfirmations() =>
        provision is null ? Confirmation.Of(edition) : Confirmation.Possible(edition, provision.Name);

    private protected override IEnumerable<Edition> Subjects() => [edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    /// <summary>Markdown pages are kept beside the rules and read as plain text too, so their formulas are not typeset.</summary>
    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        format == ReportFormat.Text
            ? RulesText.Of(edition, provision, options.Style.Words)
            : new RulesDocument(edition, provision, options.Style.Words, isTypeset: format != ReportFormat.Markdown).Write();

    private protected override string ToJson(ReportOptions options) => RulesJson.Show(edition, provision, options.Style.Words);

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options) =>
        receipt.AddNotes(NotesIn(options));
}
