using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Reports.Typesetting;

/// <summary>
/// The stretch of an A4 line that is left to a block, in ems, and how formulas are broken to fit it. Neither browsers
/// nor TeX break a displayed formula by themselves.
/// </summary>
internal sealed record LineMeasure(Words Words, double Indent = 0, double Full = LineMeasure.Page)
{
    /// <summary>174 mm of type at 10 points, less a margin for the estimate.</summary>
    public const double Page = 47;

    private const double IndentStep = 1.2;

    /// <summary>Very deep nesting stops moving right.</summary>
    private const double MostIndent = 15;

    /// <summary>How far a formula's further lines are indented.</summary>
    private const double Hang = 2;

    private const double WidestLeft = 12;

    /// <summary>Words in a sentence are narrower than the estimate, which is made for formulas.</summary>
    private const double ProseScale = 0.85;

    private static readonly Sign Equal = new("=", Role.Relation);

    public bool CanIndent => Indent < MostIndent;

    /// <summary>The measure of what is indented one level further.</summary>
    public LineMeasure Inner => CanIndent ? this with { Indent = Indent + IndentStep } : this;

    private double Room => Full - Indent;

    public LineMeasure For(Line line) => line.IsUnder ? Inner : this;

    public LineMeasure Cell(Grid grid, int column) => new(Words, 0, Math.Max(2 * Hang, (Full * grid.ShareOf(column)) - 1));

    /// <summary>A line whole if it fits, and else as it is to be broken.</summary>
    public IReadOnlyList<Block> Fit(BreakableLine line) =>
        line.Whole.Parts.Sum(WidthOf) <= Room ? [new Line(line.Whole)] : line.Broken;

    /// <summary>A formula among words, in pieces that each fit a line.</summary>
    public List<Box> Pieces(Maths maths) => BoxBreaks.Break(Set(maths, Room - Hang), Room - (Hang / 2));

    /// <summary>
    /// The lines of an equation. Its sides share a line while they fit, and otherwise their signs stand under one another.
    /// </summary>
    public List<Box> Lines(Equation equation)
    {
        if (equation.Sides.Count == 0)
        {
            return [];
        }

        // A left side that is too wide to align under has lines of its own.
        var left = equation.Left is null ? [] : Set(equation.Left, Room - Hang);
        var isAligned = Box.Of(left).Width <= WidestLeft;
        var lines = isAligned ? [] : BoxBreaks.Break(left, Room);
        List<Box> margin = left.Count == 0 ? [] : [isAligned ? new Blank(Box.Of(left)) : new Gap(Hang)];
        var room = Room - Box.Of(margin).Width;
        var line = isAligned ? left : [.. margin];
        var isFirstSide = true;
        foreach (var formula in equation.Sides)
        {
            var side = Set(formula, room - Hang - Equal.Width);
            if (left.Count > 0)
            {
                side.Insert(0, Equal);
            }

            if (!isFirstSide && Box.Of([.. line, .. side]).Width > Room)
            {
                lines.Add(Box.Of(line));
                line = [.. margin];
            }

            var pieces = BoxBreaks.Break(side, Box.Of(side).Width > room ? room - Hang : room);
            for (var at = 0; at < pieces.Count; at++)
            {
                if (at > 0)
                {
                    lines.Add(Box.Of(line));
                    line = [.. margin, new Gap(Hang)];
                }

                line.AddRange(pieces[at].Parts);
            }

            isFirstSide = false;
        }

        return [.. lines, Box.Of(line)];
    }

    /// <summary>Only formulas and plain words are counted, since a breakable line has nothing else.</summary>
    private double WidthOf(Inline part) =>
        part switch
        {
            Maths maths => Box.Of(Set(maths, Room)).Width,
            Plain words => ProseScale * Box.WidthOf(words.Text),
            _ => 0,
        };

    private List<Box> Set(Maths maths, double room) => new Typesetter(Words, room, maths).Set(maths.Formula);
}
