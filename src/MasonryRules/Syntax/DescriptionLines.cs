using MasonryRules.Localisation;

namespace MasonryRules.Syntax;

/// <summary>Gathers the <c>///</c> lines above a statement into its description, in each language that they give.</summary>
internal sealed class DescriptionLines
{
    /// <summary>The one tag that may open a description. There, any other word before a colon is more likely a symbol.</summary>
    private const string OpeningTag = "es";

    private readonly OrderedDictionary<string, List<string>> linesByTag = [];
    private string currentTag = "";

    /// <summary>A line that starts with a tag and a colon turns to that language, and the lines after it stay in it.</summary>
    public void Add(string line)
    {
        var word = line.IndexOf(':') is > 0 and var colon ? line[..colon] : "";
        if (word == OpeningTag || (linesByTag.Count > 0 && LanguageTags.IsUnmistakable(word)))
        {
            currentTag = word;
            line = line[(word.Length + 1)..].Trim();
        }

        linesByTag.TryAdd(currentTag, []);
        linesByTag[currentTag].Add(line);
    }

    /// <summary>The description so far. The next line starts a new one.</summary>
    public Phrase Take()
    {
        if (linesByTag.Count == 0)
        {
            return Phrase.None;
        }

        var translations = new List<Translation>();
        foreach (var tag in linesByTag.Keys)
        {
            translations.Add(new(tag, string.Join(' ', linesByTag[tag]).Trim()));
        }

        linesByTag.Clear();
        currentTag = "";
        return Phrase.FromRules(translations);
    }
}
