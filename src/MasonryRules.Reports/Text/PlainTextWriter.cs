using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Text;

/// <summary>Writes a document's blocks as plain text.</summary>
internal sealed class PlainTextWriter(TextPage page, Language language)
{
    /// <summary>After a longer name, the signs under it would leave the formula no room.</summary>
    private const int LongestAligned = 24;

    public static string Write(Document document) => Write(document.Blocks, document.Words.Language);

    public static string Write(IEnumerable<Block> blocks, Language language)
    {
        var page = new TextPage();
        new PlainTextWriter(page, language).Write(blocks);
        return page.ToString();
    }

    public static string Of(RichText line, Language language) => string.Concat(line.Parts.Select(part => Of(part, language)));

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Write(block);
        }
    }

    private static string Of(Inline part, Language language) =>
        part switch
        {
            Plain words => PlainText.Of(words.Text),
            Strong words => PlainText.Of(words.Text),
            Edited words => $"«{PlainText.Of(words.Text)}»",
            NewLine => GridText.NewLine,
            Code code => PlainText.Of(code.Text),
            Link link => Of(link.Content, language),
            Maths maths => Printer.Page(maths.Formula, language, maths.Marked),
            _ => "",
        };

    private string Of(RichText line) => Of(line, language);

    private void Write(Block block)
    {
        switch (block)
        {
            case Heading heading:
                page.Gap();
                page.Prose(heading is { Level: 2, Text.Parts: [Plain words] } ? words.Text.ToUpperInvariant() : Of(heading.Text));
                break;
            case Line line when 2 * line.Text.Parts.OfType<Maths>().Sum(maths => Of(maths).Length) > Of(line.Text).Length:
                page.Formula(Of(line.Text), line.Lead);
                break;
            case Line line:
                page.Prose(Of(line.Text), line.Lead);
                break;
            case Bullets list:
                Write(list.Items.Select(item => new Line(item, "- ")));
                break;
            case Banner banner:
                page.Gap();
                page.Prose(banner.Headline);
                Write(banner.Details.Select(detail => new Line(detail, "  ")));
                page.Gap();
                break;
            case Grid { Rows.Count: > 0 } grid:
                page.Gap();
                GridText.Write(
                    page,
                    [
                        [.. grid.Columns.Select(column => column.Title)],
                        .. grid.Rows.Select(row =>
                            row.Cells.Select(
                                    (cell, at) => new string(Printer.Glue, at == 0 ? Math.Min(row.Depth, 4) : 0) + Of(cell).Trim()
                                )
                                .ToList()
                        ),
                    ]
                );
                page.Gap();
                break;
            case StepEntry entry:
                page.Gap();
                page.Heading(entry.Title, entry.Clause);
                page.Indented(() => Write(entry.Body));
                break;
            case Equation equation:
                Write(equation);
                break;
            case Remarks remarks:
                page.Indented(() => Write(remarks.Body));
                break;
            case BreakableLine line when Of(line.Whole) is var whole && page.Fits(whole):
                page.Line(whole);
                break;
            case BreakableLine line:
                Write(line.Broken);
                break;
            case Nested call:
                page.Gap();
                page.Prose(call.Title, "┌ ");
                page.Indented(() => Write(call.Body), "│ ");
                page.Line("└");
                break;
        }
    }

    /// <summary>A line for each side, with the signs under one another.</summary>
    private void Write(Equation equation)
    {
        var name = equation.Left is null ? null : Of(equation.Left);
        if (name?.Length > LongestAligned)
        {
            page.Formula(name);
            name = " ";
        }

        foreach (var side in equation.Sides)
        {
            page.Formula(Of(side), name is null ? "" : name + " = ");
            name = new(' ', name?.Length ?? 0);
        }
    }
}
