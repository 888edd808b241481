namespace MasonryRules;

/// <summary>How much of a derivation a report prints. JSON always has it all.</summary>
public enum Detail
{
    /// <summary>A hand calculation, in the reader's symbols: only the branches taken, and lists as tables.</summary>
    Calculation,

    /// <summary>One page: the data, the checks and the verdict.</summary>
    Summary,

    /// <summary>Every step of every call, as the rules write it.</summary>
    Full,
}
