using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>A case as a form holds it: text in fields, which may still be empty or wrong.</summary>
public sealed record FormState
{
    /// <summary><c>code@edition</c>.</summary>
    public string Edition { get; init; } = "";

    /// <summary>The provision's name within it.</summary>
    public string Provision { get; init; } = "";

    /// <summary>The case's title; it may be empty.</summary>
    public string Title { get; init; } = "";

    /// <summary>
    /// The text of each field, nested as the <see cref="FormField"/>s are: an array for a list, an object for a record.
    /// </summary>
    public JObject Inputs { get; init; } = [];

    /// <summary>Someone's own figures, by the paths of their steps.</summary>
    public IReadOnlyDictionary<string, string?> Claims { get; init; } = new Dictionary<string, string?>();

    /// <summary>
    /// What a case file had for each number whose point was in doubt, by its path. The field shows it as it was read.
    /// </summary>
    public IReadOnlyDictionary<string, string?> Doubts { get; init; } = new Dictionary<string, string?>();

    /// <summary>Whether it came from a case file, and not from a worked example.</summary>
    public bool IsFile { get; init; }
}
