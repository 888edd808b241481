using System.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>A value of a provision as a column, in the unit that the reader asked for.</summary>
internal sealed record ValueColumn(string Name, RuleType Type, Unit Unit)
{
    private const int ListDigits = 12;

    public string Title => Unit.IsNone ? Name : $"{Name} [{Unit.Text}]";

    /// <summary>From the value's own unit to the column's.</summary>
    public double Factor { get; } = Type.ShownUnit.Scale / Unit.Scale;

    public static Cell Truth(bool holds) => new(CellKind.Truth, holds ? "true" : "false", holds ? 1 : 0);

    /// <summary>From a compiled provision's double. Empty when there is no value.</summary>
    public Cell Of(double value) =>
        Type switch
        {
            _ when !double.IsFinite(value * Factor) => default,
            NumberType => Cell.Of(value * Factor),
            ChoiceType choice => Cell.Of(choice.Cases[(int)value]),
            TruthType => Truth(value != 0),
            _ => throw new UnreachableException($"No double holds a {Type.Written}."),
        };

    /// <summary>A list's items, with semicolons between them.</summary>
    public Cell Of(Value? list, DecimalMark mark) =>
        list is ListValue { Items: var items } ? Cell.Of(Join(items, mark)) : default;

    private string Join(IEnumerable<Value> items, DecimalMark mark) => string.Join("; ", items.Select(item => Text(item, mark)));

    private string? Text(Value item, DecimalMark mark)
    {
        if (item is NumberValue number && Numbers.Fits(Unit.FromSi(number.Si)))
        {
            return Numbers.Write(Unit.FromSi(number.Si), ListDigits).Replace('.', mark == DecimalMark.Comma ? ',' : '.');
        }

        return (item as NamedValue)?.Name;
    }
}
