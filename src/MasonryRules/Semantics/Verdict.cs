namespace MasonryRules;

/// <summary>The outcome of a run. Out of scope outranks fail.</summary>
public enum Verdict
{
    /// <summary>The provision cannot judge this wall: a requirement is false, or a step has no value.</summary>
    OutOfScope,

    /// <summary>A check is false.</summary>
    Fail,

    /// <summary>Every check that applies is true.</summary>
    Pass,

    /// <summary>The values were computed, and no check applies.</summary>
    Computed,
}
