using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary><c>--lang</c>: the tag of a built-in language, with or without a region, or a translator's catalogue file.</summary>
internal static class LanguageOption
{
    private const string Name = "--lang";

    public static Option<string> Create()
    {
        var option = new Option<string>(Name) { Description = "help.lang" };
        option.CompletionSources.Add([.. Language.BuiltIn.Select(language => language.Tag)]);
        option.Validators.Add(given =>
        {
            if (given.Tokens.Any(token => Language.Find(token.Value) is null && !IsFile(token.Value)))
            {
                // The text is never shown. It only marks the option as wrong, and the mistake is then put in words.
                given.AddError(Name);
            }
        });
        return option;
    }

    /// <summary>
    /// Read from the words themselves, since a command line that does not parse is refused in that language too.
    /// </summary>
    public static Language Read(IReadOnlyList<string> words)
    {
        for (var at = 0; at < words.Count; at++)
        {
            var word = words[at];
            var isJoined =
                word.StartsWith(Name + "=", StringComparison.Ordinal) || word.StartsWith(Name + ":", StringComparison.Ordinal);
            if (isJoined || (at > 0 && words[at - 1] == Name))
            {
                var value = isJoined ? word[(Name.Length + 1)..] : word;
                return IsFile(value)
                    ? LanguageFile.Read(value).OrStop()
                    : Language.Find(value) ?? WithoutRegion(value) ?? Language.English;
            }
        }

        return Language.English;
    }

    /// <summary>For a known language in a region that is not known, the tags of its regions. Otherwise null.</summary>
    public static List<string>? RegionsFor(Option option, string value) =>
        option.Name == Name && Language.Find(value) is null && WithoutRegion(value) is { } language
            ? [language.Tag, .. language.Regions.Select(region => region.Tag)]
            : null;

    private static Language? WithoutRegion(string value) => Language.Find(value.Split('-', '_')[0]);

    private static bool IsFile(string value) => value.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
}
