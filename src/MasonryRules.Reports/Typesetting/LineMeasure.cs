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

    private const double Step = 1.2;

    /// <summary>Very deep nesting stops moving right.</summary>
    private const double MostIndent = 15;

    /// <summary>How far a formula's further lines are set in.</summary>
    private const double Hang = 2;

    private const double WidestLeft = 12;

    private static readonly Sign Equal = new("=", Role.Relation);

    public bool CanIndent => Indent < MostIndent;

    /// <summary>The measure of what is indented one level further.</summary>
    public LineMeasure Inner => CanIndent ? this with { Indent = Indent + Step } : this;

    private double Room => Full - Indent;

    public LineMeasure For(Line line) => line.IsUnder ? Inner : this;

    public LineMeasure Cell(Grid grid, int column) => new(Words, 0, Math.Max(2 * Hang, (Full * grid.ShareOf(column)) - 1));

    /// <summary>A line whole if it fits, and else as it is to be broken.</summary>
    public IReadOnlyList<Block> Fit(BreakableLine line) =>
        line.Whole.Parts.Sum(part =>
            part is Maths maths ? Box.Of(Set(maths, Room)).Width : 0.85 * Box.WidthOf((part as Plain)?.Text ?? "")
        ) <= Room
            ? [new Line(line.Whole)]
            : line.Broken;

    /// <summary>A formula among words, in pieces that each fit a line.</summary>
    public List<Box> Pieces(Maths maths) => Break(Set(maths, Room - Hang), Room - Hang / 2);

    /// <summary>The lines of an equation. Its sides share a line while they fit, and otherwise their signs stand under one another.</summary>
    public List<Box> Lines(Equation equation)
    {
        var left = equation.Left is null ? [] : Set(equation.Left, Room - Hang);
        var isAligned = Box.Of(left).Width <= WidestLeft;
        var lines = isAligned ? [] : Break(left, Room);
        List<Box> margin = left.Count == 0 ? [] : [isAligned ? new Blank(Box.Of(left)) : new Gap(Hang)];
        var room = Room - Box.Of(margin).Width;
        var line = isAligned ? left : [.. margin];
        var isOpen = true;
        foreach (var side in equation.Sides.Select(side => Set(side, room - Hang - Equal.Width)))
        {
            side.InsertRange(0, left.Count == 0 ? [] : [Equal]);
            if (!isOpen && Box.Of([.. line, .. side]).Width > Room)
            {
                lines.Add(Box.Of(line));
                line = [.. margin];
            }

            foreach (
                var (piece, at) in Break(side, room - (Box.Of(side).Width > room ? Hang : 0)).Select((piece, at) => (piece, at))
            )
            {
                if (at > 0)
                {
                    lines.Add(Box.Of(line));
                    line = [.. margin, new Gap(Hang)];
                }

                line.AddRange(piece.Parts);
            }

            isOpen = false;
        }

        return isOpen ? [] : [.. lines, Box.Of(line)];
    }

    /// <summary>Breaks in as few brackets as it can, after a separator or before an operator, as by hand.</summary>
    private static List<Box> Break(List<Box> boxes, double room)
    {
        var (pieces, start) = (new List<Box>(), 0);
        while (start < boxes.Count)
        {
            var (end, least, depth, width, at) = (start + 1, int.MaxValue, 0, boxes[start].Width, start + 1);
            for (; at < boxes.Count && (width <= room || at == start + 1); width += boxes[at++].Width)
            {
                depth +=
                    boxes[at - 1] is Sign { Role: Role.Open } ? 1
                    : boxes[at - 1] is Sign { Role: Role.Close } ? -1
                    : 0;
                if (
                    (depth * 4) + Awkwardness(boxes[at - 1], boxes[at]) + (width < room / 3 ? 10 : 0) is var cost
                    && cost <= least
                )
                {
                    (end, least) = (at, cost);
                }
            }

            end = at == boxes.Count && width <= room ? at : end;
            pieces.Add(Box.Of(boxes[start..end]));
            start = end;
        }

        return pieces;
    }

    private static int Awkwardness(Box before, Box after) =>
        (before, after) switch
        {
            (Sign { Role: Role.Separator }, _) => 0,
            (Symbol or Subscript, Fenced or Sign { Role: Role.Open }) => 60,
            (Sign { Role: not Role.Close } or Keyword, _) => 40,
            (_, Keyword or Sign { Role: Role.Relation or Role.Sum }) => 1,
            (_, Sign { Role: Role.Product }) => 3,
            _ => 30,
        };

    private List<Box> Set(Maths maths, double room) => new Typesetter(Words, room, maths).Set(maths.Formula);
}
