using System.Globalization;

namespace MasonryRules.Diagnostics;

/// <summary>
/// The catalogue of errors, in English and Spanish, a file for each hundred of codes. The reader is an engineer who has
/// never programmed: say what is wrong in their terms, and what to write instead.
/// </summary>
internal static partial class Messages
{
    public const int MostListed = 30;

    public static Phrase? DidYouMean(string? nearest) =>
        nearest is null ? null : Say($"Did you mean '{nearest}'?", $"¿Quiso decir '{nearest}'?");

    public static Phrase Write(string form) => Say($"Write {form}.", $"Escriba {form}.");

    /// <summary>"a, b and c", cut short when there are very many.</summary>
    public static Phrase Listed(IEnumerable<string> items) => Series(items.Select(Phrase.Same), new("and", "y"));

    /// <summary>"a, b or c".</summary>
    public static Phrase Either(IEnumerable<string> items) => Either(items.Select(Phrase.Same));

    private static Phrase Either(IEnumerable<Phrase> items) => Series(items, new("or", "o"));

    private static Phrase Series(IEnumerable<Phrase> items, Phrase last)
    {
        var some = items.Take(MostListed + 1).ToList();
        var start = new Phrase(Join(Language.English), Join(Language.Spanish));
        return some switch
        {
            [] => new("none", "ninguno"),
            [var only] => only,
            { Count: > MostListed } => Say($"{start}, ...", $"{start}, ..."),
            _ => Say($"{start} {last} {some[^1]}", $"{start} {last} {some[^1]}"),
        };

        string Join(Language language) => string.Join(", ", some.SkipLast(1).Select(item => item.In(language)));
    }

    /// <summary>The nearest name if there is one, and all that there are.</summary>
    private static Phrase Offer(string name, IEnumerable<string> names, string lead, string entrada) =>
        Then(DidYouMean(Spelling.Nearest(name, names)), Say($"{lead} {Listed(names)}.", $"{entrada} {Listed(names)}."));

    /// <summary>"1 cell", "2 cells". The nouns are those whose plural is an added s in both languages.</summary>
    private static Phrase Count(int number, string noun, string nombre) =>
        Say($"{Thousands(number)} {noun}{(number == 1 ? "" : "s")}", $"{Thousands(number)} {nombre}{(number == 1 ? "" : "s")}");

    private static Phrase Then(Phrase? first, Phrase second) =>
        first is null ? second : Say($"{first} {second}", $"{first} {second}");

    /// <summary>A description inside a sentence, between two signs. Nothing, when there is none.</summary>
    private static Phrase Aside(string open, Phrase words, string close) =>
        words.IsEmpty
            ? words
            : new(open + words.In(Language.English).TrimEnd('.') + close, open + words.In(Language.Spanish).TrimEnd('.') + close);

    private static Phrase Say(InEnglish english, InSpanish spanish) => Phrase.Say(english, spanish);

    private static Phrase Thousands(int number)
    {
        var grouped = number.ToString("N0", CultureInfo.InvariantCulture);
        return new(grouped, grouped.Replace(",", number < 10_000 ? "" : " ", StringComparison.Ordinal));
    }

    private static string Quote(string text) => PlainText.Quote(text);
}
