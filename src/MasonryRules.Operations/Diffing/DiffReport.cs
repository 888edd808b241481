using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>A redline of two editions. Its outcome is good whatever differs.</summary>
public sealed class DiffReport : Report
{
    private readonly EditionDiff diff;

    internal DiffReport(EditionDiff diff) => this.diff = diff;

    /// <summary>
    /// The names of the rules that are added, removed or changed in meaning. Those that are only reworded are left out.
    /// </summary>
    public IReadOnlyList<string> ChangedRules =>
        [.. diff.Changes.Where(change => change.Kind != ChangeKind.Reworded).Select(change => change.Id.ToString())];

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() =>
        TraceCaveat.Of(diff.Old.Edition).Concat(TraceCaveat.Of(diff.New.Edition));

    private protected override IEnumerable<Edition> Subjects() => [diff.Old.Edition, diff.New.Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        new DiffDocument(diff, options.Style.Words).Write(NotesIn(options));

    private protected override string ToJson(ReportOptions options) => DiffJson.Write(diff, options.Style.Words);
}
