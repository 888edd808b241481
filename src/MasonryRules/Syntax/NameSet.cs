namespace MasonryRules.Syntax;

/// <summary>
/// The namespaces of a rule file. Within one a name means one thing, but a check may share its name with a value.
/// </summary>
internal enum NameSet
{
    /// <summary>Inputs and lets.</summary>
    Values,

    /// <summary>Checks and requirements.</summary>
    Conditions,

    /// <summary>Functions and tables.</summary>
    Callables,
    Types,
    Provisions,
}

internal static class NameSets
{
    public static NameSet Of(Declaration declaration) =>
        declaration switch
        {
            FunctionStatement or { Keyword: "table" } => NameSet.Callables,
            { Keyword: "check" or "require" } => NameSet.Conditions,
            { Keyword: "type" } => NameSet.Types,
            { Keyword: "provision" or "use" } => NameSet.Provisions,
            _ => NameSet.Values,
        };
}
