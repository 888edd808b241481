using MasonryRules.Compiling;

namespace MasonryRules;

/// <summary>The outcome of one case under a <see cref="CompiledProvision"/>.</summary>
public readonly struct CaseResult
{
    private readonly CheckName? check;
    private readonly long offsets;
    private readonly double ratio;
    private readonly Verdict verdict;
    private readonly bool isAccepted;

    internal CaseResult(Verdict verdict, double ratio, CheckName? check, long offsets)
    {
        this.verdict = verdict;
        this.ratio = ratio;
        this.check = check;
        this.offsets = offsets;
        isAccepted = true;
    }

    /// <summary>Null when the inputs are refused or the case is past a limit. <see cref="RuleLibrary.Run"/> says why.</summary>
    public Verdict? Verdict => isAccepted ? verdict : null;

    /// <summary>That of the governing check, if it has one.</summary>
    public double? Utilisation => isAccepted && !double.IsNaN(ratio) ? ratio : null;

    /// <summary>
    /// The name of the check that governs, as in <see cref="Trace.Governing"/>. Of two that tie but for rounding, it may be
    /// either.
    /// </summary>
    public string? Governing => check is null ? null : CallPath.Fill(check.Pattern, offsets);

    /// <summary>Whether the check that governs is one that the rules add to their source.</summary>
    internal bool IsGovernedByAddedCheck => check?.IsAdded == true;

    internal static CaseResult Of(Trace trace) =>
        new(
            trace.Verdict,
            trace.Governing?.Utilisation ?? double.NaN,
            trace.Governing is { } governing ? new(governing.Name, governing.IsAdded) : null,
            0
        );
}
