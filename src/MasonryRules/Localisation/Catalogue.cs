using Newtonsoft.Json;

namespace MasonryRules.Localisation;

/// <summary>
/// The catalogues that are built in from the folder <c>languages</c>. Each is one flat JSON object from keys to texts,
/// named for its language's tag.
/// </summary>
internal static class Catalogue
{
    private const string Folder = "languages/";
    private const string Ending = ".json";

    public static List<string> BuiltInTags()
    {
        var tags = new List<string>();
        foreach (var resource in typeof(Catalogue).Assembly.GetManifestResourceNames())
        {
            if (resource.StartsWith(Folder, StringComparison.Ordinal))
            {
                tags.Add(resource[Folder.Length..^Ending.Length]);
            }
        }

        tags.Sort(StringComparer.Ordinal);
        return tags;
    }

    /// <summary>Read token by token, since deserialising would load the reflection machinery in every cold run.</summary>
    public static Dictionary<string, string> ReadBuiltIn(string tag)
    {
        var stream = typeof(Catalogue).Assembly.GetManifestResourceStream(Folder + tag + Ending)!;
        using var reader = new JsonTextReader(new StreamReader(stream));
        var entries = new Dictionary<string, string>();
        while (reader.Read())
        {
            if (reader is { TokenType: JsonToken.PropertyName, Value: string key } && reader.ReadAsString() is [_, ..] text)
            {
                entries[key] = text;
            }
        }

        return entries;
    }
}
