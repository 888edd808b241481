using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Drawing;

/// <summary>Draws one sketch at any size. Its texts, arrows and supports keep their size on paper at all of them.</summary>
internal sealed class ViewDrawer
{
    /// <summary>Room for the width of a line, and for a caption that turns bold.</summary>
    private const double Margin = 1.2;

    private readonly IReadOnlyList<PlacedShape> shapes;
    private readonly List<Caption> captions;
    private readonly Caption title;
    private readonly string description;
    private readonly Area extent;

    public ViewDrawer(PlacedSketch sketch, CaptionWriter writer, double textSize)
    {
        shapes = sketch.Shapes;
        captions = [.. shapes.Select(shape => writer.Of(shape, textSize))];
        title = writer.Title(sketch.Syntax, textSize * 1.08);
        description = writer.Description(sketch.Syntax, captions);
        extent = Area.Around(
            shapes.SelectMany(shape => Area.Around(shape.Points).Grown(shape.Diameter / 2).Corners)
        );
    }

    public int Captions => captions.Count(caption => caption.Lines.Count > 0);

    /// <summary>The height of what is drawn to scale, over its longer side.</summary>
    public double Uprightness => extent.Height / Math.Max(extent.Width, extent.Height);

    /// <param name="size">The longer side of what is drawn to scale, in millimetres.</param>
    /// <param name="withHatch">False for a trial of the size, which the hatch does not change.</param>
    public SketchView Draw(double size, bool withHatch)
    {
        var scale = new PaperScale(shapes, extent, size / Math.Max(extent.Width, extent.Height));
        var onPaper = shapes
            .Select(shape =>
                shape with { Points = [.. shape.Points.Select(scale.ToPaper)], Diameter = shape.Diameter * scale.Factor }
            )
            .ToList();
        List<int> Positions(params ShapeKind[] kinds) =>
            [.. Enumerable.Range(0, shapes.Count).Where(at => Array.IndexOf(kinds, shapes[at].Kind) >= 0)];

        var sheet = new Sheet();
        Bodies.Draw(sheet, onPaper.Where(shape => shape.Kind <= ShapeKind.Dot), withHatch);
        var middle = sheet.Groups.Count > 0 ? sheet.Bounds.Centre.X : 0;
        Positions(ShapeKind.Support).ForEach(at => Supports.Draw(sheet, onPaper[at]));

        // A load's caption has many places to go and a dimension has few, so the dimensions come between arrow and caption.
        var loads = Positions(ShapeKind.Load, ShapeKind.Moment)
            .ConvertAll(at => Loads.Draw(sheet, onPaper[at], captions[at], onPaper));
        Dimensions.Draw(sheet, Positions(ShapeKind.Dimension).ConvertAll(at => Dimensions.Of(onPaper[at], captions[at])));
        loads.ForEach(writeCaption => writeCaption());
        Positions(ShapeKind.Label).ForEach(at => TextLabels.Draw(sheet, onPaper[at], captions[at]));
        sheet.Write(sheet.Draw([]), title, title.Beside(new(middle, sheet.Bounds.Bottom - 1.5), new(0, -1)), Pens.Black);
        return Framed(sheet);
    }

    private SketchView Framed(Sheet sheet)
    {
        var frame = sheet.Bounds.Grown(Margin);
        List<InkGroup> groups = [.. sheet.Groups.Where(group => group.Paths.Count + group.Texts.Count > 0)];
        return Views.Moved(new(description, frame.Width, frame.Height, groups), new(-frame.Left, -frame.Bottom));
    }
}
