using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>How the tables and the charts of a design table name its inputs and outputs.</summary>
internal sealed class SweepLabels(DesignTable table, ReportStyle style)
{
    private const int InputDigits = DisplaySettings.MostDigits - 3;

    private readonly Words words = style.Words;
    private readonly Provision provision = table.Calculator.Selection.Provision!;

    public ValueColumn ColumnOf(SweepOutput output) =>
        new(
            output.IsUtilisation ? words.Utilisation : NameOf(output),
            output.Type,
            style.Display.Units.For(output.Type.ShownUnit)
        );

    public string NameOf(SweepOutput output) =>
        PathLabels.OrPath(words.Of(ShownNames.LabelOfValue(provision, output.Name)), output.Name);

    public string NameOf(Variation input) => words.Of(input.Name.Label);

    /// <summary>A varied input's label and unit.</summary>
    public string Title(Variation input) => input.Unit.IsNone ? NameOf(input) : $"{NameOf(input)} [{input.Unit.Text}]";

    /// <summary>A choice, or yes or no, by its label.</summary>
    public string Choice(string name, RuleType type) =>
        words.Of(Labels.Of(type is TruthType ? new TruthValue(name == "true") : new ChoiceValue(name), type));

    /// <summary>A value of the varied input at a position from 0, without its unit.</summary>
    public string Text(int input, Cell value) =>
        value.Kind == CellKind.Number
            ? style.Language.Number(Numbers.Write(value.Number, InputDigits))
            : Choice(value.Text, table.Varied[input].Type);

    /// <summary>Such as "Thickness = 14 cm".</summary>
    public string Setting(int input, Cell value) =>
        $"{NameOf(table.Varied[input])} = {Text(input, value)} {table.Varied[input].Unit.Text}".TrimEnd();
}
