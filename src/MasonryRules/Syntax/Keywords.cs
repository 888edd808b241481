namespace MasonryRules.Syntax;

/// <summary>
/// The words that cannot be names. The list is closed, since a new one would break stored rule files: every other
/// word of the language (<c>source</c>, <c>linear</c>, <c>list</c>) is recognised by its position.
/// </summary>
internal static class Keywords
{
    /// <summary>The reserved words that start a statement.</summary>
    public static readonly IReadOnlySet<string> Openers = new HashSet<string>
    {
        "provision",
        "end",
        "input",
        "let",
        "check",
        "require",
        "cite",
        "type",
        "table",
        "example",
        "given",
        "expect",
        "printed",
        "amend",
        "repeal",
    };

    public static readonly IReadOnlySet<string> Reserved = new HashSet<string>(Openers)
    {
        "if",
        "then",
        "elif",
        "else",
        "match",
        "with",
        "fun",
        "and",
        "or",
        "not",
        "true",
        "false",
        "when",
        "where",
    };
}
