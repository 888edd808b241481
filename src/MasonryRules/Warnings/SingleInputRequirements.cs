using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Warnings;

/// <summary>
/// A requirement on one input alone, such as <c>kind = confined</c>, says which walls the provision is for.
/// A value that breaks one puts every wall out of scope, so a warning about it would stand on every pass and be ignored.
/// </summary>
internal static class SingleInputRequirements
{
    /// <summary>
    /// Whether a value of an input breaks such a requirement of the provision, or of one to which it always passes that
    /// input.
    /// </summary>
    public static bool RuleOut(Provision provision, string input, Value value, WorkBudget budget) =>
        provision.Steps.Any(step =>
            budget.Spend(1, step.Syntax.Span)
            && step.When is null
            && (
                step.Kind == StepKind.Require
                    ? Breaks(provision, step, input, value, budget)
                    : BreaksInCall(step.Body, input, value, budget)
            )
        );

    private static bool Breaks(Provision provision, Step requirement, string input, Value value, WorkBudget budget)
    {
        var read = requirement
            .Syntax.Body.Names()
            .Where(name => provision.Signature.Find(name) is not null || provision.Result.Find(name) is not null)
            .Distinct();
        if (!read.SequenceEqual([input]))
        {
            return false;
        }

        var evaluator = new Evaluator(new(budget, "", provision.Edition), new Dictionary<string, Value> { [input] = value });
        return evaluator.EvaluateFormula(requirement.Body, RuleType.Truth).Value is TruthValue { Holds: false };
    }

    private static bool BreaksInCall(Bound body, string input, Value value, WorkBudget budget) =>
        body is ProvisionCall call
        && call.Arguments.Any(argument =>
            argument.Value is NameRef passed && passed.Name == input && RuleOut(call.Provision, argument.Key, value, budget)
        );
}
