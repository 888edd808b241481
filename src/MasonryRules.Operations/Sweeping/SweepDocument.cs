using System.Diagnostics;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Sweeping;

/// <summary>
/// A design table and its chart. The first varied input goes down the table and along the chart, the second goes across the
/// table, and each value of the third has a table and a chart of its own.
/// </summary>
internal sealed class SweepDocument(DesignTable table, ReportStyle style)
{
    /// <summary>The characters across a table of figures. One that is wider goes on in another.</summary>
    private const int PageWidth = 78;

    private const int ColumnGap = 2;

    private readonly Words words = style.Words;
    private readonly TableBlocks blocks = new(style);
    private readonly SweepLabels labels = new(table, style);
    private readonly Variation along = table.Varied[0];

    /// <summary>The title of the first column of a table of two inputs. A line above the table names the second.</summary>
    private string Corner => labels.Title(along);

    private int CornerWidth => Math.Max(Corner.Length, along.Values.Max(value => labels.Text(0, value).Length));

    public Document Write(string? title, IEnumerable<string> notices)
    {
        var selection = table.Calculator.Selection;
        var results = table.Curves.SelectMany(curve => curve.Results).ToList();
        var hasOneInput = table.Varied.Count == 1;
        var turnedByAdditions = results.Count(result => result.Additions.Count > 0);
        title = words.DesignTable(string.IsNullOrWhiteSpace(title) ? null : title);
        return new(
            title,
            words,
            [
                .. Provenance.Title(Phrase.Untranslated(title), selection.Provision!, words),
                new Bullets(blocks.Fixed(table.Calculator)),
                .. hasOneInput ? OneInputSection(table.Curves[0]) : TwoInputSections(),
                new Line(hasOneInput ? "" : Legend(results)),
                new Line(turnedByAdditions > 0 ? words.TurnedByAdditions(turnedByAdditions) : ""),
                .. WarningBlocks.Table(table.Warnings, words, hasRowNumbers: false),
                .. PassLimits(results),
                .. WhyNoResult(results),
                .. blocks.Rules(table.Calculator, notices),
            ],
            Provenance.Footer(selection.Edition)
        );
    }

    /// <summary>The charts alone, of a sweep of one or two inputs.</summary>
    public IEnumerable<Block> Charts() => table.Outputs.SelectMany(output => Chart(table.Curves, output));

    private List<Block> Chart(IReadOnlyList<Curve> curves, SweepOutput output) =>
        new SweepChart(table, output, style).Draw(curves);

    private RichText Name(SweepOutput output) => output.IsUtilisation ? words.UtilisationHeading : labels.NameOf(output);

    private string Figure(SweepOutput output, RowResult result)
    {
        var cell = labels.ColumnOf(output).Of(output.Of(result));
        if (cell.Kind != CellKind.Number)
        {
            return cell.IsEmpty ? "" : labels.Choice(cell.Text, output.Type);
        }

        return output.IsUtilisation ? blocks.Ratio(cell.Number) : blocks.Number(cell.Number);
    }

    private List<Block> OneInputSection(Curve curve) =>
        [
            new Heading(2, words.AgainstInput(RichText.Join(", ", table.Outputs.Select(Name)), labels.NameOf(along))),
            .. table.Outputs.SelectMany(output => Chart([curve], output)),
            OneInputGrid(curve),
        ];

    /// <summary>A row for each value of the input, and a column for each output.</summary>
    private Grid OneInputGrid(Curve curve)
    {
        var hasChecks = curve.Results.Any(result => result.Outcome.Governing is not null);
        var outputs = hasChecks ? table.Outputs.Union([SweepOutput.Utilisation]) : table.Outputs;
        var columns = new List<(string Title, Func<RowResult, RichText> Cell)>();
        foreach (var output in outputs)
        {
            columns.Add((labels.ColumnOf(output).Title, result => Figure(output, result)));
        }

        if (curve.Results.Any(result => result.Verdict != Verdict.Computed))
        {
            columns.Add((words.Outcome, result => blocks.Verdict(result.Verdict)));
        }

        if (hasChecks)
        {
            var provision = table.Calculator.Selection.Provision!;
            columns.Add((words.Governing, result => words.Cause(provision, result.Outcome.Governing)));
        }

        Row RowOf(Cell value, RowResult result) => new([labels.Text(0, value), .. columns.Select(column => column.Cell(result))]);
        return new(
            [new(labels.Title(along)), .. columns.Select(column => new Column(column.Title))],
            [.. along.Values.Zip(curve.Results, RowOf)]
        );
    }

    /// <summary>A section for each output and each value of the third input, if there is one.</summary>
    private IEnumerable<Block> TwoInputSections() =>
        table
            .Curves.GroupBy(curve => curve.Held.ElementAtOrDefault(1))
            .SelectMany(curves => table.Outputs.SelectMany(output => TwoInputSection([.. curves], output)));

    private List<Block> TwoInputSection(List<Curve> curves, SweepOutput output)
    {
        var unit = labels.ColumnOf(output).Unit;
        var name = RichText.Join(" ", [Name(output), unit.IsNone ? RichText.Empty : new Code($"[{unit.Text}]")]);
        var thirdInput = curves[0].Held is [_, var third] ? labels.Setting(2, third) : RichText.Empty;

        int Widest(Curve curve) =>
            Math.Max(
                labels.Text(1, curve.Held[0]).Length,
                curve.Results.Max(result => MarkedFigure(output, result).Length)
            );
        var columnWidth = ColumnGap + curves.Max(Widest);
        var mostColumns = Math.Max(1, (PageWidth - CornerWidth) / columnWidth);
        var gridCount = (int)Math.Ceiling(curves.Count / (double)mostColumns);
        var columnsPerGrid = (int)Math.Ceiling(curves.Count / (double)gridCount);
        return
        [
            new Heading(2, RichText.Join(", ", [name, thirdInput])),
            .. Chart(curves, output),
            new Line($"↓ {Corner}; → {labels.Title(table.Varied[1])}"),
            .. curves.Chunk(columnsPerGrid).Select(some => TwoInputGrid(some, output, columnWidth)),
        ];
    }

    /// <summary>A row for each value of the first input, and a column for each curve.</summary>
    private Grid TwoInputGrid(Curve[] curves, SweepOutput output, int columnWidth)
    {
        RichText CellOf(RowResult result)
        {
            var figure = MarkedFigure(output, result);
            return result.Verdict == Verdict.Fail ? new Strong(figure, Tone.Bad) : (RichText)figure;
        }

        Row RowOf(Cell value, int at) =>
            new([new Strong(labels.Text(0, value)), .. curves.Select(curve => CellOf(curve.Results[at]))]);
        Column ColumnOf(Curve curve) => new(labels.Text(1, curve.Held[0]), columnWidth + 1);
        return new([new(Corner, CornerWidth + ColumnGap), .. curves.Select(ColumnOf)], [.. along.Values.Select(RowOf)])
        {
            IsFigures = true,
        };
    }

    /// <summary>A figure that is out of scope is not shown, since a table of figures invites its use.</summary>
    private string MarkedFigure(SweepOutput output, RowResult result) =>
        result.Verdict switch
        {
            null => "?",
            Verdict.OutOfScope => "–",
            Verdict.Fail => Figure(output, result) + "*",
            Verdict.Pass or Verdict.Computed => Figure(output, result),
            _ => throw new UnreachableException(),
        };

    private string Legend(List<RowResult> results) =>
        words.SweepKey(
            fails: results.Exists(result => result.Verdict == Verdict.Fail),
            isOutOfScope: results.Exists(result => result.Verdict == Verdict.OutOfScope),
            isRefused: results.Exists(result => result.Verdict is null)
        );

    private List<Block> PassLimits(List<RowResult> results)
    {
        if (along.Type is not NumberType || !results.Exists(result => result.Verdict is Verdict.Pass or Verdict.Fail))
        {
            return [];
        }

        var bullets = new Bullets([.. table.Curves.Select(WherePasses)]);
        return Sections.Titled(words.BoundaryHeading, bullets, new Line(words.BoundaryMeans));
    }

    private RichText WherePasses(Curve curve)
    {
        string Describe(PassLimit limit) => words.PassesFrom(labels.Setting(0, Cell.Of(limit.At)), limit.PassesAbove);
        RichText held = string.Join("; ", curve.Held.Select((value, at) => labels.Setting(at + 1, value)));
        var limits =
            curve.PassLimits.Count == 0
                ? words.Throughout(passes: curve.Results[0].Verdict == Verdict.Pass)
                : string.Join("; ", curve.PassLimits.Select(Describe));
        return RichText.Join(": ", [held, limits]);
    }

    /// <summary>The cases that are refused or out of scope, counted by their kind of reason.</summary>
    private List<Block> WhyNoResult(List<RowResult> results)
    {
        static string KindOfReason(RowResult result) =>
            result.Errors is [var error, ..] ? $"{error.Column} {error.Problem.Code}" : string.Join(' ', result.Causes);
        string Reason(RowResult result) =>
            result.Errors is [var error, ..] ? words.Of(error.Problem.Anywhere()) : words.Of(result.Obstacles[0]);
        RichText[] Cells(IEnumerable<RowResult> alike) => [$"{alike.Count()}", Reason(alike.First())];

        var rows = results.Where(result => result.Errors.Count + result.Obstacles.Count > 0).GroupBy(KindOfReason).Select(Cells);
        return Sections.Titled(words.WhyNoResult, Sections.Table([words.Cases, words.FirstReason], [12, 88], rows));
    }
}
