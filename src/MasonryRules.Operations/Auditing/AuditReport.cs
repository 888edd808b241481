using MasonryRules.Operations.Auditing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>One person's figures, marked. Its outcome is a failure unless every figure agrees.</summary>
public sealed class AuditReport : Report
{
    private readonly string? fileName;

    /// <summary>A <paramref name="fileName"/> goes in the title, to tell one of a class from the others.</summary>
    internal AuditReport(Audit audit, string? fileName)
    {
        Audit = audit;
        this.fileName = fileName;
    }

    /// <summary>The calculation as the rules make it.</summary>
    public Trace Trace => Audit.Trace;

    /// <summary>The claims, in the order of the calculation.</summary>
    public IReadOnlyList<MarkedClaim> Marks => [.. Audit.Marks.Select(mark => new MarkedClaim(mark))];

    internal Audit Audit { get; }

    internal Document Write(ReportOptions options) => new AuditDocument(Audit, options.Style).Write(NotesIn(options), fileName);

    private protected override Outcome Judge() => Audit.Errors.Count == 0 ? Outcome.Good : Outcome.Failed;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => Trace.Caveats;

    private protected override IEnumerable<Confirmation> AllConfirmations() => Trace.Confirmations;

    private protected override IEnumerable<Edition> Subjects() => [Trace.Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => Trace.Warnings;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) => Write(options);

    private protected override string ToJson(ReportOptions options) => AuditJson.Write(Audit, options.Style.Words);
}
