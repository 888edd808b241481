namespace MasonryRules.Operations.Auditing;

/// <summary>Someone's figures marked against a trace, in the order of the calculation.</summary>
/// <param name="Trace">The calculation as the rules make it.</param>
/// <param name="Marks">A mark for each claim.</param>
/// <param name="TheirVerdict">The verdict that their errors lead to; null when those pass a limit of the program.</param>
/// <param name="Tolerance">How near a figure had to be.</param>
/// <param name="Blanks">The claims that were left empty.</param>
/// <param name="Doubts">The claims whose point may have been meant for thousands, each in a sentence.</param>
internal sealed record Audit(
    Trace Trace,
    IReadOnlyList<Mark> Marks,
    Verdict? TheirVerdict,
    Tolerance Tolerance,
    IReadOnlyList<string> Blanks,
    IReadOnlyList<Phrase> Doubts
)
{
    public IReadOnlyList<Mark> Errors { get; } = [.. Marks.Where(mark => mark.Status != MarkStatus.Agrees)];

    public bool VerdictChanges => TheirVerdict != Trace.Verdict;

    public int Count(MarkStatus status) => Marks.Count(mark => mark.Status == status);
}

/// <summary>One file of a class, marked or refused.</summary>
internal sealed record MarkedFile(string File, Result<Audit> Audit);
