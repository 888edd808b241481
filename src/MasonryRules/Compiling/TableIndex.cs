using System.Diagnostics;
using System.Runtime.CompilerServices;
using MasonryRules.BuiltIns;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>
/// A table as a tree with a level for each key, which reads as <see cref="TableLookup"/> does and allocates nothing.
/// </summary>
internal sealed class TableIndex
{
    /// <summary>Up to so many ranges, a plain scan is quicker than halving.</summary>
    private const int ShortRun = 16;

    private readonly TableIndex[] branches = [];
    private readonly KeyRange[] ranges = [];
    private readonly double[] results = [];
    private readonly double[] lowest = [];
    private readonly double[] highest = [];

    /// <summary>The position of this level's key among a call's arguments. Negative in a leaf, which holds results.</summary>
    private readonly int position = -1;
    private readonly bool isLinear;

    public TableIndex(Table table)
        : this(table, table.Entries, 0) { }

    private TableIndex(Table table, IReadOnlyList<TableEntry> entries, int level)
    {
        if (level == table.Keys.Count)
        {
            results = ResultColumns(entries[0].Result, table.Result);
            return;
        }

        var key = table.SearchOrder[level];
        var nearZero = key.Type is NumberType number ? Numbers.Tolerance * number.Unit.Scale : 0;
        var groups = entries
            .GroupBy(entry => Of(entry.Keys[key.Position], key.Type))
            .OrderBy(group => group.Key.Low)
            .ThenBy(group => group.Key.High)
            .ToList();
        ranges = [.. groups.Select(group => group.Key)];
        position = key.Position;
        isLinear = key.Kind == KeyKind.Linear;
        lowest = Array.ConvertAll(ranges, range => Outermost(range.Low, range.LowClosed, -1, nearZero));
        highest = Array.ConvertAll(ranges, range => Outermost(range.High, range.HighClosed, 1, nearZero));
        branches = [.. groups.Select(group => Recursion.Guard(() => new TableIndex(table, [.. group], level + 1)))];
    }

    /// <summary>False when one key can match two branches, as bands that differ from row to row may.</summary>
    public bool IsExact =>
        ranges.Zip(ranges.Skip(1), AreApart).All(apart => apart) && branches.All(branch => Recursion.Guard(() => branch.IsExact));

    /// <summary>
    /// One result for the keys at an offset in <paramref name="keys"/>. After a record's fields comes one that is NaN only if
    /// the whole row is.
    /// </summary>
    public double Find(double[] keys, int offset, int column)
    {
        if (position < 0)
        {
            return results[column];
        }

        // The first range that does not lie wholly below the key. Halving pays only in a long table.
        var x = keys[offset + position];
        var at = 0;
        var tops = highest;
        for (var left = tops.Length; left > ShortRun; left -= left / 2)
        {
            at += tops[at + (left / 2) - 1] < x ? left / 2 : 0;
        }

        while (at < tops.Length && tops[at] < x)
        {
            at++;
        }

        if (at == tops.Length)
        {
            return double.NaN;
        }

        if (x >= lowest[at])
        {
            return FindInBranch(at, keys, offset, column);
        }

        if (!isLinear || at == 0)
        {
            return double.NaN;
        }

        var below = FindInBranch(at - 1, keys, offset, column);
        var above = FindInBranch(at, keys, offset, column);
        return Arithmetic.Along(x, ranges[at - 1].High, ranges[at].Low, below, above);
    }

    private static double[] ResultColumns(Value result, RuleType type)
    {
        if (type is not RecordType record)
        {
            return [BoxedValues.ToDouble(result, type)];
        }

        var fields = (result as RecordValue)?.Fields;
        var isPresent = result is NoValue ? double.NaN : 1;
        return [.. record.Fields.Select(field => BoxedValues.ToDouble(fields?[field.Name], field.Type)), isPresent];
    }

    private static bool AreApart(KeyRange one, KeyRange next)
    {
        var order = Numbers.Compare(one.High, next.Low);
        return double.IsFinite(one.High)
            && (
                double.IsFinite(next.Low) ? order < 0 || (order == 0 && !(one.HighClosed && next.LowClosed)) : next.Low > 0
            );
    }

    private static KeyRange Of(KeyCell cell, RuleType type)
    {
        switch (cell)
        {
            case BandKey band:
                var low = band.Low?.Si ?? double.NegativeInfinity;
                var high = band.High?.Si ?? double.PositiveInfinity;
                return new(low, band.LowClosed, high, band.HighClosed);
            case PointKey { IsInfinite: true }:
                return new(double.PositiveInfinity, false, double.PositiveInfinity, false);
            case PointKey key:
                var point = BoxedValues.ToDouble(key.Value, type);
                return new(
                    key.Open == OpenEnd.AndBelow ? double.NegativeInfinity : point,
                    true,
                    key.Open == OpenEnd.AndAbove ? double.PositiveInfinity : point,
                    true
                );
            default:
                throw new UnreachableException();
        }
    }

    /// <summary>The key nearest an edge that is in its range. A key within the tolerance of an edge counts as on it.</summary>
    private static double Outermost(double edge, bool isClosed, int outwards, double nearZero) =>
        double.IsInfinity(edge)
            ? edge
            : edge + ((isClosed ? outwards : -outwards) * (edge == 0 ? nearZero : Numbers.Tolerance * Math.Abs(edge)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FindInBranch(int at, double[] keys, int offset, int column) =>
        branches[at] is { position: < 0 } leaf ? leaf.results[column] : branches[at].Find(keys, offset, column);

    private readonly record struct KeyRange(double Low, bool LowClosed, double High, bool HighClosed);
}
