namespace MasonryRules.Compiling;

/// <summary>
/// The rank of the check that governs so far. A later one governs in its place if it ranks higher, or as high with a
/// higher utilisation. The emitter adds 1 to <see cref="Passes"/> or <see cref="Fails"/> for a check with a ratio.
/// </summary>
internal enum CheckRank
{
    NoCheck,
    Passes,
    PassesWithRatio,
    Fails,
    FailsWithRatio,
    NoCapacity,
    OutOfScope,

    /// <summary>The compiled rules cannot tell, and a trace must.</summary>
    Deferred,
}

/// <summary>
/// What compiled rules return. <paramref name="Check"/> is the governing check's place among
/// <see cref="VerdictEmitter.Names"/>.
/// </summary>
internal readonly record struct CompiledOutcome(CheckRank Rank, int Check, double Ratio, long Offsets);
