namespace MasonryRules;

/// <summary>The statement that a step comes from.</summary>
public enum StepKind
{
    /// <summary>A value.</summary>
    Let,

    /// <summary>A verification.</summary>
    Check,

    /// <summary>A limit of the provision's validity.</summary>
    Require,
}
