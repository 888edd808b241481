namespace MasonryRules.Diagnostics;

/// <summary>Keeps a user's text from acting on a terminal: no escape codes, forged lines or reversed writing.</summary>
internal static class PlainText
{
    private const int QuotedLength = 80;

    /// <summary>The same number of characters, with each control character made harmless.</summary>
    public static string Of(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') && text.Any(IsControl) ? string.Concat(text.Select(Harmless)) : text;

    /// <summary>A user's text inside a message, shortened when it would drown the message.</summary>
    public static string Quote(string text) => text.Length <= QuotedLength ? $"'{text}'" : $"'{text[..QuotedLength]}...'";

    /// <summary>The two ranges are Unicode's separators of lines and its marks for the direction of writing.</summary>
    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static char Harmless(char c) =>
        !IsControl(c) ? c
        : char.IsWhiteSpace(c) ? ' '
        : '\uFFFD';
}
