using MasonryRules.Operations.Verifying;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// What came of a replay. Its outcome is good only when the trace is reproduced and today's verdict is the same.
/// </summary>
public sealed class ReplayReport : Report
{
    private readonly Replay replay;
    private readonly string fileName;

    internal ReplayReport(Replay replay, string fileName)
    {
        this.replay = replay;
        this.fileName = fileName;
    }

    /// <summary>Whether the rules that the trace names were found, and give every step as it has it.</summary>
    public bool IsReproduced => replay.Outcome == ReplayOutcome.Reproduced;

    /// <summary>Whether today's rules refuse its inputs, or give another verdict than the one that it holds.</summary>
    public bool VerdictChanges => replay.VerdictChanges;

    /// <summary>The run under today's rules, or under the trace's own when its edition is not here.</summary>
    private Trace? Latest => (replay.Today ?? replay.Main).Trace;

    private protected override Outcome Judge() => replay.Stands ? Outcome.Good : Outcome.Failed;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => Latest?.Caveats ?? [];

    private protected override IEnumerable<Confirmation> AllConfirmations() => Latest?.Confirmations ?? [];

    private protected override IEnumerable<Edition> Subjects() => [(replay.Today ?? replay.Main).Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => Latest?.Warnings ?? [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        new ReplayDocument(replay, options.Style.Words).Write(fileName, NotesIn(options));

    private protected override string ToJson(ReportOptions options) => ReplayJson.Write(replay, options.Style.Words);

    /// <summary>A doubt about how a number was read was told when the trace was made.</summary>
    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options) =>
        receipt.AddNotes(format == ReportFormat.Json ? NotesIn(options) : []);
}
