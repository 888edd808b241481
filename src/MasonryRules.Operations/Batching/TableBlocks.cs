using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tables.Cells;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>The parts that every report on many walls has.</summary>
internal sealed class TableBlocks(ReportStyle style)
{
    private const int Bars = 24;
    private const int LabelLength = 80;

    private readonly Words words = style.Words;

    public static List<TraceCaveat> Caveats(RowCalculator side) =>
        [.. TraceCaveat.Possible(side.Side.Edition, side.Side.Provision!.Name)];

    public static string Label(InputTable walls, SheetRow row) =>
        walls.LabelOf(row) is var label && label.Length > LabelLength ? label[..LabelLength] + "..." : label;

    /// <summary>Bars of a round width. So that a few far values do not squeeze the rest, the outer bars take in the last hundredth at each end.</summary>
    public Chart Histogram(IReadOnlyList<double> sorted, string what, string caption, double mark)
    {
        var (low, high) = (sorted[sorted.Count / 100], sorted[^((sorted.Count / 100) + 1)]);
        var rough = Math.Max((high - low) / Bars, Math.Max(Math.Abs(high), Math.Abs(low)) / 500) is > 0 and var some
            ? some
            : 0.01;
        var width = ((double[])[1, 2, 5, 10])
            .Select(times => times * Math.Pow(10, Math.Floor(Math.Log10(rough))))
            .First(each => each >= rough);

        // A bar holds its upper edge, so that a utilisation of exactly 1 stands with those that pass.
        double BarOf(double value) => Math.Ceiling((Math.Clamp(value, low, high) / width) - 1e-5) - 1;
        var counts = sorted.CountBy(BarOf).ToDictionary();
        var spots = Enumerable
            .Range(0, (int)(BarOf(high) - BarOf(low)) + 2)
            .Select(at => BarOf(low) + at)
            .Select(bar => new ChartPoint(bar * width, counts.GetValueOrDefault(bar)))
            .ToList();
        return new(
            caption + (sorted[0] < spots[0].X || sorted[^1] > spots[^1].X + (width / 1000) ? " " + words.OuterBars : ""),
            new(what),
            new(words.Walls),
            [new(null, Stroke.Bars, spots)]
        )
        {
            Guides = [(new(mark, 0), new(mark, counts.Values.Max()))],
        };
    }

    public string Number(double value) => style.Language.Number(Numbers.Write(value, style.Display.Digits));

    public string Signed(double? value) =>
        value is { } known
            ? (known > 0 ? "+" : "")
                + style.Language.Number(Numbers.Write(known, Math.Min(style.Display.Digits, Numbers.ShownDigits)))
            : "";

    /// <summary>With as many digits as it takes to show its side of 1.</summary>
    public string Ratio(double? value) =>
        value is { } ratio
            ? style.Language.Number(Numbers.Write(ratio, Numbers.DigitsApart(style.Display.Digits, ratio, [1])))
            : "";

    /// <summary>Neither none nor all is ever rounded into.</summary>
    public string Share(int part, int whole) =>
        100.0 * part / Math.Max(1, whole) is var share && part > 0 && part < whole && share is < 0.1 or > 99.9
            ? (share < 50 ? "< " : "> ") + style.Language.Number(share < 50 ? "0.1 %" : "99.9 %")
            : style.Language.Number(Numbers.Write(Math.Round(share, 1, MidpointRounding.AwayFromZero), 3)) + " %";

    public Strong Verdict(Verdict? verdict) =>
        new(words.Short(verdict), verdict is { } known ? Calculation.ToneOf(known) : Tone.Doubt);

    /// <summary>The inputs that are the same in every row, which the table itself does not show.</summary>
    public List<RichText> Fixed(params RowCalculator[] sides)
    {
        RichText Given(string name, Value value, RuleType type) =>
            type is ListType or RecordType ? new Code(name) : (RichText)$"{Maths.Symbol(name)} = {style.Figure(value, type)}";
        var given = sides
            .SelectMany(side => side.Given)
            .DistinctBy(each => each.Input.Name)
            .Select(each => Given(each.Input.Name, each.Value, each.Input.Type))
            .ToList();
        var assumed = sides
            .SelectMany(side => side.Assumed)
            .DistinctBy(input => (input.Name, Printer.Rule(input.Default!.Syntax)))
            .Select(input => (RichText)$"{Maths.Symbol(input.Name)} = {input.Default!.Syntax}")
            .ToList();
        return
        [
            .. given.Count == 0 ? [] : (RichText[])[words.ForAll(RichText.Join("; ", given))],
            .. assumed.Count == 0 ? [] : (RichText[])[words.AssumedForAll(RichText.Join("; ", assumed))],
        ];
    }

    public List<Block> Refused(RefusedRows refused) =>
        refused.Count == 0
            ? []
            : Sections.Titled(
                words.RowsNotWorked,
                new Bullets([.. refused.First.Select(error => (RichText)words.Of(error))]),
                new Line(words.MoreRefused(refused.Count))
            );

    /// <summary>The sources, caveats and fingerprint of one provision's rules.</summary>
    public List<Block> Rules(RowCalculator side, IEnumerable<string> notices) =>
        [
            new Heading(2, words.SourcesAndCaveats),
            Provenance.Listed(Provenance.Lines(side.Side.Edition, Caveats(side), notices, words)),
            new Line($"{words.Fingerprint}, {side.Side.Edition.Name}: {new Code(Fingerprint.Of(side.Side.Edition))}"),
            new Line(words.Disclaimer),
        ];
}
