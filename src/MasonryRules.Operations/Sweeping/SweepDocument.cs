using MasonryRules.Operations.Batching;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>A design table and its chart. The first varied input goes down the table and along the chart, the second across, and the third gives one of each.</summary>
internal sealed class SweepDocument(DesignTable sweep, ReportStyle style)
{
    /// <summary>The characters across a table of figures. One that is wider goes on in another.</summary>
    private const int Room = 78;

    /// <summary>A chart that went higher would flatten the part around 1, which is the part that is read.</summary>
    private const double MostUtilisation = 3;

    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);
    private readonly Variation along = sweep.Varied[0];

    public Document Write(string? title, IEnumerable<string> notices)
    {
        var (side, results) = (sweep.Calculator.Side, sweep.Curves.SelectMany(curve => curve.Results).ToList());
        var groups = sweep.Curves.GroupBy(curve => curve.Held.ElementAtOrDefault(1)).ToList();
        title = words.DesignTable(string.IsNullOrWhiteSpace(title) ? null : title);
        return new(
            title,
            words,
            [
                .. Provenance.Title(title, side.Provision!, words),
                new Bullets(blocks.Fixed(sweep.Calculator)),
                .. sweep.Varied.Count == 1
                    ? Single(sweep.Curves[0])
                    : groups.SelectMany(group => sweep.Shown.SelectMany(shown => Crossed([.. group], shown))),
                new Line(
                    sweep.Varied.Count == 1
                        ? ""
                        : words.SweepKey(
                            results.Exists(each => each.Verdict == Verdict.Fail),
                            results.Exists(each => each.Verdict == Verdict.OutOfScope),
                            results.Exists(each => each.Verdict is null)
                        )
                ),
                new Line(
                    results.Count(each => each.Additions.Count > 0) is > 0 and var turned ? words.TurnedByAdditions(turned) : ""
                ),
                .. WarningBlocks.Table(sweep.Warnings, words, hasRowNumbers: false),
                .. Boundaries(results),
                .. Sections.Titled(
                    words.WhyNoResult,
                    Sections.Table(
                        [words.Cases, words.FirstReason],
                        [12, 88],
                        results
                            .Where(each => each.Errors.Count + each.Obstacles.Count > 0)
                            .GroupBy(each =>
                                each.Errors is [var error, ..]
                                    ? $"{error.Column} {error.Problem.Code}"
                                    : string.Join(' ', each.Causes)
                            )
                            .Select(same =>
                                (RichText[])
                                    [
                                        $"{same.Count()}",
                                        same.First().Errors is [var error, ..]
                                            ? words.Of(error.Problem.Anywhere())
                                            : words.Of(same.First().Obstacles[0]),
                                    ]
                            )
                    )
                ),
                .. blocks.Rules(sweep.Calculator, notices),
            ],
            Provenance.Footer(side.Edition)
        );
    }

    /// <summary>The charts alone, of a sweep of one or two inputs.</summary>
    public IEnumerable<Block> Charts() => sweep.Shown.SelectMany(shown => Drawn([.. sweep.Curves], shown));

    private ValueColumn ColumnOf(SweepOutput shown) =>
        new(shown.Slot is null ? words.Utilisation : shown.Name, shown.Type, style.Display.Units.For(shown.Type.ShownUnit));

    private string Text(Cell value) =>
        value.Kind == CellKind.Number ? style.Language.Number(Numbers.Write(value.Number, DisplaySettings.MostDigits - 3)) : value.Text;

    private string Setting(int input, Cell value) =>
        $"{sweep.Varied[input].Path} = {Text(value)} {sweep.Varied[input].Unit.Text}".TrimEnd();

    private string Figure(SweepOutput shown, RowResult result) =>
        ColumnOf(shown).Of(shown.Of(result)) is var cell && cell.Kind != CellKind.Number ? cell.Text
        : shown.Slot is null ? blocks.Ratio(cell.Number)
        : blocks.Number(cell.Number);

    private List<Block> Single(Curve curve)
    {
        var hasVerdicts = curve.Results.Any(each => each.Verdict != Verdict.Computed);
        var hasChecks = curve.Results.Any(each => each.Outcome.Governing is not null);
        var columns = hasChecks ? sweep.Shown.Union([SweepOutput.Utilisation]).ToList() : sweep.Shown;
        return
        [
            new Heading(2, words.AgainstInput(RichText.Join(", ", sweep.Shown.Select(Name)), Maths.Symbol(along.Path))),
            .. sweep.Shown.SelectMany(shown => Drawn([curve], shown)),
            Sections.Table(
                [
                    along.Title,
                    .. columns.Select(shown => ColumnOf(shown).Title),
                    .. hasVerdicts ? [words.Outcome] : (string[])[],
                    .. hasChecks ? [words.Governing] : (string[])[],
                ],
                [.. Enumerable.Repeat(1.0, columns.Count + 3)],
                along.Values.Zip(curve.Results, (value, result) =>
                    (RichText[])
                        [
                            Text(value),
                            .. columns.Select(shown => (RichText)Figure(shown, result)),
                            .. hasVerdicts ? [blocks.Verdict(result.Verdict)] : (RichText[])[],
                            .. hasChecks ? [result.Outcome.Governing is { } name ? new Code(name) : RichText.Empty] : (RichText[])[],
                        ]
                )
            ),
        ];
    }

    private RichText Name(SweepOutput shown) => shown.Slot is null ? words.UtilisationHeading : Maths.Symbol(shown.Name);

    /// <summary>A figure that is out of scope is not shown, since a table of figures invites its use.</summary>
    private List<Block> Crossed(List<Curve> curves, SweepOutput shown)
    {
        string Marked(RowResult result) =>
            result.Verdict switch
            {
                null => "?",
                Verdict.OutOfScope => "–",
                Verdict.Fail => Figure(shown, result) + "*",
                _ => Figure(shown, result),
            };
        var (corner, unit) = ($"{along.Title} \\ {sweep.Varied[1].Title}", ColumnOf(shown).Unit);
        var width =
            2 + curves.Max(curve => Math.Max(Text(curve.Held[0]).Length, curve.Results.Max(result => Marked(result).Length)));
        var parts = (int)Math.Ceiling(curves.Count / (double)Math.Max(1, (Room - corner.Length) / width));
        return
        [
            new Heading(
                2,
                RichText.Join(
                    ", ",
                    [
                        RichText.Join(" ", [Name(shown), unit.IsNone ? RichText.Empty : new Code($"[{unit.Text}]")]),
                        curves[0].Held is [_, var third] ? new Code(Setting(2, third)) : RichText.Empty,
                    ]
                )
            ),
            .. Drawn(curves, shown),
            .. curves
                .Chunk((int)Math.Ceiling(curves.Count / (double)parts))
                .Select(some =>
                    Sections.Table(
                        [corner, .. some.Select(curve => Text(curve.Held[0]))],
                        [corner.Length + 2, .. some.Select(_ => width + 1.0)],
                        along.Values.Select(
                            (value, at) =>
                                (RichText[])
                                    [
                                        new Strong(Text(value)),
                                        .. some.Select(curve => curve.Results[at])
                                            .Select(result =>
                                                result.Verdict == Verdict.Fail
                                                    ? new Strong(Marked(result), Tone.Bad)
                                                    : (RichText)Marked(result)
                                            ),
                                    ]
                        )
                    ) with
                    {
                        IsFigures = true,
                    }
                ),
        ];
    }

    private List<Block> Drawn(List<Curve> curves, SweepOutput shown)
    {
        var (column, isNumeric) = (ColumnOf(shown), along.Type is NumberType);
        ChartPoint At(double x, RowResult result) =>
            new(x, result.Verdict is null or Verdict.OutOfScope ? double.NaN : shown.Of(result) * column.Factor);
        IEnumerable<(ChartPoint Spot, RowResult Result)> Points(Curve curve) =>
            curve.Results.Select((result, at) => (At(isNumeric ? along.Values[at].Number : at, result), result));
        List<ChartPoint> Known(IEnumerable<ChartPoint> spots) => [.. spots.Where(spot => double.IsFinite(spot.Y))];

        // A line from one choice to another would cross those between them.
        List<ChartPoint> Joined(IEnumerable<ChartPoint> spots) =>
            spots.OrderBy(spot => spot.X).ToList() is var sorted && shown.Type is NumberType
                ? sorted
                :
                [
                    .. sorted.SelectMany(
                        (spot, at) => at > 0 && sorted[at - 1].Y != spot.Y ? [new(spot.X, double.NaN), spot] : new[] { spot }
                    ),
                ];
        var turns = curves.ConvertAll(curve => curve.Boundaries.Select(each => At(each.At, each.Result)).ToList());
        var all = Known(curves.SelectMany(Points).Select(each => each.Spot));
        Series[] series =
        [
            .. curves.Select(
                (curve, at) =>
                    new Series(
                        curve.Held is [var second, ..] ? Setting(1, second) : null,
                        Stroke.Line,
                        Joined(Points(curve).Select(each => each.Spot).Concat(turns[at]))
                    )
            ),
            new(
                words.Short(Verdict.Fail),
                Stroke.Crosses,
                Known(curves.SelectMany(Points).Where(each => each.Result.Verdict == Verdict.Fail).Select(each => each.Spot)),
                Tone.Bad
            ),
            new(words.Boundary, Stroke.Diamonds, Known(turns.SelectMany(each => each))),
        ];
        return all.Count == 0
            ? []
            :
            [
                new Chart(
                    words.SweepCaption(column.Title, along.Title, series[^1].Spots.Count > 0),
                    new(along.Title, isNumeric ? null : [.. along.Values.Select(Text)]),
                    new(
                        column.Title,
                        new Slot(shown.Name, shown.Type).Choices,
                        shown.Slot is null && all.Exists(spot => spot.Y <= 1) ? MostUtilisation : double.MaxValue
                    ),
                    series
                )
                {
                    Guides = shown.Slot is null ? [(new(all.Min(spot => spot.X), 1), new(all.Max(spot => spot.X), 1))] : [],
                },
            ];
    }

    private List<Block> Boundaries(List<RowResult> results)
    {
        string Where(Curve curve) =>
            curve.Boundaries.Count == 0
                ? words.Throughout(curve.Results[0].Verdict == Verdict.Pass)
                : string.Join(
                    "; ",
                    curve.Boundaries.Select(each => words.PassesFrom(Setting(0, Cell.Of(each.At)), each.PassesAbove))
                );
        return along.Type is not NumberType || !results.Exists(each => each.Verdict is Verdict.Pass or Verdict.Fail)
            ? []
            : Sections.Titled(
                words.BoundaryHeading,
                new Bullets([
                    .. sweep.Curves.Select(curve =>
                        RichText.Join(
                            ": ",
                            [(RichText)string.Join("; ", curve.Held.Select((value, at) => Setting(at + 1, value))), Where(curve)]
                        )
                    ),
                ]),
                new Line(words.BoundaryMeans)
            );
    }
}
