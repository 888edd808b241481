using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>The editions that there are, and their provisions.</summary>
public sealed class ListReport : Report
{
    private readonly RuleLibrary library;

    internal ListReport(RuleLibrary library) => this.library = library;

    /// <summary>The copy in use of each edition, in order of name.</summary>
    public IReadOnlyList<EditionInfo> Editions =>
        field ??= [.. library.Editions.Select(name => new EditionInfo(library, library.Copies(name)[0]))];

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => [];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        RulesText.ListOf(library, options.Style.Words);

    private protected override string ToJson(ReportOptions options) => RulesJson.List(library, options.Style.Words);

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options) =>
        receipt.AddNotes(NotesIn(options));
}
