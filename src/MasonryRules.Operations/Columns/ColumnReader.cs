using System.Collections.Concurrent;
using MasonryRules.Cases;
using MasonryRules.Compiling;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>Reads one column's cells as one provision's input. Safe to share between threads.</summary>
internal sealed class ColumnReader(InputColumn column, RuleType type, int slot, Lazy<DecimalMark> mark)
{
    private const int MostRemembered = 10_000;

    private static readonly Lazy<DecimalMark> Point = new(DecimalMark.Point);

    /// <summary>Texts that are no plain number, such as a choice or <c>14 cm</c>, are slow to read and tend to repeat.</summary>
    private readonly ConcurrentDictionary<string, double> remembered = new();

    /// <summary>From a bare number to the input's own unit. NaN when a bare number will not do.</summary>
    private readonly double bareNumberFactor = FactorOf(column, type);

    private int rememberedCount;

    public InputColumn Column => column;

    public RuleType Type => type;

    /// <summary>Its place among the compiled provision's inputs; negative for a list, a record or a part of one.</summary>
    public int Slot => slot;

    /// <summary>A cell that is not empty, as the double that its slot holds. NaN for one that is refused.</summary>
    public double Read(Cell cell)
    {
        if (!double.IsNaN(bareNumberFactor) && cell.Kind == CellKind.Number && !cell.IsMeasured)
        {
            return cell.Number * bareNumberFactor;
        }

        if (cell.Kind != CellKind.Text)
        {
            return cell.Kind is CellKind.Date or CellKind.Fault ? double.NaN : ReadInFull(cell);
        }

        if (!double.IsNaN(bareNumberFactor) && PlainNumber.Read(cell.Written) is { } plain)
        {
            return plain.ValueUnder(mark) * bareNumberFactor;
        }

        if (!remembered.TryGetValue(cell.Text, out var value))
        {
            value = ReadInFull(cell);
            if (rememberedCount < MostRemembered && Interlocked.Increment(ref rememberedCount) <= MostRemembered)
            {
                remembered.TryAdd(cell.Text, value);
            }
        }

        return value;
    }

    /// <summary>A cell as an input of a case. It has a span of its own, so that an error leads back to the cell.</summary>
    public RawText ToRawText(Cell cell) =>
        new(TextOf(cell), new(new SourceText(column.Path, ""), 0, 0), InJson: false)
        {
            Column = new(cell.Kind == CellKind.Text ? mark : Point, column.Unit),
        };

    /// <summary>Why a cell is refused, in the terms of a table.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="found">What was found wrong with it as an input of a case, if that is known.</param>
    public Problem Refusal(Cell cell, Problem? found = null)
    {
        if (cell.Kind is CellKind.Date or CellKind.Fault || cell.Typed is null)
        {
            return RowMessages.NoValueInCell(column.Name, cell);
        }

        if (found is null)
        {
            var reader = new InputReader(DecimalMark.Detect, column.Inputs);
            reader.Read(ToRawText(cell), type, column.Path);
            found = reader.Errors is [var first, ..] ? first.Problem : InputMessages.NotANumber(column.Name, cell.Text, type);
        }

        return RowMessages.InColumn(found, column.Path, type.ShownUnit);
    }

    /// <summary>For a cell whose format shows another unit than its title. A format is easily copied by mistake.</summary>
    public TraceWarning? FormatWarning(Cell cell) =>
        cell.IsMeasured
        && column.Unit is { } titled
        && UnitSpellings.ReadAs(RawNumber.Read(cell.Typed ?? "")?.Rest ?? "", titled.Dimension) is { } shown
        && !Numbers.Same(shown.Scale, titled.Scale)
            ? new(WarningKind.Reading, column.Path, ColumnNotes.UnitOfFormat(column.Name, cell.Shown, titled.Text))
            : null;

    /// <summary>Without the leading apostrophe that keeps a spreadsheet from taking -5 kN for a formula.</summary>
    private static string TextOf(Cell cell)
    {
        var text = TitleWords.Clean(cell.Typed ?? InputReader.Blank);
        return text is ['\'', '-' or '+' or (>= '0' and <= '9'), ..] ? text[1..] : text;
    }

    private static double FactorOf(InputColumn column, RuleType type)
    {
        if (type is not NumberType { Unit: var own })
        {
            return double.NaN;
        }

        var unit = column.Unit ?? (own.IsNone ? own : null);
        return unit is not null && unit.Dimension == own.Dimension ? unit.Scale / own.Scale : double.NaN;
    }

    private double ReadInFull(Cell cell) =>
        SlotLayout.Of(new InputReader(DecimalMark.Detect).Read(ToRawText(cell), type, column.Path), type);
}
