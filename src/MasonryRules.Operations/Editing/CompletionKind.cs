namespace MasonryRules.Operations.Editing;

/// <summary>What a <see cref="Completion"/> is.</summary>
public enum CompletionKind
{
    /// <summary>An input, a step, a field or a parameter.</summary>
    Value,

    /// <summary>A function, a table or a provision.</summary>
    Function,

    /// <summary>One case of a choice.</summary>
    Choice,

    /// <summary>A type.</summary>
    Type,

    /// <summary>A word of the rule language.</summary>
    Keyword,

    /// <summary>A unit.</summary>
    Unit,
}
