using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>A table as a plain list of entries, whichever way it was laid out.</summary>
/// <param name="Syntax">The table as written.</param>
/// <param name="Keys">Its keys, in the order of a call's arguments.</param>
/// <param name="Result">A number, a choice, or a record of several.</param>
/// <param name="Entries">An entry for each cell, or for each row when there are several results.</param>
/// <param name="SearchOrder">
/// The keys that pick come first, then those that interpolate: down the rows before across the columns.
/// </param>
internal sealed record Table(
    TableStatement Syntax,
    IReadOnlyList<TableKey> Keys,
    RuleType Result,
    IReadOnlyList<TableEntry> Entries,
    IReadOnlyList<TableKey> SearchOrder
)
{
    public string Name => Syntax.Name;
}

internal sealed record TableKey(string Name, RuleType Type, KeyKind Kind, int Position);

/// <summary>One cell and the keys that lead to it. An empty cell's result is a <see cref="NoValue"/>.</summary>
internal sealed record TableEntry(IReadOnlyList<KeyCell> Keys, Value Result);

internal abstract record KeyCell;

/// <summary>One value. At the end of a linear key it may be infinite, or hold for all that lies beyond it.</summary>
internal sealed record PointKey(Value Value, OpenEnd Open = OpenEnd.None) : KeyCell
{
    public bool IsInfinite => Value is NumberValue { Si: double.PositiveInfinity };
}

internal enum OpenEnd
{
    None,
    AndBelow,
    AndAbove,
}

internal sealed record BandKey(NumberValue? Low, bool LowClosed, NumberValue? High, bool HighClosed) : KeyCell;
