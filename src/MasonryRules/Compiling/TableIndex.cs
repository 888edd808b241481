using System.Runtime.CompilerServices;
using MasonryRules.BuiltIns;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>A table as a tree with a level for each key, which reads as <see cref="TableLookup"/> does and allocates nothing.</summary>
internal sealed class TableIndex
{
    private const int ShortRun = 16;

    private readonly TableIndex[] branches = [];
    private readonly Stretch[] stretches = [];
    private readonly double[] results = [];
    private readonly double[] lowest = [];
    private readonly double[] highest = [];
    private readonly int position = -1;
    private readonly bool isLinear;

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
                    .. record.Fields.Select(field => BoxedValues.ToDouble((result as RecordValue)?.Fields[field.Name], field.Type)),
                    result is NoValue ? double.NaN : 1,
                ]
                : [BoxedValues.ToDouble(result, table.Result)];
            return;
        }

        var key = table.SearchOrder[level];
        var nearZero = key.Type is NumberType number ? Numbers.Tolerance * number.Unit.Scale : 0;
        var groups = entries
            .GroupBy(entry => Of(entry.Keys[key.Position], key.Type))
            .OrderBy(group => group.Key.Low)
            .ThenBy(group => group.Key.High)
            .ToList();
        stretches = [.. groups.Select(group => group.Key)];
        (position, isLinear) = (key.Position, key.Kind == KeyKind.Linear);
        lowest = Array.ConvertAll(stretches, stretch => Last(stretch.Low, stretch.LowClosed, -1, nearZero));
        highest = Array.ConvertAll(stretches, stretch => Last(stretch.High, stretch.HighClosed, 1, nearZero));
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
        if (position < 0)
        {
            return results[column];
        }

        // The first stretch that does not lie wholly below the key. Halving pays only in a long table.
        var (x, at, tops) = (keys[offset + position], 0, highest);
        for (var left = tops.Length; left > ShortRun; left -= left / 2)
        {
            at += tops[at + (left / 2) - 1] < x ? left / 2 : 0;
        }

        while (at < tops.Length && tops[at] < x)
        {
            at++;
        }

        return at == tops.Length ? double.NaN
            : x >= lowest[at] ? Under(at, keys, offset, column)
            : !isLinear || at == 0 ? double.NaN
            : Arithmetic.Along(
                x,
                stretches[at - 1].Low,
                stretches[at].Low,
                Under(at - 1, keys, offset, column),
                Under(at, keys, offset, column)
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
        : BoxedValues.ToDouble(((PointKey)cell).Value, type) is var point ? new(point, true, point, true)
        : default;

    /// <summary>The key nearest an edge that is in its stretch. A key within the tolerance of an edge counts as on it.</summary>
    private static double Last(double edge, bool isClosed, int outwards, double nearZero) =>
        double.IsInfinity(edge)
            ? edge
            : edge + ((isClosed ? outwards : -outwards) * (edge == 0 ? nearZero : Numbers.Tolerance * Math.Abs(edge)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Under(int at, double[] keys, int offset, int column) =>
        branches[at] is { position: < 0 } leaf ? leaf.results[column] : branches[at].Find(keys, offset, column);

    private readonly record struct Stretch(double Low, bool LowClosed, double High, bool HighClosed);
}
