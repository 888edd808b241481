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

    private readonly StringBuilder page = new();
    private int charts;

    /// <summary>What stands inside the page, with its formulas broken to a width in ems.</summary>
    public static string Body(Document document, double width) =>
        new HtmlWriter()
            .Write(
                document.Blocks,
                new(document.Words, 0, width >= LineMeasure.Page / 2 ? Math.Min(width, LineMeasure.Page) : LineMeasure.Page / 2)
            )
            .page.ToString();

    public static string Write(Document document)
    {
        var body = Body(document, LineMeasure.Page);

        // A style sheet cannot be escaped as markup is, so the footer goes in as code points.
        var footer = string.Concat(
            document
                .Footer.EnumerateRunes()
                .Select(rune => rune.IsAscii && Rune.IsLetterOrDigit(rune) ? rune.ToString() : $"\\{rune.Value:x6} ")
        );
        return $$"""
            <!DOCTYPE html>
            <html lang="{{document.Words.Language.Tag}}">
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
            @font-face { font-family: "Report Math"; src: url(data:font/woff2;base64,{{Convert.ToBase64String(
                Assets.Bytes("math.woff2")
            )}}); }
            </style>
            </body>
            </html>

            """.ReplaceLineEndings(
            "\n"
        );
    }

    private static string Of(RichText line, LineMeasure measure) => string.Concat(line.Parts.Select(part => Of(part, measure)));

    private static string Of(Inline part, LineMeasure measure) =>
        part switch
        {
            Plain words => Escape(words.Text),
            Strong words => $"<strong class=\"{Class(words.Tone)}\">{Escape(words.Text)}</strong>",
            Edited words => $"<{Edit(words.Tone)}>{Escape(words.Text)}</{Edit(words.Tone)}>",
            NewLine => "<br>",
            Code code => $"<code>{Escape(code.Text)}</code>",
            Link link => $"<a href=\"#{Id(link.Anchor)}\">{Of(link.Content, measure)}</a>",
            Maths maths => string.Join(' ', measure.Pieces(maths).Select(MathMl.Write)),
            _ => Track((Bar)part),
        };

    private static string Track(Bar bar) =>
        $"<span class=\"bar {Class(bar.Tone)}\" aria-hidden=\"true\"><i style=\"width:{Number(100 * bar.Share)}%\"></i><b style=\"left:{Number(100 * Bar.Limit)}%\"></b></span>";

    private HtmlWriter Put(string markup)
    {
        page.Append(markup).Append('\n');
        return this;
    }

    private HtmlWriter Write(IEnumerable<Block> blocks, LineMeasure measure) =>
        Recursion.Guard(() => blocks.Aggregate(this, (_, block) => Write(block, measure)));

    private HtmlWriter Write(Block block, LineMeasure measure)
    {
        var id = IdAttribute(block.Anchor);
        var flush = measure.Inner == measure ? " flush" : "";
        return block switch
        {
            Heading heading => Put($"<h{heading.Level}{id}>{Of(heading.Text, measure)}</h{heading.Level}>"),
            Line { Text.IsEmpty: false } line => Put(
                $"<p{(line.IsUnder ? " class=\"under\"" : "")}>{Of(line.Whole, measure.For(line))}</p>"
            ),
            BreakableLine line => Write(measure.Fit(line), measure),
            Bullets { Items.Count: > 0 } list => Put(
                $"<ul>\n{string.Concat(list.Items.Select(item => $"<li>{Of(item, measure.Inner)}</li>\n"))}</ul>"
            ),
            Banner banner => Put(
                    $"<div class=\"banner {Class(banner.Tone)}\"><p class=\"headline\">{Escape(banner.Headline)}</p>"
                )
                .Write(banner.Details.Select(detail => new Line(detail)), measure.Inner)
                .Put("</div>"),
            Grid { Rows.Count: > 0 } grid => Table(grid, measure),
            StepEntry entry => Put($"<section class=\"step{flush}\"{id}>")
                .Put(
                    $"<header><span>{Escape(entry.Title)}</span>{(entry.Clause is null ? "" : $"<cite>{Escape(entry.Clause)}</cite>")}</header>"
                )
                .Write(entry.Body, measure.Inner)
                .Put("</section>"),
            Equation equation => measure
                .Lines(equation)
                .Aggregate(this, (_, line) => Put($"<div class=\"formula\">{MathMl.Write(line)}</div>")),
            Remarks remarks => Put("<div class=\"remarks\">").Write(remarks.Body, measure).Put("</div>"),
            Nested call => Put(
                    $"<details open{(flush.Length == 0 ? "" : " class=\"flush\"")}{id}><summary><code>{Escape(call.Title)}</code> {Escape(call.Description)}</summary>"
                )
                .Write(call.Body, measure.Inner)
                .Put("</details>"),
            Picture picture => Put($"<figure><h2>{Escape(picture.Title)}</h2>")
                .Put(GraphSvg.Write(picture.Graph, picture.Title, measure.Words))
                .Put($"<figcaption>{Of(picture.Caption, measure)}</figcaption></figure>"),
            Chart chart => Put(
                $"<figure>{ChartSvg.Write(chart, $"chart{Number(++charts)}", measure.Words.Language)}<figcaption>{Escape(chart.Caption)}</figcaption></figure>"
            ),
            Signatures places => Put(
                $"<div class=\"signatures\">{string.Concat(places.Roles.Select(role => $"<p>{Escape(role)} <small>({Escape(places.Prompt)})</small></p>"))}</div>"
            ),
            _ => this,
        };
    }

    private HtmlWriter Table(Grid grid, LineMeasure measure)
    {
        var heads = grid.Columns.Select(
            (column, at) =>
                $"<th{(grid.IsFigures ? "" : $" style=\"width:{Number(100 * grid.ShareOf(at))}%\"")}>{Escape(column.Title)}</th>"
        );
        Put($"<table{(grid.IsFigures ? " class=\"figures\"" : "")}>").Put($"<thead><tr>{string.Concat(heads)}</tr></thead>");
        foreach (var row in grid.Rows)
        {
            var cells = row.Cells.Select(
                (cell, at) =>
                    $"<td{(at == 0 && row.Depth > 0 ? $" style=\"padding-left:{Number(0.4 + Math.Min(row.Depth, 4))}em\"" : "")}>{Of(cell, measure.Cell(grid, at))}</td>"
            );
            Put($"<tr{IdAttribute(row.Anchor)}>{string.Concat(cells)}</tr>");
        }

        return Put("</table>");
    }
}
