using System.Globalization;

namespace MasonryRules.Diagnostics;

/// <summary>
/// The catalogue of errors, a file for each hundred of codes. The reader is an engineer who has never programmed:
/// say what is wrong in their terms, and what to write instead.
/// </summary>
internal static partial class Messages
{
    public const int MostListed = 30;

    public static string? DidYouMean(string? nearest) => nearest is null ? null : $"Did you mean '{nearest}'?";

    public static string Count(int number, string noun) => $"{Thousands(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>"a, b and c", cut short when there are very many.</summary>
    public static string Listed(IEnumerable<string> items, string last = "and") =>
        items.Take(MostListed + 1).ToList() switch
        {
            [] => "none",
            [var only] => only,
            { Count: > MostListed } many => string.Join(", ", many[..^1]) + ", ...",
            var several => $"{string.Join(", ", several[..^1])} {last} {several[^1]}",
        };

    /// <summary>The nearest name if there is one, and all that there are.</summary>
    private static string Offer(string name, IEnumerable<string> names, string lead) =>
        $"{DidYouMean(Spelling.Nearest(name, names))} {lead} {Listed(names)}.".TrimStart();

    private static string Thousands(int number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private static string Quote(string text) => PlainText.Quote(text);
}
