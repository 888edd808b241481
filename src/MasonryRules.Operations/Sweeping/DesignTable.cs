using MasonryRules.Operations.Batching;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Sweeping;

/// <summary>
/// Where passing starts or ends along the first varied input: the value on the passing side, and the result there.
/// </summary>
internal sealed record PassLimit(double At, bool PassesAbove, RowResult Result);

/// <summary>The results along the first varied input, with the others held at <paramref name="Held"/>.</summary>
internal sealed record Curve(IReadOnlyList<Cell> Held, IReadOnlyList<RowResult> Results, IReadOnlyList<PassLimit> PassLimits);

/// <summary>A design table: a curve for each combination of the second and third varied inputs.</summary>
internal sealed record DesignTable(
    RowCalculator Calculator,
    IReadOnlyList<Variation> Varied,
    IReadOnlyList<SweepOutput> Outputs,
    IReadOnlyList<Curve> Curves
)
{
    public const int MostVaried = 3;

    public WarningCounts Warnings
    {
        get
        {
            var counts = new WarningCounts();
            foreach (var result in Curves.SelectMany(curve => curve.Results))
            {
                counts.Add(0, result.Warnings);
            }

            return counts;
        }
    }

    /// <param name="calculator">For the rows that <see cref="Variation.Combine"/> makes.</param>
    /// <param name="varied">One to three inputs.</param>
    /// <param name="shown">When there is none: the utilisation, or for a provision that gives none, its last value.</param>
    /// <param name="results">One for each of those rows.</param>
    /// <param name="digits">The significant digits that a boundary is rounded to, on the side that passes.</param>
    public static DesignTable Of(
        RowCalculator calculator,
        IReadOnlyList<Variation> varied,
        IReadOnlyList<SweepOutput> shown,
        IReadOnlyList<(SheetRow Row, RowResult Result)> results,
        int digits
    )
    {
        // The first input changes slowest, so the rows of one curve lie as far apart as there are curves.
        var first = varied[0];
        var curveCount = results.Count / first.Values.Count;
        var curves = new List<Curve>();
        for (var offset = 0; offset < curveCount; offset++)
        {
            var points = first.Values.Select((_, at) => results[(at * curveCount) + offset]).ToList();
            var limits = first.Type is NumberType type ? new PassLimitSearch(calculator, type.IsCount, digits).Along(points) : [];
            curves.Add(new(points[0].Row.Cells[1..], points.ConvertAll(point => point.Result), limits));
        }

        return new(calculator, varied, shown.Count > 0 ? shown : [DefaultOutput(calculator, results)], curves);
    }

    private static SweepOutput DefaultOutput(RowCalculator calculator, IEnumerable<(SheetRow Row, RowResult Result)> results)
    {
        var values = calculator.Compiled.Values;
        return values.Count == 0 || results.Any(each => each.Result.Outcome.Utilisation is not null)
            ? SweepOutput.Utilisation
            : new(values[^1].Name, values[^1].Type, values.Count - 1);
    }
}
