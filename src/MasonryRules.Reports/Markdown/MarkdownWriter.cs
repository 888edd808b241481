using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Markdown;

/// <summary>Writes a document in GitHub's Markdown. Formulas are plain text, since viewers disagree about typeset ones.</summary>
internal sealed class MarkdownWriter(Language language)
{
    /// <summary>Viewers give up on quotations nested much deeper.</summary>
    private const int DeepestQuote = 8;

    private readonly StringBuilder page = new();
    private int depth;
    private int lastDepth;

    public static string Write(Document document)
    {
        var writer = new MarkdownWriter(document.Words.Language);
        document.Blocks.ToList().ForEach(writer.Write);
        return writer.page.ToString();
    }

    private static bool HoldsCall(Block block) =>
        block is Nested || (block is Remarks remarks && Recursion.Guard(() => remarks.Body.Any(HoldsCall)));

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Quoted(int depth) => string.Concat(Enumerable.Repeat("> ", Math.Min(depth, DeepestQuote)));

    private void Write(Block block) =>
        Paragraph(
            block switch
            {
                Heading heading => $"{new string('#', heading.Level)} {Of(heading.Text)}",
                Line line => Of(line.Whole),
                Bullets list => string.Join('\n', list.Items.Select(item => "- " + Of(item))),
                Banner banner => Of(new Strong(banner.Headline))
                    + (banner.Details.Count == 0 ? "" : "\n")
                    + string.Concat(banner.Details.Select(detail => "\n- " + Of(detail))),
                Grid { Rows.Count: > 0 } grid => string.Join(
                    '\n',
                    [
                        Row(grid.Columns.Select(column => Of(column.Title))),
                        string.Concat(grid.Columns.Select(_ => "|---")) + "|",
                        .. grid.Rows.Select(row =>
                            Row(
                                row.Cells.Select(
                                    (cell, at) =>
                                        (at == 0 ? string.Concat(Enumerable.Repeat("&emsp;", row.Depth)) : "") + Of(cell)
                                )
                            )
                        ),
                    ]
                ),
                StepEntry entry => Under(
                    RichText.Join(" ", [(RichText)new Strong(entry.Title), entry.Clause is null ? "" : $"({entry.Clause})"]),
                    entry.Body
                ),
                Nested call => Quote(call),
                _ => "",
            }
        );

    private string Quote(Nested call)
    {
        depth++;
        Recursion.Guard(() => Under(RichText.Join(": ", [(RichText)new Code(call.Title), call.Description]), call.Body));
        depth--;
        return "";
    }

    /// <summary>A title, and then the working as fenced text, broken off wherever a step or a call begins.</summary>
    private string Under(RichText title, IReadOnlyList<Block> body)
    {
        Paragraph(Of(title));
        var working = new List<Block>();
        foreach (var block in body)
        {
            if (block is not StepEntry && !HoldsCall(block))
            {
                working.Add(block);
                continue;
            }

            Fence(working);
            working.Clear();
            if (block is Remarks remarks)
            {
                Recursion.Guard(() => Under(RichText.Empty, remarks.Body));
            }
            else
            {
                Write(block);
            }
        }

        Fence(working);
        return "";
    }

    private void Fence(List<Block> working)
    {
        var text = PlainTextWriter.Write(working, language);
        var fence = "```";
        while (text.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        Paragraph(text.Length == 0 ? "" : $"{fence}text\n{text}{fence}");
    }

    private void Paragraph(string text)
    {
        if (text.Length > 0)
        {
            page.Append(page.Length == 0 ? "" : Quoted(Math.Min(depth, lastDepth)).TrimEnd() + "\n");
            page.AppendJoin("", text.Split('\n').Select(line => (Quoted(depth) + line).TrimEnd() + "\n"));
            lastDepth = depth;
        }
    }

    private string Of(RichText line) =>
        string.Concat(
                line.Parts.Select(
                    (part, at) => part is Plain words ? MarkdownText.Literal(words.Text, opensLine: at == 0) : Of(part)
                )
            )
            .Trim();

    private string Of(Inline part) =>
        part switch
        {
            Strong words => string.IsNullOrWhiteSpace(words.Text) ? "" : $"**{MarkdownText.Literal(words.Text).Trim()}**",
            Edited words => words.Tone == Tone.Bad
                ? $"<del>{MarkdownText.Literal(words.Text)}</del>"
                : $"<ins>{MarkdownText.Literal(words.Text)}</ins>",
            NewLine => "<br>",
            Code code => MarkdownText.Code(code.Text),
            Maths maths => MarkdownText.Code(Printer.Page(maths.Formula, language, maths.Marked)),
            Link { Content: Code code } link when link.Anchor == code.Text =>
                $"[{Of(code)}](#{code.Text.Replace("'", "", StringComparison.Ordinal).ToLowerInvariant()})",
            Link link => Of(link.Content),
            _ => "",
        };
}
