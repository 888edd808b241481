using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Columns;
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
    private const int LabelLength = 80;

    private readonly Words words = style.Words;

    public static List<TraceCaveat> Caveats(RowCalculator calculator) =>
        [.. TraceCaveat.Possible(calculator.Selection.Edition, calculator.Selection.Provision!.Name)];

    /// <summary>All that any row could leave to the engineer, under one provision or two.</summary>
    public static List<Confirmation> Confirmations(params RowCalculator[] calculators)
    {
        static List<Confirmation> Of(RowCalculator calculator) =>
            Confirmation.Possible(calculator.Selection.Edition, calculator.Selection.Provision!.Name);

        return calculators is [var old, var @new]
            ? Confirmation.OfBoth((old.Selection.Name, Of(old)), (@new.Selection.Name, Of(@new)))
            : Of(calculators[0]);
    }

    /// <summary>What names a row's wall, cut short to fit a cell.</summary>
    public static string Label(InputTable table, SheetRow row)
    {
        var label = table.LabelOf(row);
        return label.Length > LabelLength ? label[..LabelLength] + "..." : label;
    }

    public string Number(double value) => style.Language.Number(Numbers.Write(value, style.Display.Digits));

    public string Signed(double? value)
    {
        if (value is not { } known)
        {
            return "";
        }

        var text = style.Language.Number(Numbers.Write(known, Math.Min(style.Display.Digits, Numbers.ShownDigits)));
        return known > 0 ? "+" + text : text;
    }

    /// <summary>A utilisation, with as many digits as it takes to show whether it is above or below 1.</summary>
    public string Ratio(double? value) =>
        value is { } ratio
            ? style.Language.Number(Numbers.Write(ratio, Numbers.DigitsApart(style.Display.Digits, ratio, [1])))
            : "";

    /// <summary>A percentage. It is never rounded to 0 or 100, which would be read as none or all.</summary>
    public string Share(int part, int whole)
    {
        var percent = 100.0 * part / Math.Max(1, whole);
        if (part > 0 && part < whole && percent is < 0.1 or > 99.9)
        {
            return percent < 0.1 ? "< " + style.Language.Number("0.1 %") : "> " + style.Language.Number("99.9 %");
        }

        return style.Language.Number(Numbers.Write(Math.Round(percent, 1, MidpointRounding.AwayFromZero), 3)) + " %";
    }

    public Strong Verdict(Verdict? verdict) =>
        new(words.Short(verdict), verdict is { } known ? Calculation.ToneOf(known) : Tone.Doubt);

    /// <summary>The inputs that are the same in every row, which the table itself does not show.</summary>
    public List<RichText> Fixed(params RowCalculator[] calculators)
    {
        RichText Name(Input input) => words.ToType(Labels.Brief(input.Syntax), input.Name);
        RichText Given(Input input, Value value) =>
            input.Type is ListType or RecordType ? Name(input) : (RichText)$"{Name(input)} = {style.Shown(value, input.Type)}";
        RichText Assumed(Input input) =>
            input is { Type: ChoiceType or TruthType, Default: Literal literal }
                ? Given(input, literal.Value)
                : (RichText)$"{Name(input)} = {input.Default!.Syntax}";
        var given = calculators
            .SelectMany(calculator => calculator.Given)
            .DistinctBy(each => each.Input.Name)
            .Select(each => Given(each.Input, each.Value))
            .ToList();
        var assumed = calculators
            .SelectMany(calculator => calculator.Assumed)
            .DistinctBy(input => (input.Name, Printer.Rule(input.Default!.Syntax)))
            .Select(Assumed)
            .ToList();
        var lines = new List<RichText>();
        if (given.Count > 0)
        {
            lines.Add(words.ForAll(RichText.Join("; ", given)));
        }

        if (assumed.Count > 0)
        {
            lines.Add(words.AssumedForAll(RichText.Join("; ", assumed)));
        }

        return lines;
    }

    public List<Block> HowRead(InputTable table) =>
        Sections.Titled(
            words.HowRead,
            Sections.Table(
                [words.ColumnWord, words.TitleWord, words.ReadingWord],
                [20, 32, 48],
                table.Readings.Select(column => new RichText[] { column.Letters, column.Title, words.Of(column.Use) })
            )
        );

    public List<Block> Refused(RefusedRows refused) =>
        refused.Count == 0
            ? []
            : Sections.Titled(
                words.RowsNotWorked,
                new Bullets([.. refused.First.Select(error => (RichText)words.Of(error))]),
                new Line(words.MoreRefused(refused.Count))
            );

    /// <summary>The sources, caveats and fingerprint of one provision's rules, and what they leave to the engineer.</summary>
    public List<Block> Rules(RowCalculator calculator, IEnumerable<string> notices)
    {
        var edition = calculator.Selection.Edition;
        return
        [
            new Heading(2, words.SourcesAndCaveats),
            Provenance.Listed(Provenance.Lines(edition, Caveats(calculator), notices, words)),
            new Line($"{words.Fingerprint}, {edition.Name}: {new Code(Fingerprint.Of(edition))}"),
            new Line(words.Disclaimer),
            ConfirmBlocks.Of(Confirmations(calculator), [edition], words),
        ];
    }
}
