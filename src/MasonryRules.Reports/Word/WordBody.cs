using System.Diagnostics;
using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using M = DocumentFormat.OpenXml.Math;

namespace MasonryRules.Reports.Word;

/// <summary>
/// A document's blocks as Word's paragraphs and tables. Their look is in the styles, where a user can change it.
/// </summary>
internal sealed class WordBody
{
    /// <summary>The width of the text, in twentieths of a point.</summary>
    public const int Width = 9866;

    private const int TwipsPerEm = 200;

    /// <summary>Word sets a formula narrower than its estimated width.</summary>
    private const double FormulaScale = 0.9;

    private readonly Dictionary<string, int> bookmarks = [];
    private readonly WordSketch sketches = new();
    private bool hasTitle;

    public List<OpenXmlElement> Of(IEnumerable<Block> blocks, LineMeasure measure, string style = "Normal") =>
        Recursion.Guard(() => blocks.SelectMany(block => Of(block, measure, style)).ToList());

    private static string Twips(double length) => ((int)length).ToString(CultureInfo.InvariantCulture);

    private static Paragraph Paragraph(string style, double indent, IEnumerable<OpenXmlElement> content) =>
        new([
            new ParagraphProperties
            {
                ParagraphStyleId = new() { Val = style },
                Indentation = indent > 0 ? new() { Left = Twips(indent * TwipsPerEm) } : null,
            },
            .. content,
        ]);

    /// <summary>The space that opens the line becomes the paragraph's indentation.</summary>
    private static Paragraph Formula(Box line, LineMeasure measure)
    {
        var boxes = line.Parts;
        var lead = boxes.TakeWhile(box => box is Gap or Blank).ToList();
        return Paragraph(
            "Formula",
            measure.Indent + (FormulaScale * lead.Sum(box => box.Width)),
            [
                new M.Paragraph(
                    new M.ParagraphProperties(new M.Justification { Val = M.JustificationValues.Left }),
                    OfficeMath.Write(new Group([.. boxes.Skip(lead.Count)]))
                ),
            ]
        );
    }

    /// <summary>An empty text follows it, since Word centres an equation that is alone in its paragraph.</summary>
    private static OpenXmlElement[] InlineFormula(Box piece) => [OfficeMath.Write(piece), WordText.Run(WordText.ZeroWidthSpace)];

    private List<OpenXmlElement> Of(Block block, LineMeasure measure, string style) =>
        block switch
        {
            CompoundBlock compound => Of(compound.Expand(), measure, style),
            Heading heading => [Title(heading, measure)],
            Line { Text.IsEmpty: false } line => [Paragraph(style, measure.For(line).Indent, Of(line.Whole, measure.For(line)))],
            BreakableLine line => Of(measure.Fit(line), measure, style),
            Preformatted text => [Paragraph(style, measure.Indent, WordText.CodeLines(text.Lines))],
            Bullets list => [.. list.Items.Select(item => Paragraph("ListBullet", 0, Of(item, measure.Inner)))],
            Banner banner =>
            [
                Paragraph("Verdict", 0, [WordText.Bold(banner.Headline, banner.Tone)]),
                .. Of(banner.Details.Select(detail => new Line(detail)), measure, "VerdictDetail"),
            ],
            Grid { Rows.Count: > 0 } grid => [Table(grid, measure), Paragraph("AfterTable", 0, [])],
            StepEntry entry =>
            [
                Paragraph(
                    "Step",
                    measure.Indent,
                    Bookmarked(
                        entry.Anchor,
                        [WordText.Run(entry.Title), new Run(new TabChar()), WordText.Styled(entry.Clause ?? "", "Clause")]
                    )
                ),
                .. Of(entry.Body, measure.Inner),
            ],
            Equation equation => [.. measure.Lines(equation).Select(line => Formula(line, measure))],
            Remarks remarks => Of(remarks.Body, style == "Remark" ? measure.Inner : measure, "Remark"),
            NestedDerivation call =>
            [
                Paragraph(
                    "Call",
                    measure.Indent,
                    [WordText.Run(call.Title, new RunStyle { Val = "Code" }, new Bold()), WordText.Run("  " + call.Description)]
                ),
                .. Of(call.Body, measure.Inner),
                Paragraph("CallEnd", measure.Indent, [WordText.Styled(call.Title, "Code")]),
            ],
            Part part =>
            [
                Paragraph(
                    "Part",
                    measure.Indent,
                    [WordText.Run(part.Title, new Bold()), new Run(new TabChar()), WordText.Styled(part.Clause ?? "", "Clause")]
                ),
                .. Of(part.Body, measure.Inner),
            ],
            Note note => Of(note.Line, measure, "Note"),
            SketchFigure figure => [.. sketches.Of(figure)],
            Signatures places =>
            [
                .. places.Roles.Select(role =>
                    Paragraph("Signature", 0, [WordText.Run($"{role} ({places.Prompt}) "), new Run(new TabChar())])
                ),
            ],

            // Left out: what is empty, and drawings.
            Line { Text.IsEmpty: true } or Grid { Rows.Count: 0 } or Layout.Picture or Chart or Folded or Landmark => [],
            _ => throw new UnreachableException($"Word has no way to write a {block.GetType().Name}."),
        };

    /// <summary>Each title after the first opens a new page.</summary>
    private Paragraph Title(Heading heading, LineMeasure measure)
    {
        var style = heading.Level switch
        {
            1 => "Title",
            2 => "Heading1",
            _ => "Heading2",
        };
        var paragraph = Paragraph(style, 0, Bookmarked(heading.Anchor, Of(heading.Text, measure)));
        if (heading.Level == 1)
        {
            paragraph.ParagraphProperties!.PageBreakBefore = hasTitle ? new() : null;
            hasTitle = true;
        }

        return paragraph;
    }

    private List<OpenXmlElement> Of(RichText line, LineMeasure measure) => [.. line.Parts.SelectMany(part => Of(part, measure))];

    private List<OpenXmlElement> Of(Inline part, LineMeasure measure) =>
        part switch
        {
            Plain words => [WordText.Run(words.Text)],
            Strong words => [WordText.Bold(words.Text, words.Tone)],
            Edited words => [WordText.Run(words.Text, WordText.Redline(words.Tone))],
            NewLine => [new Run(new Break())],
            Code code => [WordText.Styled(code.Text, "Code")],
            Link { IsOnlyOnScreen: true } link => Of(link.Content, measure),
            Link link => [new Hyperlink(Of(link.Content, measure)) { Anchor = "_b" + Bookmark(link.Anchor) }],
            Maths maths => [.. measure.Pieces(maths).SelectMany(InlineFormula)],
            Bar bar => [.. WordText.Track(bar)],
            _ => throw new UnreachableException($"Word has no way to write a {part.GetType().Name}."),
        };

    /// <summary>Word's bookmarks are short and ignore case, so anchors are numbered.</summary>
    private string Bookmark(string anchor)
    {
        bookmarks.TryAdd(anchor, bookmarks.Count + 1);
        return bookmarks[anchor].ToString(CultureInfo.InvariantCulture);
    }

    private List<OpenXmlElement> Bookmarked(string? anchor, List<OpenXmlElement> content) =>
        anchor is null
            ? content
            :
            [
                new BookmarkStart { Id = Bookmark(anchor), Name = "_b" + Bookmark(anchor) },
                .. content,
                new BookmarkEnd { Id = Bookmark(anchor) },
            ];

    private Table Table(Grid grid, LineMeasure measure)
    {
        var widths = grid.Columns.Select((_, at) => Twips(Width * grid.ShareOf(at))).ToList();
        TableCell Cell(int column, double indent, IEnumerable<OpenXmlElement> content) =>
            new(
                new TableCellProperties(new TableCellWidth { Width = widths[column], Type = TableWidthUnitValues.Dxa }),
                Paragraph(grid.IsFigures ? "Figures" : "Cell", indent, content)
            );

        var headings = grid.Columns.Select((column, at) =>
            Cell(at, 0, column.Title is { } title ? [WordText.Bold(title, Tone.Neutral)] : Of(column.Heading, measure))
        );
        TableRow[] top = grid.HasHeadings ? [new([new TableRowProperties(new TableHeader()), .. headings])] : [];
        return new([
            new TableProperties(new TableStyle { Val = "Report" }, new TableLayout { Type = TableLayoutValues.Fixed }),
            new TableGrid(widths.Select(width => new GridColumn { Width = width })),
            .. top,
            .. grid.Rows.Select(row => new TableRow([
                new TableRowProperties(new CantSplit()),
                .. row.Cells.Select((cell, at) => Cell(at, at == 0 ? row.Indent : 0, Of(cell, measure.Cell(grid, at)))),
            ])),
        ]);
    }
}
