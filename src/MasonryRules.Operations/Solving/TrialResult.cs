namespace MasonryRules.Operations.Solving;

/// <summary>What one trial value gave.</summary>
/// <param name="X">The value, in SI.</param>
/// <param name="Verdict">Null when the provision does not accept the inputs.</param>
/// <param name="Causes">The checks that fail, or what puts it out of scope.</param>
/// <param name="Utilisation">That of the governing check.</param>
internal sealed record TrialResult(double X, Verdict? Verdict, IReadOnlyList<string> Causes, double? Utilisation)
{
    public bool Passes => Verdict == MasonryRules.Verdict.Pass;

    /// <summary>
    /// Between two values that fail with no cause in common there may be some that pass, so the causes count too.
    /// </summary>
    public bool IsLike(TrialResult other) =>
        Verdict == other.Verdict && (Causes.Count == 0 || Causes.Intersect(other.Causes).Any());
}
