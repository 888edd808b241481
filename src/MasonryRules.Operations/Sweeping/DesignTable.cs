using MasonryRules.Operations.Batching;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Sweeping;

/// <summary>Where passing starts or ends along the first varied input: the value on the passing side, and the result there.</summary>
internal sealed record PassLimit(double At, bool PassesAbove, RowResult Result);

/// <summary>The results along the first varied input, with the others held at <paramref name="Held"/>.</summary>
internal sealed record Curve(IReadOnlyList<Cell> Held, IReadOnlyList<RowResult> Results, IReadOnlyList<PassLimit> Boundaries);

/// <summary>A design table: a curve for each combination of the second and third varied inputs.</summary>
internal sealed record DesignTable(
    RowCalculator Calculator,
    IReadOnlyList<Variation> Varied,
    IReadOnlyList<SweepOutput> Shown,
    IReadOnlyList<Curve> Curves
)
{
    public const int MostVaried = 3;

    private const int Halvings = 60;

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
        var values = calculator.Compiled.Values;
        var stride = results.Count / varied[0].Values.Count;
        var curves = Enumerable
            .Range(0, stride)
            .Select(offset =>
            {
                var along = varied[0].Values.Select((_, at) => results[(at * stride) + offset]).ToList();
                var sorted = varied[0].Type is NumberType ? along.OrderBy(each => each.Row[0].Number).ToList() : [];
                return new Curve(
                    along[0].Row.Cells[1..],
                    along.ConvertAll(each => each.Result),
                    [
                        .. sorted
                            .Zip(sorted.Skip(1))
                            .Where(pair => Passes(pair.First.Result) != Passes(pair.Second.Result))
                            .Select(pair =>
                                Passes(pair.First.Result)
                                    ? Find(pair.First.Row, pair.Second.Row[0].Number)
                                    : Find(pair.Second.Row, pair.First.Row[0].Number)
                            ),
                    ]
                );
            });
        return new(
            calculator,
            varied,
            shown.Count > 0 ? shown
                : values.Count == 0 || results.Any(each => each.Result.Outcome.Utilisation is not null) ? [SweepOutput.Utilisation]
                : [new(values[^1].Name, values[^1].Type, values.Count - 1)],
            [.. curves]
        );

        PassLimit Find(SheetRow passing, double other)
        {
            RowResult At(double value) => calculator.Judge(passing with { Cells = [Cell.Of(value), .. passing.Cells[1..]] });
            var (known, good, bad, isCount) = (
                passing[0].Number,
                passing[0].Number,
                other,
                varied[0].Type is NumberType { IsCount: true }
            );
            for (var round = 0; round < Halvings; round++)
            {
                var middle = isCount ? Math.Floor((good + bad) / 2) : (good + bad) / 2;
                (good, bad) = Passes(At(middle)) ? (middle, bad) : (good, middle);
            }

            // The nearest round figure first, since a limit of exactly 14 cm is found a hair to either side of 14.
            var place = Math.Pow(
                10,
                Math.Floor(Math.Log10(Math.Max(Math.Abs(good), Math.Abs(known - other) * Numbers.Tolerance))) + 1 - digits
            );
            var at = new[] { Math.Round(good / place), Math.Round(good / place) + Math.Sign(known - other) }
                .Select(places => Numbers.Tidy(places * place))
                .Where(value => value >= Math.Min(known, other) && value <= Math.Max(known, other) && Passes(At(value)))
                .DefaultIfEmpty(known)
                .First();
            return new(at, known > other, At(at));
        }
    }

    private static bool Passes(RowResult result) => result.Verdict == Verdict.Pass;
}
