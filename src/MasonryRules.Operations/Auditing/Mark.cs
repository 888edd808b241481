using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>From the best to the worst.</summary>
internal enum MarkStatus
{
    Agrees,

    /// <summary>Right working from an earlier wrong figure.</summary>
    Carried,

    /// <summary>It does not follow even from their own earlier figures.</summary>
    Wrong,
}

/// <summary>A claim, marked.</summary>
/// <param name="Claim">The claim.</param>
/// <param name="Status">Its mark.</param>
/// <param name="Right">What the rules give; null when they give nothing.</param>
/// <param name="Own">What follows from the errors before it; null when nothing does.</param>
/// <param name="Working">Its step, worked from those errors.</param>
internal sealed record Mark(Claim Claim, MarkStatus Status, Value? Right, Value? Own, EvaluatedStep? Working)
{
    /// <summary>Whether it follows only from their earlier figures as they rounded them.</summary>
    public bool IsFromRounding { get; init; }

    /// <summary>The wrong figures that a carried one comes from.</summary>
    public IReadOnlyList<Claim> Origins { get; init; } = [];

    public ErrorEffect? Effect { get; init; }

    public Slip? Slip { get; init; }
}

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
