using MasonryRules.Operations.Batching;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>How the tables and the charts of a design table name its inputs and outputs.</summary>
internal sealed class SweepLabels(DesignTable table, ReportStyle style)
{
    private const int InputDigits = DisplaySettings.MostDigits - 3;

    public ValueColumn ColumnOf(SweepOutput output) =>
        new(
            output.IsUtilisation ? style.Words.Utilisation : output.Name,
            output.Type,
            style.Display.Units.For(output.Type.ShownUnit)
        );

    /// <summary>A value of a varied input, without its unit.</summary>
    public string Text(Cell value) =>
        value.Kind == CellKind.Number ? style.Language.Number(Numbers.Write(value.Number, InputDigits)) : value.Text;

    /// <summary>Such as <c>t = 14 cm</c>, for the varied input at a position from 0.</summary>
    public string Setting(int input, Cell value) =>
        $"{table.Varied[input].Path} = {Text(value)} {table.Varied[input].Unit.Text}".TrimEnd();
}
