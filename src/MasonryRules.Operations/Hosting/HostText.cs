using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Localisation;

namespace MasonryRules.Operations.Hosting;

/// <summary>
/// The catalogues, for the command and the workbench, whose words are in them too. The keys are not a promise: they may
/// change from one release to the next.
/// </summary>
public static class HostText
{
    /// <summary>An entry of the catalogue.</summary>
    /// <param name="key">Its key. One that the catalogue lacks throws when the phrase is read.</param>
    /// <param name="values">A string, a whole number or a phrase for each of its placeholders.</param>
    public static Phrase Say(string key, params (string Name, object Value)[] values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Phrase.Say(key, Array.ConvertAll(values, each => (each.Name, ArgumentOf(each.Value))));
    }

    /// <summary>
    /// The entries whose keys start with a prefix, by the rest of their keys, with their placeholders still in them.
    /// </summary>
    /// <param name="language">The language.</param>
    /// <param name="prefix">Such as <c>page.</c>.</param>
    public static IReadOnlyDictionary<string, string> Entries(Language language, string prefix)
    {
        ArgumentNullException.ThrowIfNull(language);
        return Language
            .English.Keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(key => key[prefix.Length..], language.Entry);
    }

    /// <summary>An error of the host's own, which has no place in a file's text.</summary>
    /// <param name="code">Its number, without <c>MR</c>.</param>
    /// <param name="message">What is wrong.</param>
    /// <param name="fix">How to mend it.</param>
    /// <param name="file">The file at fault, if any.</param>
    public static Diagnostic Error(int code, Phrase message, Phrase fix, string? file = null) =>
        new(new(code, message, fix), null, file);

    /// <summary>A user's text in quotes, cut short if it would drown a message.</summary>
    /// <param name="text">The text.</param>
    public static string Quote(string text) => PlainText.Quote(text);

    /// <summary>A user's text with no character that could act on a terminal.</summary>
    /// <param name="text">The text.</param>
    public static string Harmless(string text) => PlainText.Of(text);

    /// <summary>"a, b or c".</summary>
    /// <param name="items">The items.</param>
    public static Phrase Either(IEnumerable<string> items) => MessageParts.Either(items);

    /// <summary>"Did you mean" the choice that a word is nearest to, if any is near, and then some more words.</summary>
    /// <param name="word">What was typed.</param>
    /// <param name="choices">What could have been.</param>
    /// <param name="then">The words that follow in any case.</param>
    /// <returns>Null when there is nothing to say.</returns>
    public static Phrase? Suggest(string word, IEnumerable<string> choices, Phrase? then = null) =>
        then is null ? MessageParts.DidYouMean(Spelling.Nearest(word, choices)) : MessageParts.Suggest(word, choices, then);

    /// <summary>The same suggestion, and then all the choices.</summary>
    /// <param name="word">What was typed.</param>
    /// <param name="choices">What could have been.</param>
    public static Phrase Choices(string word, IEnumerable<string> choices) => NameMessages.Choices(word, choices);

    /// <summary>A count or a limit, with its thousands marked.</summary>
    /// <param name="number">The number.</param>
    public static Phrase Thousands(int number) => MessageParts.Thousands(number);

    private static PhraseArgument ArgumentOf(object value) =>
        value switch
        {
            string text => text,
            int number => number,
            Phrase phrase => (PhraseArgument)phrase,
            _ => throw new ArgumentException("A placeholder takes a string, a whole number or a phrase.", nameof(value)),
        };
}
