using MasonryRules.Localisation;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

/// <summary>
/// The pieces that error messages are put together from. Their reader is an engineer who has never programmed: say
/// what is wrong in their terms, and what to write instead.
/// </summary>
internal static class MessageParts
{
    public const int MostListed = 30;

    public static Phrase? DidYouMean(string? nearest) =>
        nearest is null ? null : Say("common.did-you-mean", ("nearest", nearest));

    /// <summary>"Write this."</summary>
    public static Phrase Write(PhraseArgument form) => Say("common.write", ("form", form));

    /// <summary>"a, b and c", cut short when there are very many.</summary>
    public static Phrase Listed(IEnumerable<string> items) => Listed(items.Select(Verbatim));

    public static Phrase Listed(IEnumerable<Phrase> items) =>
        Series(items, (others, last) => Say("common.and", ("others", others), ("last", last)));

    /// <summary>"a, b or c".</summary>
    public static Phrase Either(IEnumerable<string> items) => Either(items.Select(Verbatim));

    public static Phrase Either(IEnumerable<Phrase> items) =>
        Series(items, (others, last) => Say("common.or", ("others", others), ("last", last)));

    /// <summary>The nearest name if there is one, and then a sentence that lists them all.</summary>
    public static Phrase Suggest(string name, IEnumerable<string> names, Phrase all) =>
        Sentences(DidYouMean(Spelling.Nearest(name, names)), all);

    /// <summary>One sentence after another, leaving out any that is null.</summary>
    public static Phrase Sentences(params Phrase?[] sentences) => Join(" ", sentences.OfType<Phrase>());

    /// <summary>A description inside a sentence, between two signs. Nothing, when there is none.</summary>
    public static Phrase Aside(string open, Phrase words, string close) =>
        words.IsEmpty ? words : new(language => open + words.In(language).TrimEnd('.') + close);

    public static Phrase Thousands(int number) => new(language => language.Grouped(number));

    public static string Quote(string text) => PlainText.Quote(text);

    private static Phrase Series(IEnumerable<Phrase> items, Func<Phrase, Phrase, Phrase> joinLast)
    {
        var some = items.Take(MostListed + 1).ToList();
        var others = Join(", ", some.SkipLast(1));
        return some switch
        {
            [] => Say("common.none"),
            [var only] => only,
            { Count: > MostListed } => Compose($"{others}, ..."),
            _ => joinLast(others, some[^1]),
        };
    }
}
