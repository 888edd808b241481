using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>
/// Reads a table: narrows its entries one key at a time, interpolates where a key is linear, and never extrapolates.
/// </summary>
internal sealed class TableLookup
{
    private readonly Table table;
    private readonly IReadOnlyList<Value> given;
    private readonly List<TableEntry> used = [];

    public TableLookup(Table table, IReadOnlyList<Value> given)
    {
        this.table = table;
        this.given = given;
        Value = Search(table.Entries, 0);
    }

    public Value Value { get; }

    public IReadOnlyList<TableEntry> Cells => used;

    /// <summary>A key's cell as a condition on it: <c>f_u = 5 MPa</c>, <c>110 mm &lt;= t &lt; 180 mm</c>.</summary>
    public static Expr Describe(TableKey key, KeyCell cell)
    {
        var name = new NameExpr(key.Name);
        return cell switch
        {
            BandKey { Low: { } low, High: { } high } when ReferenceEquals(low, high) => new CompareExpr(
                [name, Write(low)],
                ["="]
            ),
            BandKey { Low: { } low, High: { } high } band => new CompareExpr(
                [Write(low), name, Write(high)],
                [Below(band.LowClosed), Below(band.HighClosed)]
            ),
            BandKey { Low: { } low } band => new CompareExpr([name, Write(low)], [band.LowClosed ? ">=" : ">"]),
            BandKey band => new CompareExpr([name, Write(band.High!)], [Below(band.HighClosed)]),
            PointKey { IsInfinite: true } => new CompareExpr([name, new NameExpr("∞")], ["="]),
            PointKey { Open: OpenEnd.AndBelow } end => new CompareExpr([name, Write(end.Value)], ["<="]),
            PointKey { Open: OpenEnd.AndAbove } end => new CompareExpr([name, Write(end.Value)], [">="]),
            PointKey point => new CompareExpr([name, Write(point.Value)], ["="]),
            _ => throw new UnreachableException(),
        };

        Expr Write(Value value) => ValueLiterals.Write(value, key.Type);
        static string Below(bool closed) => closed ? "<=" : "<";
    }

    private static double Si(KeyCell cell) => ((NumberValue)((PointKey)cell).Value).Si;

    private static Value Blend(double x, double x1, double x2, Value first, Value second) =>
        (first, second) switch
        {
            (NumberValue a, NumberValue b) => Arithmetic.Between(x, x1, x2, a.Si, b.Si),
            (RecordValue a, RecordValue b) => new RecordValue(
                a.Fields.ToDictionary(field => field.Key, field => Blend(x, x1, x2, field.Value, b.Fields[field.Key]))
            ),
            _ => first as NoValue ?? second,
        };

    private Value Search(IReadOnlyList<TableEntry> entries, int level)
    {
        if (level == table.Keys.Count)
        {
            used.Add(entries[0]);
            return entries[0].Result;
        }

        var key = table.SearchOrder[level].Position;
        if (entries.Where(entry => Matches(key, entry.Keys[key])).ToList() is [_, ..] found)
        {
            return Recursion.Guard(() => Search(found, level + 1));
        }

        if (table.Keys[key].Kind != KeyKind.Linear)
        {
            return NoValueReasons.NotListed(Given(key, entries), table, entries.Select(entry => Listed(key, entry.Keys[key])));
        }

        var x = ((NumberValue)given[key]).Si;
        var sorted = entries.Select(entry => entry.Keys[key]).OrderBy(Si).ToList();
        if (sorted.FindLast(cell => Si(cell) < x) is not { } below || sorted.Find(cell => Si(cell) > x) is not { } above)
        {
            return NoValueReasons.OutsideRange(Given(key, entries), table, Edge(sorted[0]), Edge(sorted[^1]));
        }

        return Blend(x, Si(below), Si(above), Along(below), Along(above));

        Value Along(KeyCell line) =>
            Recursion.Guard(() => Search([.. entries.Where(entry => Si(entry.Keys[key]) == Si(line))], level + 1));
        Expr Edge(KeyCell cell) =>
            cell is PointKey { IsInfinite: false, Open: OpenEnd.None } edge
                ? ValueLiterals.Write(edge.Value, table.Keys[key].Type)
                : new NameExpr(cell is PointKey { Open: OpenEnd.AndBelow } ? "-∞" : "∞");
    }

    private bool Matches(int key, KeyCell cell) =>
        cell switch
        {
            BandKey band => IsInBand(key, band),
            PointKey { IsInfinite: true } => false,
            PointKey { Value: NumberValue end, Open: OpenEnd.AndBelow } => Order(key, end) <= 0,
            PointKey { Value: NumberValue end, Open: OpenEnd.AndAbove } => Order(key, end) >= 0,
            PointKey { Value: NumberValue point } => Order(key, point) == 0,
            PointKey point => Arithmetic.Holds(given[key], "=", point.Value),
            _ => throw new UnreachableException(),
        };

    private bool IsInBand(int key, BandKey band)
    {
        var againstLow = band.Low is null ? 1 : Order(key, band.Low);
        var againstHigh = band.High is null ? -1 : Order(key, band.High);
        return (againstLow > 0 || (againstLow == 0 && band.LowClosed))
            && (againstHigh < 0 || (againstHigh == 0 && band.HighClosed));
    }

    /// <summary>
    /// Compares a given key with an edge. A relative tolerance finds nothing near zero, so an edge at zero has an absolute
    /// one, in the key's unit.
    /// </summary>
    private int Order(int key, NumberValue edge)
    {
        var x = ((NumberValue)given[key]).Si;
        var isAtZero = edge.Si == 0 && Math.Abs(table.Keys[key].Type.ShownUnit.FromSi(x)) <= Numbers.Tolerance;
        return isAtZero ? 0 : Numbers.Compare(x, edge.Si);
    }

    /// <summary>The key that was not found, with enough digits not to look like one that is there.</summary>
    private Phrase Given(int key, IReadOnlyList<TableEntry> entries)
    {
        var name = table.Syntax.Keys[key].Naming.Label ?? SymbolOf(key);
        var type = table.Keys[key].Type;
        if (!ValueLiterals.Fit(given[key], type))
        {
            return name;
        }

        var edges = entries
            .SelectMany(entry =>
                entry.Keys[key] is BandKey band ? [band.Low, band.High] : new Value?[] { ((PointKey)entry.Keys[key]).Value }
            )
            .OfType<NumberValue>()
            .Where(edge => double.IsFinite(edge.Si))
            .Select(edge => type.ShownUnit.FromSi(edge.Si));
        var digits = given[key] is NumberValue x ? Numbers.DigitsApart(type.ShownUnit.FromSi(x.Si), edges) : 0;
        return Phrase.Compose($"{name} = {MessageFormulas.Of(given[key], type, digits)}");
    }

    /// <summary>A cell among those that a reason lists: one value alone, or a band around the key's symbol.</summary>
    private Phrase Listed(int key, KeyCell cell) =>
        cell is PointKey { IsInfinite: false, Open: OpenEnd.None } point
            ? MessageFormulas.Of(point.Value, table.Keys[key].Type)
            : new(language =>
                MessageFormulas
                    .Of(Describe(table.Keys[key] with { Name = SymbolOf(key).In(language) }, cell))
                    .In(language)
                    .Replace("<=", "≤", StringComparison.Ordinal)
                    .Replace(">=", "≥", StringComparison.Ordinal)
            );

    private Phrase SymbolOf(int key) =>
        table.Syntax.Keys[key].Naming.Symbol is { } symbol
            ? new(language => ReaderSymbol.Read(symbol.In(language)).Plain)
            : Phrase.Verbatim(table.Keys[key].Name);
}
