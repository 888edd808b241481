using MasonryRules.Reports.Drawing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// Estimates how much of a summary's page some blocks leave free. The heights are in millimetres, and each is about the most
/// that HTML, Word or LaTeX takes.
/// </summary>
internal sealed class PageRoom(Language language)
{
    private const double PageHeight = 266;
    private const double LineHeight = 4;
    private const double NoteHeight = 3.6;

    /// <summary>Word sets a formula larger than the text around it.</summary>
    private const double FormulaHeight = 5;

    // In characters.
    private const int LineLength = 112;
    private const int FormulaLineLength = 95;
    private const int NoteLength = 118;

    // Of a page of plain text: its lines, and the characters that a wrapped line is sure to hold.
    private const int TextLines = 64;
    private const int TextLineLength = 66;

    /// <summary>How many more characters of a note the page has room for. Negative when it is overfull.</summary>
    public int Left(IEnumerable<Block> blocks) => (int)Math.Floor((PageHeight - blocks.Sum(Height)) / NoteHeight) * NoteLength;

    /// <summary>The same for a page of plain text, whose lines can be counted.</summary>
    public int LeftInText(IEnumerable<Block> blocks) =>
        (TextLines - 1 - PlainTextWriter.Write(blocks, language).Count(c => c == '\n')) * TextLineLength;

    private static double Height(SketchFigure figure)
    {
        var isOneRow = figure.Views.Sum(view => view.Width) <= Views.PageWidth;
        var heights = figure.Views.Select(view => view.Height).DefaultIfEmpty();
        return (isOneRow ? heights.Max() : heights.Sum()) + (LineHeight * (1 + figure.Notices.Count));
    }

    private double Height(Block block) =>
        block switch
        {
            CompoundBlock compound => compound.Expand().Sum(Height),
            Heading { Level: 1 } => 7,
            Heading { Level: 2 } => 10,
            Heading => 8,
            Line line => Height(line.Whole, 1),
            Note note => NoteHeight * Lines(note.Line.Whole, NoteLength),
            Bullets list => list.Items.Sum(item => Height(item, 1)),
            Banner banner => 10 + banner.Details.Sum(detail => Height(detail, 1)),
            Grid { Rows.Count: > 0 } grid => Height(grid),
            SketchFigure figure => Height(figure),
            Remarks remarks => remarks.Body.Sum(Height),
            Signatures => 16,
            _ => 0,
        };

    private double Height(Grid grid)
    {
        // A figure is not broken over lines, and words seldom fill their column.
        double Share(RichText cell, int at) => grid.IsFigures || cell.Parts is [Maths] ? 1 : 0.9 * grid.ShareOf(at);
        double Row(IEnumerable<RichText> cells) => 1 + cells.Select((cell, at) => Height(cell, Share(cell, at))).Max();
        return 2 + Row(grid.Columns.Select(column => column.Heading)) + grid.Rows.Sum(row => Row(row.Cells));
    }

    private double Height(RichText text, double shareOfWidth) =>
        text.Parts.Any(part => part is Maths)
            ? FormulaHeight * Lines(text, FormulaLineLength * shareOfWidth)
            : LineHeight * Lines(text, LineLength * shareOfWidth);

    private double Lines(RichText text, double length) =>
        PlainTextWriter.Of(text, language).Split(GridText.NewLine).Sum(line => Math.Ceiling(line.Length / length));
}
