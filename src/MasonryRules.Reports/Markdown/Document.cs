using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Markdown;

/// <summary>Builds a page of GitHub's Markdown. Its methods take inline Markdown, made by <see cref="Literal"/> and <see cref="Code"/>.</summary>
internal sealed class Document
{
    private const string Markup = "\\`*_[<|&#~$!@";

    private readonly StringBuilder page = new();

    /// <summary>A user's words, which can then be no markup, link or HTML.</summary>
    public static string Literal(string? words)
    {
        var (plain, safe) = (PlainText.Of(words ?? "").Trim(), new StringBuilder());
        for (var at = 0; at < plain.Length; at++)
        {
            safe.Append(Acts(plain, at) ? "\\" : "").Append(plain[at]);
        }

        return safe.ToString();
    }

    /// <summary>A name or a formula. Viewers disagree about a bar between backticks in a table, so that takes the tag.</summary>
    public static string Code(string? text) =>
        PlainText.Of(text ?? "").Replace(Printer.Glue, ' ') switch
        {
            "" => "",
            var code when code.AsSpan().ContainsAny('|', '`') => $"<code>{Literal(code)}</code>",
            var code => $"`{code}`",
        };

    public void Heading(int level, string inline) => Paragraph($"{new string('#', level)} {inline}");

    public void Paragraph(string inline) => page.Append(inline.Length == 0 ? "" : $"{(page.Length == 0 ? "" : "\n")}{inline}\n");

    public void Bullets(IEnumerable<string> items) => Paragraph(string.Join('\n', items.Select(item => "- " + item)));

    /// <summary>Nothing, when there are no rows.</summary>
    public void Table(IReadOnlyList<string> heading, IEnumerable<IEnumerable<string>> rows)
    {
        var lines = rows.Select(Row).ToList();
        Paragraph(
            lines.Count == 0 ? "" : string.Join('\n', [Row(heading), string.Concat(heading.Select(_ => "|---")) + "|", .. lines])
        );
    }

    public override string ToString() => page.ToString();

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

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
