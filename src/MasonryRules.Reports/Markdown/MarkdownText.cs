using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Markdown;

/// <summary>Escapes a user's words, so that Markdown shows them as they are.</summary>
internal static class MarkdownText
{
    private const string Markup = "\\`*_[<|&#~$!@";

    /// <summary>A user's words, which can then be no markup, link or HTML.</summary>
    public static string Literal(string words, bool opensLine = true)
    {
        var plain = PlainText.Of(words).Replace(Printer.Glue, ' ');
        if (opensLine)
        {
            plain = plain.TrimStart();
        }

        var safe = new StringBuilder();
        for (var at = 0; at < plain.Length; at++)
        {
            safe.Append(NeedsEscape(plain, at) ? "\\" : "").Append(plain[at]);
        }

        return safe.ToString();
    }

    /// <summary>A name or a formula. Viewers disagree about a bar between backticks in a table, so then it is HTML.</summary>
    public static string Code(string text) =>
        PlainText.Of(text).Replace(Printer.Glue, ' ') switch
        {
            "" => "",
            var code when code.AsSpan().ContainsAny('|', '`') => $"<code>{Literal(code)}</code>",
            var code => $"`{code}`",
        };

    private static bool NeedsEscape(string text, int at) =>
        text[at] switch
        {
            // Inside a word, as in f_m, it is no emphasis.
            '_' when at > 0 && at + 1 < text.Length => !(
                char.IsLetterOrDigit(text[at - 1]) && char.IsLetterOrDigit(text[at + 1])
            ),

            // What would start a list, a rule, a quotation or a link.
            '-' or '+' or '=' or '>' => at == 0,
            '.' when text.AsSpan(0, at).EndsWith("www", StringComparison.OrdinalIgnoreCase) => true,
            '.' or ')' => at > 0
                && !text.AsSpan(0, at).ContainsAnyExceptInRange('0', '9')
                && (at + 1 == text.Length || text[at + 1] == ' '),
            ':' => text.AsSpan(at).StartsWith("://"),
            var sign => Markup.Contains(sign),
        };
}
