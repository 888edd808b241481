using MasonryRules.Reports.Layout;
using MasonryRules.Sketching;

namespace MasonryRules.Reports.Drawing;

/// <summary>The lines of text beside a shape, and the inputs that they show.</summary>
internal sealed record Caption(IReadOnlyList<IReadOnlyList<TextRun>> Lines, IReadOnlyList<string> Inputs, double Size)
{
    private const double Leading = 1.2;

    /// <summary>From a line's top to its baseline, in ems.</summary>
    private const double Ascent = 0.87;

    public double Width { get; } = Lines.Select(line => EmsOf(line) * Size).DefaultIfEmpty().Max();

    public double Height => Lines.Count * Leading * Size;

    /// <summary>A width for Times and for TeX's wider Latin Modern alike, erring on the wide side.</summary>
    public static double EmsOf(IEnumerable<TextRun> runs) =>
        runs.Sum(run => run.Text.Sum(EmsOf) * (run.Level == TextLevel.Base ? 1 : InkText.ScriptSize * 1.1));

    /// <summary>Its area when it stands on one side of a point and touches it. With no side, it is centred there.</summary>
    public Spot Beside(Point point, Point side)
    {
        var (across, up) = (Sign(side.X), Sign(side.Y));
        var left = point.X + ((across - 1) * Width / 2);
        var bottom = point.Y + ((up - 1) * Height / 2);
        var anchor = across > 0 ? TextAnchor.Start : across < 0 ? TextAnchor.End : TextAnchor.Middle;
        return new(new(left, bottom, left + Width, bottom + Height), anchor);
    }

    public IEnumerable<InkText> At(Spot spot, int colour)
    {
        var x = spot.Anchor switch
        {
            TextAnchor.Start => spot.Area.Left,
            TextAnchor.End => spot.Area.Right,
            _ => spot.Area.Centre.X,
        };
        return Lines.Select(
            (line, at) =>
                new InkText(
                    line,
                    new(x, spot.Area.Top - ((Ascent + (at * Leading)) * Size)),
                    spot.Anchor,
                    EmsOf(line) * Size,
                    Size,
                    colour
                )
        );
    }

    private static int Sign(double part) => Math.Abs(part) < 0.3 ? 0 : Math.Sign(part);

    private static double EmsOf(char c) =>
        c switch
        {
            ' ' or 'i' or 'j' or 'l' or '.' or ',' or ':' or ';' or '\'' or '′' or '·' => 0.3,
            'f' or 'r' or 's' or 't' or 'I' or '(' or ')' or '-' or '²' or '³' => 0.4,
            'm' or 'w' or '%' => 0.82,
            'M' or 'W' or '@' or '—' or > '\u2E7F' => 1.02,
            '=' or '+' or '−' or '×' or '<' or '>' or '&' => 0.78,
            _ => char.IsUpper(c) ? 0.76 : 0.52,
        };
}

/// <summary>A place where a caption could stand.</summary>
internal sealed record Spot(Area Area, TextAnchor Anchor)
{
    public Spot Moved(Point by) =>
        this with
        {
            Area = new(Area.Left + by.X, Area.Bottom + by.Y, Area.Right + by.X, Area.Top + by.Y),
        };
}
