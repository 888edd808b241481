namespace MasonryRules;

/// <summary>What a <see cref="TraceWarning"/> is about.</summary>
public enum WarningKind
{
    /// <summary>A value lies outside the range that real walls have. It may be a slip of unit.</summary>
    Unusual,

    /// <summary>The pass rests on a default: with another value, the wall does not pass.</summary>
    Assumed,

    /// <summary>A decimal mark or a unit could have been meant another way.</summary>
    Reading,
}
