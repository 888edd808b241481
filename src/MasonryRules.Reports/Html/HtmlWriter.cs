using System.Diagnostics;
using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using MasonryRules.Reports.Wording;
using static MasonryRules.Reports.Html.Markup;

namespace MasonryRules.Reports.Html;

/// <summary>Writes a document as one HTML file that fetches nothing and runs nothing.</summary>
internal sealed class HtmlWriter
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";
    private const double Narrowest = LineMeasure.Page / 2;

    /// <summary>In ems, as the style sheet has it.</summary>
    private const double CellPadding = 0.4;

    private readonly StringBuilder page = new();
    private int charts;

    /// <summary>What stands inside the page, with its formulas broken to a width in ems.</summary>
    public static string Body(Document document, double width)
    {
        // A width that is not a number fails the comparison, and so gets the narrowest.
        var full = width >= Narrowest ? Math.Min(width, LineMeasure.Page) : Narrowest;
        var writer = new HtmlWriter();
        writer.Write(document.Blocks, new(document.Words, 0, full));
        return writer.page.ToString();
    }

    public static string Write(Document document)
    {
        var body = Body(document, LineMeasure.Page);
        var font = Convert.ToBase64String(Assets.Bytes("math.woff2"));

        // A style sheet cannot be escaped as markup is, so the footer goes in as code points.
        var footer = string.Concat(
            document
                .Footer.EnumerateRunes()
                .Select(rune => rune.IsAscii && Rune.IsLetterOrDigit(rune) ? rune.ToString() : $"\\{rune.Value:x6} ")
        );
        return $$"""
            <!DOCTYPE html>
            <html lang="{{document.Words.Language.Tag}}"{{(document.IsCompact ? " class=\"compact\"" : "")}}>
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{{Policy}}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{Escape(document.Title)}}</title>
            <style>
            {{Assets.Text("report.css")}}@page { @bottom-left { content: "{{footer}}"; } }
            </style>
            </head>
            <body>
            <main>
            {{body}}</main>
            <style>
            /* A subset of STIX Two Math. Copyright 2001-2021 The STIX Fonts Project Authors; SIL Open Font License 1.1. */
            @font-face { font-family: "Report Math"; src: url(data:font/woff2;base64,{{font}}); }
            </style>
            </body>
            </html>

            """.ReplaceLineEndings("\n");
    }

    private static string Of(RichText line, LineMeasure measure) => string.Concat(line.Parts.Select(part => Of(part, measure)));

    private static string Of(Inline part, LineMeasure measure) =>
        part switch
        {
            Plain words => Escape(words.Text),
            Strong words => $"<strong class=\"{Class(words.Tone)}\">{Escape(words.Text)}</strong>",
            Edited words => $"<{RedlineTag(words.Tone)}>{Escape(words.Text)}</{RedlineTag(words.Tone)}>",
            NewLine => "<br>",
            Code code => $"<code>{Escape(code.Text)}</code>",
            Link link => $"<a href=\"#{Id(link.Anchor)}\">{Of(link.Content, measure)}</a>",
            Maths maths => string.Join(' ', measure.Pieces(maths).Select(MathMl.Write)),
            Bar bar => Track(bar),
            _ => throw new UnreachableException($"HTML has no way to write a {part.GetType().Name}."),
        };

    private static string Track(Bar bar) =>
        $"<span class=\"bar {Class(bar.Tone)}\" aria-hidden=\"true\">"
        + $"<i style=\"width:{Number(100 * bar.Share)}%\"></i><b style=\"left:{Number(100 * Bar.Limit)}%\"></b></span>";

    private static string Citation(string? clause) => clause is null ? "" : $"<cite>{Escape(clause)}</cite>";

    private void Put(string markup) => page.Append(markup).Append('\n');

    private void Write(IEnumerable<Block> blocks, LineMeasure measure) =>
        Recursion.Guard(() =>
        {
            foreach (var block in blocks)
            {
                Write(block, measure);
            }

            return true;
        });

    private void Write(Block block, LineMeasure measure)
    {
        switch (block)
        {
            case CompoundBlock compound:
                Write(compound.Expand(), measure);
                break;
            case Heading heading:
                Put($"<h{heading.Level}{IdAttribute(heading.Anchor)}>{Of(heading.Text, measure)}</h{heading.Level}>");
                break;
            case Line { Text.IsEmpty: false } line:
                Put($"<p{(line.IsUnder ? " class=\"under\"" : "")}>{Of(line.Whole, measure.For(line))}</p>");
                break;
            case BreakableLine line:
                Write(measure.Fit(line), measure);
                break;
            case Preformatted text:
                var lines = string.Join('\n', text.Lines.Select(Escape));
                Put($"<pre style=\"white-space:pre-wrap\"><code>{lines}</code></pre>");
                break;
            case Bullets { Items.Count: > 0 } list:
                Put($"<ul>\n{string.Concat(list.Items.Select(item => $"<li>{Of(item, measure.Inner)}</li>\n"))}</ul>");
                break;
            case Banner banner:
                Put($"<div class=\"banner {Class(banner.Tone)}\"><p class=\"headline\">{Escape(banner.Headline)}</p>");
                Write(banner.Details.Select(detail => new Line(detail)), measure.Inner);
                Put("</div>");
                break;
            case Grid { Rows.Count: > 0 } grid:
                WriteTable(grid, measure);
                break;
            case StepEntry entry:
                WriteStep(entry, measure);
                break;
            case Equation equation:
                measure.Lines(equation).ForEach(line => Put($"<div class=\"formula\">{MathMl.Write(line)}</div>"));
                break;
            case Remarks remarks:
                Put("<div class=\"remarks\">");
                Write(remarks.Body, measure);
                Put("</div>");
                break;
            case NestedDerivation call:
                WriteCall(call, measure);
                break;
            case Part part:
                Put($"<section class=\"part{(measure.CanIndent ? "" : " flush")}\"{IdAttribute(part.Anchor)}>");
                Put($"<h3><span>{Escape(part.Title)}</span>{Citation(part.Clause)}</h3>");
                Write(part.Body, measure.Inner);
                Put("</section>");
                break;
            case Folded folded:
                Put($"<details class=\"more\"{IdAttribute(folded.Anchor)}><summary>{Escape(folded.Title)}</summary>");
                Write(folded.Body(), measure.Inner);
                Put("</details>");
                break;
            case Landmark place:
                Put($"<span{IdAttribute(place.Anchor)}></span>");
                break;
            case Note note:
                Put($"<p class=\"note\"><b>{Escape(note.Lead)}:</b> {Of(note.Text, measure)}</p>");
                break;
            case Picture picture:
                Put($"<figure><h2>{Escape(picture.Title)}</h2>");
                Put(GraphSvg.Write(picture.Graph, picture.Title, measure.Words));
                Put($"<figcaption>{Of(picture.Caption, measure)}</figcaption></figure>");
                break;
            case Chart chart:
                var drawing = ChartSvg.Write(chart, $"chart{Number(++charts)}", measure.Words.Language);
                Put($"<figure>{drawing}<figcaption>{Escape(chart.Caption)}</figcaption></figure>");
                break;
            case SketchFigure sketch:
                Put(SketchSvg.Write(sketch));
                break;
            case Signatures places:
                var signers = places.Roles.Select(role => $"<p>{Escape(role)} <small>({Escape(places.Prompt)})</small></p>");
                Put($"<div class=\"signatures\">{string.Concat(signers)}</div>");
                break;

            // Left out: what is empty.
            case Line { Text.IsEmpty: true } or Bullets { Items.Count: 0 } or Grid { Rows.Count: 0 }:
                break;
            default:
                throw new UnreachableException($"HTML has no way to write a {block.GetType().Name}.");
        }
    }

    private void WriteStep(StepEntry entry, LineMeasure measure)
    {
        var kind = (measure.CanIndent ? "" : " flush") + (entry.IsClose ? " close" : "") + (entry.IsBrief ? " brief" : "");
        Put($"<section class=\"step{kind}\"{IdAttribute(entry.Anchor)}>");
        Put($"<header><span>{Escape(entry.Title)}</span>{Citation(entry.Clause)}</header>");
        Write(entry.Body, measure.Inner);
        Put("</section>");
    }

    private void WriteCall(NestedDerivation call, LineMeasure measure)
    {
        var summary = $"<summary><code>{Escape(call.Title)}</code> {Escape(call.Description)}</summary>";
        Put($"<details open{(measure.CanIndent ? "" : " class=\"flush\"")}{IdAttribute(call.Anchor)}>{summary}");
        Write(call.Body, measure.Inner);
        Put("</details>");
    }

    private void WriteTable(Grid grid, LineMeasure measure)
    {
        string Width(int column) => grid.IsFigures ? "" : $" style=\"width:{Number(100 * grid.ShareOf(column))}%\"";
        var heads = grid.Columns.Select((column, at) => $"<th{Width(at)}>{Of(column.Heading, measure.Cell(grid, at))}</th>");
        Put($"<table{(grid.IsFigures ? " class=\"figures\"" : "")}>");
        Put(grid.HasHeadings ? $"<thead><tr>{string.Concat(heads)}</tr></thead>" : "");
        foreach (var row in grid.Rows)
        {
            var indent = row.Indent > 0 ? $" style=\"padding-left:{Number(CellPadding + row.Indent)}em\"" : "";
            var cells = row.Cells.Select((cell, at) => $"<td{(at == 0 ? indent : "")}>{Of(cell, measure.Cell(grid, at))}</td>");
            Put($"<tr{IdAttribute(row.Anchor)}>{string.Concat(cells)}</tr>");
        }

        Put("</table>");
    }
}
