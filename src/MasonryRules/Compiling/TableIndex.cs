using MasonryRules.Checking;
using MasonryRules.Evaluation;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>A table as a tree with a level for each key, which reads as <see cref="TableLookup"/> does and allocates nothing.</summary>
internal sealed class TableIndex
{
    private readonly TableIndex[] branches = [];
    private readonly Stretch[] stretches = [];
    private readonly double[] results = [];
    private readonly TableKey? key;
    private readonly double nearZero;

    public TableIndex(Table table)
        : this(table, table.Entries, 0) { }

    private TableIndex(Table table, IReadOnlyList<TableEntry> entries, int level)
    {
        if (level == table.Keys.Count)
        {
            var result = entries[0].Result;
            results = table.Result is RecordType record
                ?
                [
                    .. record.Fields.Select(field => Boxes.ToDouble((result as RecordValue)?.Fields[field.Name], field.Type)),
                    result is NoValue ? double.NaN : 1,
                ]
                : [Boxes.ToDouble(result, table.Result)];
            return;
        }

        key = table.SearchOrder[level];
        nearZero = key.Type is NumberType number ? Numbers.Tolerance * number.Unit.Scale : 0;
        var groups = entries
            .GroupBy(entry => Of(entry.Keys[key.Position], key.Type))
            .OrderBy(group => group.Key.Low)
            .ThenBy(group => group.Key.High)
            .ToList();
        stretches = [.. groups.Select(group => group.Key)];
        branches = [.. groups.Select(group => Recursion.Guard(() => new TableIndex(table, [.. group], level + 1)))];
    }

    /// <summary>False when one key can match two branches, as bands that differ from row to row may.</summary>
    public bool IsExact =>
        stretches
            .Zip(stretches.Skip(1), (one, next) =>
                Numbers.Compare(one.High, next.Low) is var order
                && (double.IsFinite(one.High) && double.IsFinite(next.Low))
                && (order < 0 || (order == 0 && !(one.HighClosed && next.LowClosed)))
            )
            .All(apart => apart) && branches.All(branch => Recursion.Guard(() => branch.IsExact));

    /// <summary>One result for the keys at an offset in <paramref name="keys"/>. After a record's fields comes one that is NaN only if the whole row is.</summary>
    public double Find(double[] keys, int offset, int column)
    {
        if (key is null)
        {
            return results[column];
        }

        // The first stretch that does not lie wholly below the key.
        var (x, at, end) = (keys[offset + key.Position], 0, stretches.Length);
        while (at < end)
        {
            var middle = (at + end) / 2;
            (at, end) =
                Order(x, stretches[middle].High) is var order && (order > 0 || (order == 0 && !stretches[middle].HighClosed))
                    ? (middle + 1, end)
                    : (at, middle);
        }

        return at == stretches.Length ? double.NaN
            : Order(x, stretches[at].Low) is var side && (side > 0 || (side == 0 && stretches[at].LowClosed))
                ? branches[at].Find(keys, offset, column)
            : key.Kind != KeyKind.Linear || at == 0 ? double.NaN
            : Arithmetic.Along(
                x,
                stretches[at - 1].Low,
                stretches[at].Low,
                branches[at - 1].Find(keys, offset, column),
                branches[at].Find(keys, offset, column)
            );
    }

    private static Stretch Of(KeyCell cell, RuleType type) =>
        cell is BandKey band
            ? new(
                band.Low?.Si ?? double.NegativeInfinity,
                band.LowClosed,
                band.High?.Si ?? double.PositiveInfinity,
                band.HighClosed
            )
        : Boxes.ToDouble(((PointKey)cell).Value, type) is var point ? new(point, true, point, true)
        : default;

    private int Order(double x, double edge) =>
        double.IsInfinity(edge) ? -Math.Sign(edge)
        : edge == 0 && Math.Abs(x) <= nearZero ? 0
        : Doubles.Less(x, edge) ? -1
        : Doubles.Less(edge, x) ? 1
        : 0;

    private readonly record struct Stretch(double Low, bool LowClosed, double High, bool HighClosed);
}
