using System.Globalization;
using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using MasonryRules.Reports.Wording;
using static MasonryRules.Reports.Latex.LatexText;

namespace MasonryRules.Reports.Latex;

/// <summary>Writes a document as one LaTeX file. Nesting is indentation alone, so a page can break anywhere and TeX's groups never run out.</summary>
internal sealed class LatexWriter
{
    private readonly StringBuilder page = new();

    public static string Write(Document document) =>
        new LatexWriter()
            .Put(Assets.Text("preamble.tex") + $@"\footer{{{Escape(document.Footer)}}}")
            .Put(@"\begin{document}")
            .Write(document.Blocks, new(document.Words))
            .Put(@"\end{document}")
            .page.ToString();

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
            _ => "",
        };

    /// <summary>TeX reads no line beyond a certain length, so a long one is folded where that changes nothing.</summary>
    private LatexWriter Put(string source)
    {
        page.Append(
                source.Length < 2_000 || source.StartsWith('%')
                    ? source
                    : source
                        .Replace(@"\cut{}", "\\cut{}%\n", StringComparison.Ordinal)
                        .Replace(" ", " %\n", StringComparison.Ordinal)
            )
            .Append('\n');
        return this;
    }

    private LatexWriter Write(IEnumerable<Block> blocks, LineMeasure measure, string paragraph = "para") =>
        Recursion.Guard(() => blocks.Aggregate(this, (_, block) => Write(block, measure, paragraph)));

    private LatexWriter Write(Block block, LineMeasure measure, string paragraph)
    {
        var indent = $"{{{LatexMath.Ems(measure.Indent)}}}";
        return block switch
        {
            Heading { Level: 1 } title => Put($@"\clearpage{{\LARGE\sffamily\bfseries {Of(title.Text, measure)}\par}}"),
            Heading heading => Put("").Put($@"\{(heading.Level == 2 ? "" : "sub")}section*{{{Of(heading.Text, measure)}}}"),
            Line { Text.IsEmpty: false } line => Put(
                $@"\{paragraph}{{{LatexMath.Ems(measure.For(line).Indent)}}}{{{Of(line.Whole, measure.For(line))}}}"
            ),
            BreakableLine line => Write(measure.Fit(line), measure, paragraph),
            Bullets list => list.Items.Aggregate(this, (_, item) => Put($@"\point{{{Of(item, measure.Inner)}}}")),
            Banner banner => Put($@"\banner{{{Colour(banner.Tone)}}}{{{Escape(banner.Headline)}}}")
                .Write(banner.Details.Select(detail => new Line(detail)), measure),
            Grid { Rows.Count: > 0 } grid => Table(grid, measure),
            StepEntry entry => Put($@"\step{indent}{{{Escape(entry.Title)}}}{{{Escape(entry.Clause ?? "")}}}")
                .Write(entry.Body, measure.Inner),
            Equation equation => measure
                .Lines(equation)
                .Aggregate(this, (_, line) => Put($@"\para{indent}{{\mbox{{{LatexMath.Write(line)}}}}}")),
            Remarks remarks => Write(remarks.Body, paragraph == "remark" ? measure.Inner : measure, "remark"),
            Nested call => Put($@"\call{indent}{{{Escape(call.Title)}}}{{{Escape(call.Description)}}}")
                .Write(call.Body, measure.Inner)
                .Put($@"\closecall{indent}{{{Escape(call.Title)}}}"),
            Signatures places => Put(
                $@"\para{indent}{{{string.Join(@"\hfill", places.Roles.Select(role => $@"\signhere{{{Escape(role)}}}{{{Escape(places.Prompt)}}}"))}}}"
            ),
            _ => this,
        };
    }

    private LatexWriter Table(Grid grid, LineMeasure measure)
    {
        var columns = grid.Columns.Select(
            (_, at) =>
                $"{(grid.IsFigures ? 'R' : 'L')}{{{(Math.Floor(1000 * grid.ShareOf(at)) / 1000).ToString(CultureInfo.InvariantCulture)}}}"
        );
        Put($@"\begin{{longtable}}{{{string.Concat(columns)}}}");
        Put(
            string.Join(" & ", grid.Columns.Select(column => $@"\textsf{{\hspace{{0pt}}{Escape(column.Title)}}}"))
                + @" \\ \hline \endhead \hline \endlastfoot"
        );
        foreach (var row in grid.Rows)
        {
            var lead = row.Depth == 0 ? "" : $@"\hspace*{{{LatexMath.Ems(Math.Min(row.Depth, 4))}}}";
            Put(
                lead + string.Join(" & ", row.Cells.Select((cell, at) => Of(cell, measure.Cell(grid, at)))) + @" \tabularnewline"
            );
        }

        return Put(@"\end{longtable}");
    }
}
