using System.Collections.Concurrent;
using MasonryRules.Cases;
using MasonryRules.Compiling;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>Reads one column's cells as one provision's input. Safe to share between threads.</summary>
internal sealed class ColumnReader(InputColumn column, RuleType type, int slot, Lazy<DecimalMark> mark)
{
    private const int MostRemembered = 10_000;

    private static readonly Lazy<DecimalMark> Point = new(DecimalMark.Point);

    private readonly ConcurrentDictionary<string, double> remembered = new();

    /// <summary>From a bare number to the input's own unit. NaN when a bare number will not do.</summary>
    private readonly double factor =
        type is NumberType { Unit: var own }
        && (column.Unit ?? (own.IsNone ? own : null)) is { } unit
        && unit.Dimension == own.Dimension
            ? unit.Scale / own.Scale
            : double.NaN;

    private int count;

    public InputColumn Column => column;

    public RuleType Type => type;

    /// <summary>Its place among the compiled provision's inputs; negative for a list, a record or a part of one.</summary>
    public int Slot => slot;

    /// <summary>A cell that is not empty, as its slot takes it. NaN for one that is refused.</summary>
    public double Read(Cell cell)
    {
        if (!double.IsNaN(factor) && cell.Kind == CellKind.Number)
        {
            return cell.Number * factor;
        }

        if (cell.Kind != CellKind.Text)
        {
            return cell.Kind is CellKind.Date or CellKind.Fault ? double.NaN : InFull(cell);
        }

        if (!double.IsNaN(factor) && PlainNumber.Read(cell.Written) is { } plain)
        {
            return plain.Under(mark) * factor;
        }

        if (!remembered.TryGetValue(cell.Text, out var value))
        {
            value = InFull(cell);
            if (count < MostRemembered && Interlocked.Increment(ref count) <= MostRemembered)
            {
                remembered.TryAdd(cell.Text, value);
            }
        }

        return value;
    }

    /// <summary>As an input of a case. Its span is its own, so an error about it leads back to the cell.</summary>
    public RawText Typed(Cell cell) =>
        new(TextOf(cell), new(new SourceText(column.Path, ""), 0, 0), InJson: false)
        {
            Column = new(cell.Kind == CellKind.Text ? mark : Point, column.Unit),
        };

    /// <summary>The apostrophe that keeps a spreadsheet from taking -5 kN for a formula is no part of it.</summary>
    private static string TextOf(Cell cell) =>
        ColumnTitle.Clean(cell.Text) is var text && text is ['\'', '-' or '+' or (>= '0' and <= '9'), ..] ? text[1..] : text;

    private double InFull(Cell cell) => SlotLayout.Of(new InputReader(DecimalMark.Detect).Read(Typed(cell), type, column.Path), type);
}
