using System.Diagnostics;
using System.Globalization;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>The keys of one row, or of one column.</summary>
internal sealed record KeyedLine(IReadOnlyList<KeyCell> Keys, Span Span);

/// <summary>Reads a table's cells, and makes sure that no key can lead to two of them.</summary>
internal static class TableCells
{
    /// <summary>Comparing this many pairs of lines counts as one step of checking.</summary>
    private const int ComparisonsPerStep = 20;

    /// <summary>Null after reporting what is wrong.</summary>
    public static Value? Value(CellSyntax cell, RuleType type, List<Diagnostic> errors)
    {
        switch (cell, type)
        {
            case (NumberCell number, NumberType):
                return Number(number.Number, type, errors);
            case (NameCell { Name: "true" or "false" } truth, TruthType):
                return new TruthValue(truth.Name == "true");
            case (NameCell name, ChoiceType choice) when choice.Has(name.Name):
                return new ChoiceValue(name.Name);
            case (NameCell name, ChoiceType choice):
                errors.Add(NameMessages.UnknownChoice(name.Name, choice.Name, choice.Cases).At(cell.Span));
                return null;
            default:
                errors.Add(TableMessages.BadCell(type, cell is BandCell).At(cell.Span));
                return null;
        }
    }

    public static KeyCell Key(CellSyntax cell, TableKey key, List<Diagnostic> errors)
    {
        if (key.Kind == KeyKind.Linear && cell is BandCell or InfinityCell)
        {
            return OpenKey(cell, key, errors);
        }

        if (key.Kind != KeyKind.Band || cell is not BandCell written)
        {
            var value = Value(cell, key.Type, errors) ?? new NoValue(Phrase.None);
            return key.Kind == KeyKind.Band && value is NumberValue point
                ? new BandKey(point, true, point, true)
                : new PointKey(value);
        }

        var band = new BandKey(
            Number(written.Low, key.Type, errors),
            written.LowClosed,
            Number(written.High, key.Type, errors),
            written.HighClosed
        );
        if (!Reaches(band, band))
        {
            errors.Add(TableMessages.EmptyBand().At(cell.Span));
        }

        return band;
    }

    public static void CheckDistinct(
        IReadOnlyList<KeyedLine> lines,
        IReadOnlyList<TableKey> keys,
        DeclarationResolver resolver,
        List<Diagnostic> errors
    )
    {
        var errorsBefore = errors.Count;

        // Only lines that agree in every key but their bands can overlap.
        var groups = lines.GroupBy(line => GroupKey(line, at => keys[at].Kind != KeyKind.Band));
        foreach (var group in groups.Select(group => group.ToList()))
        {
            for (var at = 1; at < group.Count && resolver.Spend(at / ComparisonsPerStep, group[at].Span); at++)
            {
                if (group.Take(at).FirstOrDefault(earlier => Overlap(earlier, group[at])) is { } twin)
                {
                    errors.Add(TableMessages.Overlap(twin.Span.Line).At(group[at].Span));
                }
            }
        }

        for (var key = 0; key < keys.Count && errors.Count == errorsBefore; key++)
        {
            if (keys[key].Kind == KeyKind.Linear)
            {
                errors.AddRange(
                    lines
                        .GroupBy(line => GroupKey(line, at => at != key))
                        .Select(run => OutOfOrder([.. run], key))
                        .OfType<KeyedLine>()
                        .Select(line => TableMessages.OutOfOrder(keys[key].Name).At(line.Span))
                );
                errors.AddRange(
                    lines
                        .GroupBy(line => GroupKey(line, at => at != key))
                        .SelectMany(run => MisplacedEnds([.. run], key))
                        .Select(line => TableMessages.BadOpenEnd().At(line.Span))
                );
            }
        }
    }

    private static PointKey OpenKey(CellSyntax cell, TableKey key, List<Diagnostic> errors)
    {
        Value End(NumberExpr end) => Number(end, key.Type, errors) ?? (Value)new NoValue(Phrase.None);
        switch (cell)
        {
            case InfinityCell:
                return new(new NumberValue(double.PositiveInfinity));
            case BandCell { Low: null, High: { } high, HighClosed: true }:
                return new(End(high), OpenEnd.AndBelow);
            case BandCell { High: null, Low: { } low, LowClosed: true }:
                return new(End(low), OpenEnd.AndAbove);
            default:
                errors.Add(TableMessages.BadOpenEnd().At(cell.Span));
                return new(new NoValue(Phrase.None));
        }
    }

    /// <summary>
    /// An open end must be the outermost key. Infinity is reached through 1/x, so the key before it must be positive.
    /// </summary>
    private static IEnumerable<KeyedLine> MisplacedEnds(List<KeyedLine> run, int key)
    {
        var values = run.ConvertAll(line => ((NumberValue)((PointKey)line.Keys[key]).Value).Si);
        return run.Where(
            (line, at) =>
                (PointKey)line.Keys[key] switch
                {
                    { Open: OpenEnd.AndBelow } => values[at] > values.Min(),
                    { Open: OpenEnd.AndAbove } => values[at] < values.Max(),
                    { IsInfinite: true } => !values.Exists(value => value is > 0 and < double.PositiveInfinity),
                    _ => false,
                }
        );
    }

    private static NumberValue? Number(NumberExpr? number, RuleType type, List<Diagnostic> errors)
    {
        var value = number is null ? null : Literals.Number(number, type.ShownUnit, errors);
        if (
            value is not null
            && (value.Unit!.Dimension != type.ShownUnit.Dimension || !Numbers.Fits(type.ShownUnit.FromSi(value.Si)))
        )
        {
            errors.Add(TableMessages.BadCell(type, isBand: false).At(number!.Span));
        }

        return value;
    }

    /// <summary>A mistake such as 5, 100, 20 would otherwise be sorted and interpolated without a word.</summary>
    private static KeyedLine? OutOfOrder(List<KeyedLine> run, int key)
    {
        var values = run.ConvertAll(line => (NumberValue)((PointKey)line.Keys[key]).Value);
        return run.Where((_, at) => at >= 2 && (values[at].Si > values[at - 1].Si) != (values[1].Si > values[0].Si))
            .FirstOrDefault();
    }

    /// <summary>Text that is the same for two lines when their keys at the included positions are.</summary>
    private static string GroupKey(KeyedLine line, Func<int, bool> includes) =>
        string.Join(
            '|',
            line.Keys.Where((_, at) => includes(at))
                .Select(cell =>
                    cell switch
                    {
                        PointKey { Value: NamedValue named } => named.Name,
                        PointKey { Value: NumberValue number } => (number.Si + 0.0).ToString("E8", CultureInfo.InvariantCulture),
                        BandKey band => FormattableString.Invariant(
                            $"{band.Low?.Si} {band.LowClosed} {band.High?.Si} {band.HighClosed}"
                        ),
                        PointKey => "",
                        _ => throw new UnreachableException(),
                    }
                )
        );

    private static bool Overlap(KeyedLine a, KeyedLine b) =>
        a
            .Keys.Zip(b.Keys, (x, y) =>
                x is not BandKey one || y is not BandKey other || (Reaches(one, other) && Reaches(other, one))
            )
            .All(meet => meet);

    /// <summary>Whether the top of one band reaches the bottom of another.</summary>
    private static bool Reaches(BandKey lower, BandKey upper)
    {
        if (lower.High is null || upper.Low is null)
        {
            return true;
        }

        var order = Numbers.Compare(lower.High.Si, upper.Low.Si);
        return order > 0 || (order == 0 && lower.HighClosed && upper.LowClosed);
    }
}
