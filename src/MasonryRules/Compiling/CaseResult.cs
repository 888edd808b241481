using MasonryRules.Compiling;

namespace MasonryRules;

/// <summary>The outcome of one case under a <see cref="CompiledProvision"/>.</summary>
public readonly struct CaseResult
{
    private readonly string? pattern;
    private readonly long offsets;
    private readonly double ratio;
    private readonly Verdict verdict;
    private readonly bool isAccepted;

    internal CaseResult(Verdict verdict, double ratio, string? pattern, long offsets) =>
        (this.verdict, this.ratio, this.pattern, this.offsets, isAccepted) = (verdict, ratio, pattern, offsets, true);

    /// <summary>Null when the inputs are refused or the case is past a limit. <see cref="RuleLibrary.Run"/> says why.</summary>
    public Verdict? Verdict => isAccepted ? verdict : null;

    /// <summary>That of the governing check, if it has one.</summary>
    public double? Utilisation => isAccepted && !double.IsNaN(ratio) ? ratio : null;

    /// <summary>The name of the check that governs, as in <see cref="Trace.Governing"/>. Of two that tie but for rounding, it may be either.</summary>
    public string? Governing => pattern is null ? null : CallPath.Fill(pattern, offsets);
}
