using System.Diagnostics;
using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Reports.Markdown;

/// <summary>Writes a document in GitHub's Markdown. Formulas are plain text, since viewers disagree about typeset ones.</summary>
internal sealed class MarkdownWriter(Language language)
{
    /// <summary>Viewers give up on quotations nested much deeper.</summary>
    private const int DeepestQuote = 8;

    private readonly StringBuilder page = new();

    // How many quotations enclose the next paragraph, and how many enclosed the one before. Each call is a quotation.
    private int depth;
    private int lastDepth;

    public static string Write(Document document)
    {
        var writer = new MarkdownWriter(document.Words.Language);
        writer.Write(document.Blocks);
        return writer.page.ToString();
    }

    private static bool HoldsCall(Block block) =>
        block is NestedDerivation || (block is Remarks remarks && Recursion.Guard(() => remarks.Body.Any(HoldsCall)));

    private static string TableRow(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string QuoteMarks(int depth) => string.Concat(Enumerable.Repeat("> ", Math.Min(depth, DeepestQuote)));

    private void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Write(block);
        }
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case CompoundBlock compound:
                Write(compound.Expand());
                break;
            case Heading heading:
                Paragraph($"{new string('#', heading.Level)} {Of(heading.Text)}");
                break;
            case Line line:
                Paragraph(Of(line.Whole));
                break;
            case BreakableLine line:
                Paragraph(Of(line.Whole));
                break;
            case Bullets list:
                WriteList(list.Items);
                break;
            case Banner banner:
                Paragraph(Of(new Strong(banner.Headline)));
                WriteList(banner.Details);
                break;
            case Grid { Rows.Count: > 0 } grid:
                WriteTable(grid);
                break;
            case StepEntry entry:
                var clause = entry.Clause is null ? "" : $"({entry.Clause})";
                Paragraph(Of(RichText.Join(" ", [(RichText)new Strong(entry.Title), clause])));
                WriteDerivation(entry.Body);
                break;
            case NestedDerivation call:
                depth++;
                Paragraph(Of(RichText.Join(": ", [(RichText)new Code(call.Title), call.Description])));
                WriteDerivation(call.Body);
                depth--;
                break;
            case Part part:
                depth++;
                Write(new Heading(3, part.Clause is null ? part.Title : $"{part.Title} ({part.Clause})"));
                Recursion.Guard(() =>
                {
                    Write(part.Body);
                    return true;
                });
                depth--;
                break;
            case Note note:
                Write(note.Line);
                break;
            case Remarks remarks:
                Write(remarks.Body);
                break;
            case Equation or Preformatted:
                Fence([block]);
                break;

            // Left out: what is empty, drawings, and what is only for paper.
            case Grid { Rows.Count: 0 } or Picture or Chart or SketchFigure or Signatures or Folded or Landmark:
                break;
            default:
                throw new UnreachableException($"Markdown has no way to write a {block.GetType().Name}.");
        }
    }

    private void WriteList(IEnumerable<RichText> items) => Paragraph(string.Join('\n', items.Select(item => "- " + Of(item))));

    private void WriteTable(Grid grid)
    {
        List<string> lines =
        [
            TableRow(grid.Columns.Select(column => Of(column.Heading))),
            string.Concat(grid.Columns.Select(_ => "|---")) + "|",
        ];
        foreach (var row in grid.Rows)
        {
            var indent = string.Concat(Enumerable.Repeat("&emsp;", row.Depth));
            lines.Add(TableRow(row.Cells.Select((cell, at) => (at == 0 ? indent : "") + Of(cell))));
        }

        Paragraph(string.Join('\n', lines));
    }

    /// <summary>The body of a step or a call as fenced text, broken off wherever another step or call begins.</summary>
    private void WriteDerivation(IReadOnlyList<Block> body) =>
        Recursion.Guard(() =>
        {
            var unwritten = new List<Block>();
            foreach (var block in body)
            {
                if (block is not StepEntry && !HoldsCall(block))
                {
                    unwritten.Add(block);
                    continue;
                }

                Fence(unwritten);
                unwritten.Clear();
                if (block is Remarks remarks)
                {
                    WriteDerivation(remarks.Body);
                }
                else
                {
                    Write(block);
                }
            }

            Fence(unwritten);
            return true;
        });

    /// <summary>Blocks as plain text, in a fence that is longer than any run of backticks in them.</summary>
    private void Fence(List<Block> blocks)
    {
        var text = PlainTextWriter.Write(blocks, language);
        var fence = "```";
        while (text.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        Paragraph(text.Length == 0 ? "" : $"{fence}text\n{text}{fence}");
    }

    private void Paragraph(string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        if (page.Length > 0)
        {
            page.Append(QuoteMarks(Math.Min(depth, lastDepth)).TrimEnd()).Append('\n');
        }

        foreach (var line in text.Split('\n'))
        {
            page.Append((QuoteMarks(depth) + line).TrimEnd()).Append('\n');
        }

        lastDepth = depth;
    }

    private string Of(RichText line) => string.Concat(line.Parts.Select((part, at) => Of(part, opensLine: at == 0))).Trim();

    private string Of(Inline part, bool opensLine = true) =>
        part switch
        {
            Plain words => MarkdownText.Literal(words.Text, opensLine),
            Strong words => string.IsNullOrWhiteSpace(words.Text) ? "" : $"**{MarkdownText.Literal(words.Text).Trim()}**",
            Edited words => words.Tone == Tone.Bad
                ? $"<del>{MarkdownText.Literal(words.Text)}</del>"
                : $"<ins>{MarkdownText.Literal(words.Text)}</ins>",
            NewLine => "<br>",
            Code code => MarkdownText.Code(code.Text),
            Maths maths => MarkdownText.Code(ReaderPrinter.Of(maths, language)),

            // A viewer gives each heading an anchor made from its text, and nothing else can be linked to.
            Link { Content: Code code } link when link.Anchor == code.Text =>
                $"[{Of(code)}](#{code.Text.Replace("'", "", StringComparison.Ordinal).ToLowerInvariant()})",
            Link link => Of(link.Content, opensLine),

            // Left out: the figure beside it says the same.
            Bar => "",
            _ => throw new UnreachableException($"Markdown has no way to write a {part.GetType().Name}."),
        };
}
