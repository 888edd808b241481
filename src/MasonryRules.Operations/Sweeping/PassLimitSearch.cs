using MasonryRules.Operations.Batching;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Sweeping;

/// <summary>Finds by bisection where passing starts or ends along the first varied input, a row's first cell.</summary>
/// <param name="calculator">Works the rows.</param>
/// <param name="isCount">Whether the input takes only whole numbers.</param>
/// <param name="digits">The significant digits that a limit is rounded to, on the side that passes.</param>
internal sealed class PassLimitSearch(RowCalculator calculator, bool isCount, int digits)
{
    private const int Halvings = 60;

    /// <summary>A limit between each two neighbouring points of a curve of which just one passes.</summary>
    public List<PassLimit> Along(IEnumerable<(SheetRow Row, RowResult Result)> points)
    {
        var sorted = points.OrderBy(point => point.Row[0].Number).ToList();
        var limits = new List<PassLimit>();
        for (var at = 1; at < sorted.Count; at++)
        {
            var below = sorted[at - 1];
            var above = sorted[at];
            if (Passes(below.Result) != Passes(above.Result))
            {
                limits.Add(Passes(below.Result) ? Between(below.Row, above.Row) : Between(above.Row, below.Row));
            }
        }

        return limits;
    }

    private static bool Passes(RowResult result) => result.Verdict == Verdict.Pass;

    private PassLimit Between(SheetRow passingRow, SheetRow failingRow)
    {
        var failing = failingRow[0].Number;
        var limit = Round(Bisect(passingRow, failing), passingRow, failing);
        return new(limit, PassesAbove: passingRow[0].Number > failing, ResultAt(passingRow, limit));
    }

    /// <summary>The value nearest to the limit that was seen to pass.</summary>
    private double Bisect(SheetRow passingRow, double failing)
    {
        var passing = passingRow[0].Number;
        for (var round = 0; round < Halvings; round++)
        {
            var middle = isCount ? Math.Floor((passing + failing) / 2) : (passing + failing) / 2;
            if (Passes(ResultAt(passingRow, middle)))
            {
                passing = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return passing;
    }

    /// <summary>A round figure beside the limit that passes, or else the passing row's own value.</summary>
    private double Round(double limit, SheetRow passingRow, double failing)
    {
        var passing = passingRow[0].Number;
        var size = Math.Max(Math.Abs(limit), Math.Abs(passing - failing) * Numbers.Tolerance);
        var lastDigit = Math.Pow(10, Math.Floor(Math.Log10(size)) + 1 - digits);

        // The nearest figure is tried first, since a limit of exactly 14 cm is found a hair to either side of 14.
        var nearest = Math.Round(limit / lastDigit);
        double[] multiples = [nearest, nearest + Math.Sign(passing - failing)];
        return multiples
            .Select(multiple => Numbers.Tidy(multiple * lastDigit))
            .Where(value => value >= Math.Min(passing, failing) && value <= Math.Max(passing, failing))
            .FirstOrDefault(value => Passes(ResultAt(passingRow, value)), passing);
    }

    private RowResult ResultAt(SheetRow row, double value) =>
        calculator.Judge(row with { Cells = [Cell.Of(value), .. row.Cells[1..]] });
}
