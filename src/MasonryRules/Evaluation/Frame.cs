using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>The evaluation of one provision while it is under way. It belongs to one run, so rules can be shared.</summary>
internal sealed class Frame(
    WorkBudget budget,
    string path,
    string edition,
    bool withoutChecks = false,
    Substitution? substitute = null
)
{
    private readonly Dictionary<string, Value> constants = [];
    private readonly Dictionary<string, Frame> otherEditions = [];
    private readonly Dictionary<string, int> callPaths = [];
    private readonly List<EvaluatedStep> steps = [];

    public WorkBudget Budget => budget;

    public bool WithoutChecks => withoutChecks;

    public Substitution? Substitute => substitute;

    /// <summary>Null when the frame only serves a formula that stands alone.</summary>
    public Provision? Provision { get; init; }

    public static Derivation Run(
        Provision provision,
        IReadOnlyDictionary<string, Value> given,
        WorkBudget budget,
        string path = "",
        bool withoutChecks = false,
        Substitution? substitute = null
    ) => new Frame(budget, path, provision.Edition, withoutChecks, substitute) { Provision = provision }.Run(provision, given);

    /// <summary>
    /// An outer let joins the derivation just before the first step that uses it. One of another edition, which a
    /// shared input's default may name, stays out of it, since its name could be that of a step here.
    /// </summary>
    public Value Constant(Step step, string owner)
    {
        if (owner != edition)
        {
            otherEditions.TryAdd(owner, new(budget, path, owner));
            return otherEditions[owner].Constant(step, owner);
        }

        if (!constants.TryGetValue(step.Name, out var value))
        {
            constants[step.Name] = value = Add(step, new Dictionary<string, Value>());
        }

        return value;
    }

    /// <summary>A path for a called provision. A second call under the same one is numbered.</summary>
    public string PathFor(string label)
    {
        var count = callPaths.GetValueOrDefault(label) + 1;
        callPaths[label] = count;
        return FullPath(label) + (count == 1 ? "" : FormattableString.Invariant($"#{count}"));
    }

    private string FullPath(string name) => path.Length == 0 ? name : $"{path}.{name}";

    private Derivation Run(Provision provision, IReadOnlyDictionary<string, Value> given)
    {
        var validator = new InputValidator(this);
        var inputs = validator.Inputs(provision.Signature, given);
        var values = new Dictionary<string, Value>(inputs.Fields);
        bool CanGoOn() => validator.Refusals.Count == 0 && budget.ExceededLimit is null;
        foreach (var step in provision.Steps.Where(step => !withoutChecks || step.Kind != StepKind.Check))
        {
            if (!CanGoOn())
            {
                break;
            }

            var value = Add(step, values);
            if (step.Kind == StepKind.Let)
            {
                values[step.Name] = value;
            }
        }

        var caveats = provision
            .Caveats.Where(caveat => CanGoOn() && Holds(caveat.Syntax, caveat.When, values))
            .Select(caveat => caveat.Syntax.Text)
            .ToList();

        // Only a condition that is known to be false spares the engineer.
        var confirms = provision
            .Confirms.Where(confirm => !CanGoOn() || Holds(confirm.Syntax, confirm.When, values))
            .Select(confirm => confirm.Syntax)
            .ToList();
        return new(provision, path, inputs, validator.Defaults, validator.Refusals, steps, caveats, withoutChecks)
        {
            Confirms = confirms,
        };
    }

    /// <summary>
    /// Whether to give a caveat or a <c>confirm</c>, which it is unless its condition is false. The condition is no step, so
    /// it gets a frame of its own.
    /// </summary>
    private bool Holds(Statement statement, Bound? when, IReadOnlyDictionary<string, Value> values) =>
        budget.Spend(1, statement.Span)
        && (
            when is null
            || new Evaluator(new(budget, path, edition), values).EvaluateFormula(when, RuleType.Truth).Value
                is not TruthValue { Holds: false }
        );

    private Value Add(Step step, IReadOnlyDictionary<string, Value> values)
    {
        var evaluated = new Evaluator(this, values).Evaluate(step);
        if (substitute is not null)
        {
            evaluated = evaluated with { Value = substitute(FullPath(step.Name), evaluated) };
        }

        steps.Add(evaluated);
        return evaluated.Value;
    }
}
