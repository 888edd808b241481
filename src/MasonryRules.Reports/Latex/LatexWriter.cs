using System.Diagnostics;
using System.Globalization;
using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using MasonryRules.Reports.Wording;
using static MasonryRules.Reports.Latex.LatexText;

namespace MasonryRules.Reports.Latex;

/// <summary>
/// Writes a document as one LaTeX file. Nesting is indentation alone, so a page can break anywhere and TeX's groups never
/// run out. The commands that it uses are defined in preamble.tex.
/// </summary>
internal sealed class LatexWriter
{
    /// <summary>TeX reads no line beyond a certain length, so one of this many characters is folded.</summary>
    private const int LongLine = 2_000;

    // The commands for a paragraph, and for one among the remarks under a result.
    private const string OrdinaryParagraph = "para";
    private const string RemarkParagraph = "remark";

    private readonly StringBuilder page = new();

    public static string Write(Document document)
    {
        var writer = new LatexWriter();
        writer.page.Append(Assets.Text("preamble.tex") + $@"\footer{{{Escape(document.Footer)}}}").Append('\n');
        writer.Put(document.IsCompact ? @"\begin{document}\compact" : @"\begin{document}");
        writer.Write(document.Blocks, new(document.Words));
        writer.Put(@"\end{document}");
        return writer.page.ToString();
    }

    private static string Colour(Tone tone) => tone.ToString().ToLowerInvariant();

    private static string Of(RichText line, LineMeasure measure) => string.Concat(line.Parts.Select(part => Of(part, measure)));

    private static string Of(Inline part, LineMeasure measure) =>
        part switch
        {
            Plain words => Escape(words.Text),
            Strong { Tone: Tone.Neutral } words => $@"\textbf{{{Escape(words.Text)}}}",
            Strong words => $@"\textbf{{\textcolor{{{Colour(words.Tone)}}}{{{Escape(words.Text)}}}}}",
            Edited words =>
                $@"\text{(words.Tone == Tone.Bad ? "it" : "bf")}{{\textcolor{{{Colour(words.Tone)}}}{{{Escape(words.Text)}}}}}",
            NewLine => @"\newline ",
            Code code => $@"\texttt{{{Escape(code.Text)}}}",
            Link link => Of(link.Content, measure),
            Maths maths => string.Join('\n', measure.Pieces(maths).Select(LatexMath.Write)),
            Bar bar => FormattableString.Invariant(
                $@"\ubar{{{Colour(bar.Tone)}}}{{{1000 * bar.Share:0}}}{{{1000 * Bar.Limit:0}}}"
            ),
            _ => throw new UnreachableException($"LaTeX has no way to write a {part.GetType().Name}."),
        };

    /// <summary>Breaks a line of the file wherever that changes nothing on the page.</summary>
    private static string Wrapped(string source) =>
        source.Replace(@"\cut{}", "\\cut{}%\n", StringComparison.Ordinal).Replace(" ", " %\n", StringComparison.Ordinal);

    private static string IndentOf(LineMeasure measure) => $"{{{LatexMath.Ems(measure.Indent)}}}";

    private void Put(string source) => page.Append(source.Length < LongLine ? source : Wrapped(source)).Append('\n');

    private void Write(IEnumerable<Block> blocks, LineMeasure measure, string paragraph = OrdinaryParagraph) =>
        Recursion.Guard(() =>
        {
            foreach (var block in blocks)
            {
                Write(block, measure, paragraph);
            }

            return true;
        });

    private void Write(Block block, LineMeasure measure, string paragraph)
    {
        var indent = IndentOf(measure);
        switch (block)
        {
            case CompoundBlock compound:
                Write(compound.Expand(), measure, paragraph);
                break;
            case Heading { Level: 1 } title:
                Put($@"\clearpage{{\LARGE\sffamily\bfseries {Of(title.Text, measure)}\par}}");
                break;
            case Heading heading:
                Put("");
                Put($@"\{(heading.Level == 2 ? "" : "sub")}section*{{{Of(heading.Text, measure)}}}");
                break;
            case Line { Text.IsEmpty: false } line:
                Put($@"\{paragraph}{IndentOf(measure.For(line))}{{{Of(line.Whole, measure.For(line))}}}");
                break;
            case BreakableLine line:
                Write(measure.Fit(line), measure, paragraph);
                break;
            case Preformatted text:
                // TeX joins ordinary spaces into one, and keeps no-break spaces.
                foreach (var line in text.Lines)
                {
                    Put($@"\para{indent}{{\footnotesize\texttt{{{Escape(line.Replace(' ', '\u00A0'))}}}}}");
                }

                break;
            case Bullets list:
                foreach (var item in list.Items)
                {
                    Put($@"\point{{{Of(item, measure.Inner)}}}");
                }

                break;
            case Banner banner:
                Put($@"\banner{{{Colour(banner.Tone)}}}{{{Escape(banner.Headline)}}}");
                Write(banner.Details.Select(detail => new Line(detail)), measure);
                break;
            case Grid { Rows.Count: > 0 } grid:
                WriteTable(grid, measure);
                break;
            case StepEntry entry:
                Put($@"\step{indent}{{{Escape(entry.Title)}}}{{{Escape(entry.Clause ?? "")}}}");
                Write(entry.Body, measure.Inner);
                break;
            case Equation equation:
                measure.Lines(equation).ForEach(line => Put($@"\para{indent}{{\mbox{{{LatexMath.Write(line)}}}}}"));
                break;
            case Remarks remarks:
                Write(remarks.Body, paragraph == RemarkParagraph ? measure.Inner : measure, RemarkParagraph);
                break;
            case NestedDerivation call:
                Put($@"\call{indent}{{{Escape(call.Title)}}}{{{Escape(call.Description)}}}");
                Write(call.Body, measure.Inner);
                Put($@"\closecall{indent}{{{Escape(call.Title)}}}");
                break;
            case Part part:
                Put($@"\heading{indent}{{{Escape(part.Title)}}}{{{Escape(part.Clause ?? "")}}}");
                Write(part.Body, measure.Inner);
                Put(@"\medskip");
                break;
            case Note note:
                Put($@"\note{indent}{{{Escape(note.Lead)}}}{{{Of(note.Text, measure)}}}");
                break;
            case SketchFigure figure:
                LatexSketch.Write(figure).ToList().ForEach(Put);
                break;
            case Signatures places:
                var signers = places.Roles.Select(role => $@"\signhere{{{Escape(role)}}}{{{Escape(places.Prompt)}}}");
                Put($@"\para{indent}{{{string.Join(@"\hfill", signers)}}}");
                break;

            // Left out: what is empty, and drawings.
            case Line { Text.IsEmpty: true } or Grid { Rows.Count: 0 } or Picture or Chart or Folded or Landmark:
                break;
            default:
                throw new UnreachableException($"LaTeX has no way to write a {block.GetType().Name}.");
        }
    }

    private void WriteTable(Grid grid, LineMeasure measure)
    {
        // Rounded down, so that the columns together are never wider than the page.
        string Share(int column) => (Math.Floor(1000 * grid.ShareOf(column)) / 1000).ToString(CultureInfo.InvariantCulture);
        var columns = grid.Columns.Select((_, at) => $"{(grid.IsFigures ? 'R' : 'L')}{{{Share(at)}}}");
        var headings = grid.Columns.Select((column, at) => Of(column.Heading, measure.Cell(grid, at)));
        var titles = headings.Select(heading => $@"\textsf{{\hspace{{0pt}}{heading}}}");
        Put($@"\begin{{longtable}}{{{string.Concat(columns)}}}");
        Put((grid.HasHeadings ? string.Join(" & ", titles) + @" \\ \hline \endhead" : "") + @" \hline \endlastfoot");
        foreach (var row in grid.Rows)
        {
            var indent = row.Indent == 0 ? "" : $@"\hspace*{{{LatexMath.Ems(row.Indent)}}}";
            var cells = row.Cells.Select((cell, at) => Of(cell, measure.Cell(grid, at)));
            Put(indent + string.Join(" & ", cells) + @" \tabularnewline");
        }

        Put(@"\end{longtable}");
    }
}
