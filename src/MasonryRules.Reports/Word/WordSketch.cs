using System.Globalization;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Wordprocessing;
using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;

namespace MasonryRules.Reports.Word;

/// <summary>
/// Writes each sketch as a group of Word's own shapes and text boxes, so that it stays sharp and its words stay text.
/// </summary>
internal sealed class WordSketch
{
    private const double EmusPerMillimetre = 36_000;
    private const double PointsPerMillimetre = 72 / 25.4;
    private const string Font = "Times New Roman";

    /// <summary>From the top of a line of that font to its baseline, in ems.</summary>
    private const double Ascent = 0.89;

    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static readonly XNamespace Wp = "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Wpg = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    private static readonly XNamespace Wps = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

    /// <summary>Every drawing and shape in a document needs a number of its own.</summary>
    private int lastId;

    /// <summary>Each row is one drawing, since LibreOffice misplaces the texts of several that share a paragraph.</summary>
    public IEnumerable<Paragraph> Of(SketchFigure figure)
    {
        foreach (var row in Drawing.Views.Rows(figure.Views))
        {
            var spacing = new SpacingBetweenLines { After = "120", Line = "240", LineRule = LineSpacingRuleValues.Auto };
            var centred = new Justification { Val = JustificationValues.Center };
            yield return new(new ParagraphProperties(spacing, centred), new Run(Inline(row)));
        }

        foreach (var notice in figure.Notices)
        {
            yield return new(WordText.Run(notice));
        }
    }

    private static long Emus(double length) => (long)Math.Round(length * EmusPerMillimetre);

    private static string Hex(int colour) => colour.ToString("X6", CultureInfo.InvariantCulture);

    private static XAttribute Set(XName name, object value) => new(name, value);

    private static XElement Place(XName name, double x, double y) => new(name, Set("x", Emus(x)), Set("y", Emus(y)));

    private static XElement Size(XName name, double width, double height) =>
        new(name, Set("cx", Emus(width)), Set("cy", Emus(height)));

    private static XElement Paint(int? colour) =>
        colour is { } given ? new(A + "solidFill", new XElement(A + "srgbClr", Set("val", Hex(given)))) : new(A + "noFill");

    private static XElement Setting(string name, object value) => new(W + name, Set(W + "val", value));

    private static XElement[] Rectangle(double left, double top, double width, double height) =>
        [
            new(A + "xfrm", Place(A + "off", left, top), Size(A + "ext", width, height)),
            new(A + "prstGeom", Set("prst", "rect"), new XElement(A + "avLst")),
            Paint(null),
            new(A + "ln", Paint(null)),
        ];

    private static XElement Pen(InkPath path) =>
        new(
            A + "ln",
            Set("w", Emus(path.Width)),
            Set("cap", path.IsDashed ? "flat" : "rnd"),
            Paint(path.Stroke),
            path.IsDashed ? new XElement(A + "prstDash", Set("val", "lgDash")) : null,
            new XElement(A + "round")
        );

    private static XElement TextRun(TextRun run, InkText text) =>
        new(
            W + "r",
            new XElement(
                W + "rPr",
                new XElement(W + "rFonts", Set(W + "ascii", Font), Set(W + "hAnsi", Font), Set(W + "cs", Font)),
                run.IsItalic ? new XElement(W + "i") : null,
                new XElement(W + "noProof"),
                Setting("color", Hex(text.Colour)),
                Setting("sz", Math.Max(2, (int)Math.Round(2 * text.Size * PointsPerMillimetre))),
                run.Level == TextLevel.Base
                    ? null
                    : Setting("vertAlign", run.Level == TextLevel.Subscript ? "subscript" : "superscript")
            ),
            new XElement(W + "t", Set(XNamespace.Xml + "space", "preserve"), WordText.Clean(run.Text))
        );

    private DocumentFormat.OpenXml.Wordprocessing.Drawing Inline(SketchView view)
    {
        var name = Name(Wp + "docPr");
        name.Add(Set("descr", WordText.Clean(view.Description)));
        var frame = new XElement(
            A + "xfrm",
            Place(A + "off", 0, 0),
            Size(A + "ext", view.Width, view.Height),
            Place(A + "chOff", 0, 0),
            Size(A + "chExt", view.Width, view.Height)
        );

        // A group is as large as its shapes, so an unseen one holds the margins.
        var group = new XElement(
            Wpg + "wgp",
            new XElement(Wpg + "cNvGrpSpPr"),
            new XElement(Wpg + "grpSpPr", frame),
            Shape(Rectangle(0, 0, view.Width, view.Height)),
            view.Groups.SelectMany(ink =>
                ink.Paths.Select(path => Shape(path, view.Height)).Concat(ink.Texts.Select(text => TextBox(text, view)))
            )
        );
        var prefixes = new Dictionary<string, XNamespace> { ["w"] = W, ["wp"] = Wp, ["a"] = A, ["wpg"] = Wpg, ["wps"] = Wps };
        var drawing = new XElement(
            W + "drawing",
            prefixes.Select(prefix => Set(XNamespace.Xmlns + prefix.Key, prefix.Value.NamespaceName)),
            new XElement(
                Wp + "inline",
                "TBLR".Select(side => Set($"dist{side}", 0)),
                Size(Wp + "extent", view.Width, view.Height),
                name,
                new XElement(A + "graphic", new XElement(A + "graphicData", Set("uri", Wpg.NamespaceName), group))
            )
        );
        return new(drawing.ToString(SaveOptions.DisableFormatting));
    }

    private XElement Name(XName element) => new(element, Set("id", ++lastId), Set("name", lastId));

    private XElement Shape(XElement[] properties, XElement? text = null) =>
        new(
            Wps + "wsp",
            Name(Wps + "cNvPr"),
            new XElement(Wps + "cNvSpPr", text is null ? null : Set("txBox", 1)),
            new XElement(Wps + "spPr", properties),
            text,
            new XElement(Wps + "bodyPr", Set("wrap", "square"), "ltrb".Select(side => Set($"{side}Ins", 0)), Set("anchor", "t"))
        );

    private XElement Shape(InkPath path, double pageHeight)
    {
        // A straight line's box would have no width or no height to scale its points by.
        var box = Drawing.Area.Around(path.Runs.SelectMany(run => run)).Grown(0.05);
        XElement Step(Point point, int at) =>
            new(A + (at == 0 ? "moveTo" : "lnTo"), Place(A + "pt", point.X - box.Left, box.Top - point.Y));
        var outline = new XElement(
            A + "path",
            Set("w", Emus(box.Width)),
            Set("h", Emus(box.Height)),
            path.Fill is null ? Set("fill", "none") : null,
            path.Runs.SelectMany(run => run.Select(Step).Concat(path.IsClosed ? [new(A + "close")] : []))
        );
        return Shape([
            new(A + "xfrm", Place(A + "off", box.Left, pageHeight - box.Top), Size(A + "ext", box.Width, box.Height)),
            new(A + "custGeom", new XElement(A + "avLst"), new XElement(A + "pathLst", outline)),
            Paint(path.Fill),
            Pen(path),
        ]);
    }

    /// <summary>
    /// The box is wider than its text wherever the view has room, so that another font does not break the line.
    /// </summary>
    private XElement TextBox(InkText text, SketchView view)
    {
        var x = text.At.X;
        var roomy = (text.Width * 1.2) + 1;
        var half = Math.Min(roomy / 2, Math.Min(x, view.Width - x));
        var (left, right, alignment) = text.Anchor switch
        {
            TextAnchor.Start => (x, Math.Min(view.Width, x + roomy), "left"),
            TextAnchor.End => (Math.Max(0, x - roomy), x, "right"),
            _ => (x - half, x + half, "center"),
        };
        var spacing = new XElement(
            W + "spacing",
            Set(W + "before", 0),
            Set(W + "after", 0),
            Set(W + "line", 240),
            Set(W + "lineRule", "auto")
        );
        var paragraph = new XElement(
            W + "p",
            new XElement(W + "pPr", spacing, Setting("jc", alignment)),
            text.Runs.Select(run => TextRun(run, text))
        );
        return Shape(
            Rectangle(left, view.Height - text.At.Y - (Ascent * text.Size), right - left, text.Size * 1.45),
            new(Wps + "txbx", new XElement(W + "txbxContent", paragraph))
        );
    }
}
