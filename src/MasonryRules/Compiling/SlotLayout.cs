using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>Where each input and value of a provision stands in a routine's arrays.</summary>
internal sealed class SlotLayout(Provision provision)
{
    public List<Input> Inputs { get; } = [.. provision.Signature.Inputs.Where(input => EmittedValue.IsScalar(input.Type))];

    /// <summary>The lists and records among the inputs.</summary>
    public List<Input> CompoundInputs { get; } =
    [.. provision.Signature.Inputs.Where(input => !EmittedValue.IsScalar(input.Type))];

    /// <summary>
    /// Those that the rules add to their source come last, so that adding one moves no column of a spreadsheet.
    /// </summary>
    public List<Step> Values { get; } =
    [
        .. provision
            .Steps.Where(step => step.Kind == StepKind.Let && IsKept(step.Type))
            .OrderBy(step => step.Syntax.Added is not null),
    ];

    /// <summary>The values that are lists of scalars.</summary>
    public List<Step> ListValues { get; } =
    [.. provision.Steps.Where(step => step.Type is ListType list && IsKept(list.Item))];

    /// <summary>A value as a routine takes or gives it.</summary>
    public static double Of(Value? value, RuleType type) => BoxedValues.ToDouble(value, type) / type.ShownUnit.Scale;

    /// <summary>The scalars among some inputs, as a routine takes them.</summary>
    public double[] Numbers(IReadOnlyDictionary<string, Value> given)
    {
        var numbers = new double[Inputs.Count];
        for (var at = 0; at < numbers.Length; at++)
        {
            numbers[at] = Of(given.GetValueOrDefault(Inputs[at].Name), Inputs[at].Type);
        }

        return numbers;
    }

    /// <summary>The lists and records among them.</summary>
    public Value?[] Compounds(IReadOnlyDictionary<string, Value> given) =>
        CompoundInputs.Count == 0 ? [] : [.. CompoundInputs.Select(input => given.GetValueOrDefault(input.Name))];

    /// <summary>A text does not survive being held as a double.</summary>
    private static bool IsKept(RuleType type) => EmittedValue.IsScalar(type) && type is not TextType;
}
