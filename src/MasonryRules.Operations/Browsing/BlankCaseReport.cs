using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// A case file to fill in. Write it as JSON; a document only quotes its lines. It is never saved over a file with text in it.
/// </summary>
public sealed class BlankCaseReport : Report
{
    private readonly RuleLibrary.Found found;

    internal BlankCaseReport(RuleLibrary.Found found) => this.found = found;

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => TraceCaveat.Possible(found.Edition, found.Provision.Name);

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Phrase? RefuseToReplace(string path) =>
        File.Exists(path) && new FileInfo(path).Length > 0 ? Phrase.Say("error.files.unwritable.filled-case") : null;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        new(found.Provision.FullName, options.Style.Words, [new Preformatted(ToJson(options).TrimEnd().Split('\n'))]);

    private protected override string ToJson(ReportOptions options) => CaseTemplate.Write(found.Provision);

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options) =>
        receipt.AddNotes(NotesIn(options));
}
