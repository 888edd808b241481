using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Markdown;

/// <summary>Keeps a user's words text in Markdown.</summary>
internal static class MarkdownText
{
    private const string Markup = "\\`*_[<|&#~$!@";

    /// <summary>A user's words, which can then be no markup, link or HTML.</summary>
    public static string Literal(string words, bool opensLine = true)
    {
        var (plain, safe) = (PlainText.Of(words).Replace(Printer.Glue, ' '), new StringBuilder());
        plain = opensLine ? plain.TrimStart() : plain;
        for (var at = 0; at < plain.Length; at++)
        {
            safe.Append(Acts(plain, at) ? "\\" : "").Append(plain[at]);
        }

        return safe.ToString();
    }

    /// <summary>A name or a formula. Viewers disagree about a bar between backticks in a table, so that takes the tag.</summary>
    public static string Code(string text) =>
        PlainText.Of(text).Replace(Printer.Glue, ' ') switch
        {
            "" => "",
            var code when code.AsSpan().ContainsAny('|', '`') => $"<code>{Literal(code)}</code>",
            var code => $"`{code}`",
        };

    private static bool Acts(string text, int at) =>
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
