using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.BuiltIns;

/// <summary>The operations on lists that take no function. Positions count from 1.</summary>
internal static class ListOperations
{
    public static Value Item(IReadOnlyList<Value> items, double position) =>
        Arithmetic.Whole(position) is { } whole && whole >= 1 && whole <= items.Count
            ? items[(int)whole - 1]
            : ArithmeticFailures.NoSuchItem(
                Numbers.Write(position, Numbers.DigitsApart(position, Math.Round(position))),
                items.Count
            );

    /// <summary>Stops one past the limit for a list, which is enough for the evaluator to refuse it.</summary>
    public static Value Range(double first, double last) =>
        Arithmetic.Whole(first) is { } low && Arithmetic.Whole(last) is { } high
            ? new ListValue(
                Sequences.Times((int)Math.Clamp(high - low + 1, 0, Limits.ListItems + 1), at => new NumberValue(low + at))
            )
            : ArithmeticFailures.NotWhole;

    public static Value Slice(IReadOnlyList<Value> items, double count, Func<IEnumerable<Value>, int, IEnumerable<Value>> cut) =>
        Arithmetic.Whole(count) is { } whole and >= 0
            ? new ListValue([.. cut(items, (int)Math.Min(whole, items.Count))])
            : ArithmeticFailures.NotACount;

    public static Value Indexed(IReadOnlyList<Value> items) =>
        new ListValue([
            .. items.Select(
                (item, at) =>
                    new RecordValue(new Dictionary<string, Value> { ["index"] = new NumberValue(at + 1), ["item"] = item })
            ),
        ]);

    public static Value Sum(IReadOnlyList<Value> items) =>
        Arithmetic.Number(items.Aggregate(0.0, (total, item) => Numbers.Add(total, Si(item))));

    public static Value RunningSum(IReadOnlyList<Value> items)
    {
        var total = 0.0;
        return Of([.. items.Select(item => Arithmetic.Number(total = Numbers.Add(total, Si(item))))]);
    }

    /// <summary>A list, unless one of its items has no value.</summary>
    public static Value Of(IReadOnlyList<Value> items) => items.FirstOrDefault(item => item is NoValue) ?? new ListValue(items);

    public static Value First(IReadOnlyList<Value> items) => items.Count == 0 ? ArithmeticFailures.EmptyList : items[0];

    public static Value Last(IReadOnlyList<Value> items) => items.Count == 0 ? ArithmeticFailures.EmptyList : items[^1];

    public static Value Least(IReadOnlyList<Value> items) => Extreme(items, order: -1);

    public static Value Greatest(IReadOnlyList<Value> items) => Extreme(items, order: 1);

    public static Value Interpolate(double x, IReadOnlyList<Value> keys, IReadOnlyList<Value> results)
    {
        var directions = keys.Zip(keys.Skip(1), (a, b) => Numbers.Compare(Si(b), Si(a))).ToList();
        if (keys.Count != results.Count || directions.Exists(direction => direction == 0 || direction != directions[0]))
        {
            return ArithmeticFailures.BadPoints;
        }

        for (var at = 0; at < keys.Count; at++)
        {
            if (Numbers.Same(x, Si(keys[at])))
            {
                return results[at];
            }

            if (at > 0 && (x < Si(keys[at])) != (x < Si(keys[at - 1])))
            {
                return Arithmetic.Between(x, Si(keys[at - 1]), Si(keys[at]), Si(results[at - 1]), Si(results[at]));
            }
        }

        return ArithmeticFailures.OutsidePoints;
    }

    /// <summary>Of numbers that tie, the first wins.</summary>
    private static Value Extreme(IReadOnlyList<Value> items, int order) =>
        items.Count == 0
            ? ArithmeticFailures.EmptyList
            : items.Aggregate((best, item) => Numbers.Compare(Si(item), Si(best)) == order ? item : best);

    private static double Si(Value value) => ((NumberValue)value).Si;
}
