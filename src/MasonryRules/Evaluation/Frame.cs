using MasonryRules.Checking;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>The evaluation of one provision while it is under way. It belongs to one run, so rules can be shared.</summary>
internal sealed class Frame(Budget budget, string path)
{
    private readonly Dictionary<string, Value> constants = [];
    private readonly Dictionary<string, int> callPaths = [];
    private readonly List<WorkedStep> steps = [];

    public Budget Budget => budget;

    public static Derivation Run(
        Provision provision,
        IReadOnlyDictionary<string, Value> given,
        Budget budget,
        string path = ""
    ) => new Frame(budget, path).Run(provision, given);

    /// <summary>An outer let joins the derivation just before the first step that uses it.</summary>
    public Value Constant(Step step)
    {
        if (!constants.TryGetValue(step.Name, out var value))
        {
            constants[step.Name] = value = Add(step, new Dictionary<string, Value>());
        }

        return value;
    }

    /// <summary>A path for a called provision. A second call under the same one is numbered.</summary>
    public string PathFor(string label)
    {
        var count = callPaths[label] = callPaths.GetValueOrDefault(label) + 1;
        return (path.Length == 0 ? label : $"{path}.{label}") + (count == 1 ? "" : FormattableString.Invariant($"#{count}"));
    }

    private Derivation Run(Provision provision, IReadOnlyDictionary<string, Value> given)
    {
        var admission = new Admission(this);
        var inputs = admission.Inputs(provision.Signature, given);
        var values = new Dictionary<string, Value>(inputs.Fields);
        foreach (var step in provision.Steps.TakeWhile(_ => admission.Refusals.Count == 0 && budget.Breach is null))
        {
            var value = Add(step, values);
            if (step.Kind == StepKind.Let)
            {
                values[step.Name] = value;
            }
        }

        return new(provision, path, inputs, admission.Defaults, admission.Refusals, steps);
    }

    private Value Add(Step step, IReadOnlyDictionary<string, Value> values)
    {
        var worked = new Evaluator(this, values).Evaluate(step);
        steps.Add(worked);
        return worked.Value;
    }
}
