namespace MasonryRules;

/// <summary>How an operation came out, from the best to the worst. Its number is the command's exit status.</summary>
public enum Outcome
{
    /// <summary>A wall passes or is computed, or nothing is wrong.</summary>
    Good = 0,

    /// <summary>A wall fails or is out of scope; or an example, a replay or an audit fails.</summary>
    Failed = 1,

    /// <summary>There is a report, but some of its rows, files or rules have errors.</summary>
    BadInput = 2,
}
