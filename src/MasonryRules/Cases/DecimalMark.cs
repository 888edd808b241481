namespace MasonryRules;

/// <summary>How to read a number such as <c>1.200</c> or <c>1,200</c>, whose mark could be either kind.</summary>
public enum DecimalMark
{
    /// <summary>As the case's other values show. If they do not settle it, the number is refused.</summary>
    Detect,

    /// <summary>A point marks decimals and a comma thousands.</summary>
    Point,

    /// <summary>
    /// A comma marks decimals and a point thousands, except in a case file, where a point always marks decimals.
    /// </summary>
    Comma,
}
