using MasonryRules.Checking;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>Where each input and value of a provision stands in a routine's arrays.</summary>
internal sealed class Slots(Provision provision)
{
    public List<Input> Inputs { get; } = [.. provision.Signature.Inputs.Where(input => Code.IsScalar(input.Type))];

    /// <summary>The lists and records among the inputs.</summary>
    public List<Input> WholeInputs { get; } = [.. provision.Signature.Inputs.Where(input => !Code.IsScalar(input.Type))];

    public List<Step> Values { get; } = [.. provision.Steps.Where(step => step.Kind == StepKind.Let && Code.IsScalar(step.Type))];

    /// <summary>The values that are lists of scalars.</summary>
    public List<Step> WholeValues { get; } =
    [.. provision.Steps.Where(step => step.Type is ListType list && Code.IsScalar(list.Item))];

    /// <summary>A value as a routine takes or gives it.</summary>
    public static double Of(Value? value, RuleType type) => Boxes.ToDouble(value, type) / type.ShownUnit.Scale;
}
