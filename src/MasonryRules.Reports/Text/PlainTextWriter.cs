using System.Diagnostics;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Text;

/// <summary>Writes a document's blocks as plain text.</summary>
internal sealed class PlainTextWriter
{
    /// <summary>After a longer name, the signs under it would leave the formula no room.</summary>
    private const int LongestAligned = 24;

    private readonly TextPage page = new();
    private readonly Language language;

    private PlainTextWriter(Language language) => this.language = language;

    public static string Write(Document document) => Write(document.Blocks, document.Words.Language);

    public static string Write(IEnumerable<Block> blocks, Language language)
    {
        var writer = new PlainTextWriter(language);
        writer.Write(blocks);
        return writer.page.ToString();
    }

    public static string Of(RichText line, Language language) => string.Concat(line.Parts.Select(part => Of(part, language)));

    private static string Of(Inline part, Language language) =>
        part switch
        {
            Plain words => PlainText.Of(words.Text),
            Strong words => PlainText.Of(words.Text),
            Edited words => $"«{PlainText.Of(words.Text)}»",
            NewLine => GridText.NewLine,
            Code code => PlainText.Of(code.Text),
            Link link => Of(link.Content, language),
            Maths maths => ReaderPrinter.Of(maths, language),

            // Left out: the figure beside it says the same.
            Bar => "",
            _ => throw new UnreachableException($"Plain text has no way to write a {part.GetType().Name}."),
        };

    private string Of(RichText line) => Of(line, language);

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
            case Heading heading:
                WriteHeading(heading);
                break;
            case Section { Body.Count: > 0 } section:
                page.Section(section.Title.ToUpperInvariant(), () => Write(section.Body));
                break;
            case Passage passage:
                page.Gap();
                Write(passage.Body);
                break;
            case Line line:
                WriteLine(line);
                break;
            case UnwrappedLine line:
                page.Verbatim(Of(line.Text));
                break;
            case RuleLine line:
                page.Formula(line.Text, line.Lead);
                break;
            case BreakableLine line:
                WriteBreakable(line);
                break;
            case Preformatted text:
                foreach (var line in text.Lines)
                {
                    page.Verbatim(line);
                }

                page.Gap();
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
                GridText.Write(page, [[.. grid.Columns.Select(column => Of(column.Heading))], .. grid.Rows.Select(Cells)]);
                page.Gap();
                break;
            case Glossary glossary:
                foreach (var entry in glossary.Entries)
                {
                    WriteEntry(entry, entry.Depth, glossary.TermWidth);
                }

                break;
            case CheckList checks:
                CheckListText.Write(page, checks, language);
                break;
            case StepEntry entry:
                WriteStep(entry);
                break;
            case Part part:
                page.Gap();
                page.RuledHeading(part.Title, part.Clause);
                page.Indented(() => Write(part.Body));
                page.Gap();
                break;
            case Note note:
                page.Hanging(Of(note.Line.Whole));
                break;
            case Equation { Sides: [{ IsForReader: true }, ..] } equation:
                WriteRunOn(equation);
                break;
            case Equation equation:
                WriteEquation(equation);
                break;
            case Remarks remarks:
                page.Indented(() => Write(remarks.Body));
                break;
            case NestedDerivation call:
                page.Gap();
                page.Prose(call.Title, "┌ ");
                page.Indented(() => Write(call.Body), "│ ");
                page.Line("└");
                break;

            // Left out: what is empty, drawings, and what is only for paper or a screen.
            case Section { Body.Count: 0 } or Grid { Rows.Count: 0 }:
            case Picture or Chart or SketchFigure or Signatures or Folded or Landmark:
                break;
            default:
                throw new UnreachableException($"Plain text has no way to write a {block.GetType().Name}.");
        }
    }

    /// <summary>A heading of level 2 is in capitals, unless it holds a name or a formula, whose case matters.</summary>
    private void WriteHeading(Heading heading)
    {
        if (!heading.IsImplied)
        {
            page.Gap();
            page.Prose(heading is { Level: 2, Text.Parts: [Plain words] } ? words.Text.ToUpperInvariant() : Of(heading.Text));
        }
    }

    private void WriteStep(StepEntry entry)
    {
        if (!entry.IsClose)
        {
            page.Gap();
        }

        var whole =
            entry is { IsBrief: true, Body: [var first, ..] } && OnOneLine(first) is { } line ? $"{entry.Title}: {line}" : null;
        var isBeside = whole is not null && whole.Length + TextPage.Gutter + (entry.Clause?.Length ?? 0) <= page.Room;
        page.Heading(isBeside ? whole! : entry.Title, entry.Clause);
        page.Indented(() => Write(entry.Body.Skip(isBeside ? 1 : 0)));
    }

    private string? OnOneLine(Block block) =>
        block switch
        {
            Line line => Of(line.Whole),
            BreakableLine line => Of(line.Whole),
            Equation { Left: { } left } equation => string.Join(" = ", equation.Sides.Prepend(left).Select(side => Of(side))),
            _ => null,
        };

    /// <summary>As many sides on a line as it holds, and the further lines with their signs under the first.</summary>
    private void WriteRunOn(Equation equation)
    {
        var lead = equation.Left is null ? "" : Of(equation.Left) + " = ";
        var line = Of(equation.Sides[0]);
        foreach (var side in equation.Sides.Skip(1).Select(side => Of(side)))
        {
            if (page.Fits($"{lead}{line} = {side}"))
            {
                line += " = " + side;
                continue;
            }

            page.Formula(line, lead);
            lead = "= ".PadLeft(lead.Length);
            line = side;
        }

        page.Formula(line, lead);
    }

    /// <summary>A line that is more than half formulas, or lists several, breaks as a formula does.</summary>
    private void WriteLine(Line line)
    {
        var text = Of(line.Text);
        var formulaLength = line.Text.Parts.OfType<Maths>().Sum(maths => Of(maths).Length);
        if (2 * formulaLength > text.Length || line.Text.Parts.Count(part => part is Maths { IsForReader: true }) > 2)
        {
            page.Formula(text, line.Lead);
        }
        else
        {
            page.Prose(text, line.Lead);
        }
    }

    private void WriteBreakable(BreakableLine line)
    {
        var whole = Of(line.Whole);
        if (page.Fits(whole))
        {
            page.Line(whole);
        }
        else
        {
            Write(line.Broken);
        }
    }

    /// <summary>Each level of indentation takes from the term's width, so that all the meanings start in one column.</summary>
    private void WriteEntry(GlossaryEntry entry, int levels, int termWidth)
    {
        if (levels == 0)
        {
            page.Beside(Of(entry.Term), Math.Max(0, termWidth), Of(entry.Meaning));
        }
        else
        {
            page.Indented(() => WriteEntry(entry, levels - 1, termWidth - TextPage.Indent.Length));
        }
    }

    /// <summary>A line for each side, with the signs under one another.</summary>
    private void WriteEquation(Equation equation)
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

    private List<string> Cells(Row row) =>
        [.. row.Cells.Select((cell, at) => new string(Printer.Glue, at == 0 ? row.Indent : 0) + Of(cell).Trim())];
}
