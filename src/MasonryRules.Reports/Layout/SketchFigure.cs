using MasonryRules.Sketching;

namespace MasonryRules.Reports.Layout;

/// <summary>
/// A provision's sketches, side by side where they fit, and a line for each that could not be drawn. Plain text and Markdown
/// leave out both.
/// </summary>
internal sealed record SketchFigure(IReadOnlyList<SketchView> Views, IReadOnlyList<string> Notices) : Block;

/// <summary>One sketch on paper. Every length is in millimetres, from its lower left corner.</summary>
/// <param name="Description">What stands for it when it cannot be seen.</param>
/// <param name="Width">Its width, with all its texts.</param>
/// <param name="Height">Its height.</param>
/// <param name="Groups">What to draw, each over those before it.</param>
internal sealed record SketchView(string Description, double Width, double Height, IReadOnlyList<InkGroup> Groups);

/// <summary>What draws one shape. <paramref name="Inputs"/> are the paths of the inputs that its caption shows.</summary>
internal sealed record InkGroup(IReadOnlyList<InkPath> Paths, IReadOnlyList<InkText> Texts, IReadOnlyList<string> Inputs);

/// <summary>Runs of straight lines, with the colours of their stroke and their fill as <c>0xRRGGBB</c>.</summary>
internal sealed record InkPath(IReadOnlyList<IReadOnlyList<Point>> Runs, int? Stroke, double Width, int? Fill = null)
{
    public const double Dash = 1.6;
    public const double DashGap = 1;

    public bool IsClosed { get; init; }

    public bool IsDashed { get; init; }
}

/// <summary>A line of text. Its width is an estimate, so a writer holds it by the point on its baseline that is given.</summary>
internal sealed record InkText(IReadOnlyList<TextRun> Runs, Point At, TextAnchor Anchor, double Width, double Size, int Colour)
{
    /// <summary>The size of a subscript or a superscript, as a share of the line's.</summary>
    public const double ScriptSize = 0.72;

    public string Plain => string.Concat(Runs.Select(run => run.Text));
}

internal enum TextAnchor
{
    Start,
    Middle,
    End,
}

/// <summary>Its text is raw: each format's writer makes it harmless.</summary>
internal sealed record TextRun(string Text, bool IsItalic = false, TextLevel Level = TextLevel.Base);

internal enum TextLevel
{
    Base,
    Subscript,
    Superscript,
}
