using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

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
