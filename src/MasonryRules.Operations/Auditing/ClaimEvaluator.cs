using MasonryRules.Analysis;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules.Operations.Auditing;

/// <summary>One run of the case, with some figures put in.</summary>
internal sealed record ClaimRun(Trace Trace, bool InScope)
{
    private readonly StepIndex index = new(Trace.Derivation);

    public EvaluatedStep? StepOf(Claim claim) =>
        claim.Part?.Location is { } location ? index.At(location.Path, location.Kind)?.Evaluated : null;

    /// <summary>What this run gives for a claim, before anything is put in its place.</summary>
    public Value? Gives(Claim claim)
    {
        if (claim.Part is null)
        {
            return new ChoiceValue(Verdicts.Write(Trace.Verdict));
        }

        return StepOf(claim) is { } step ? claim.In(step, InScope) : null;
    }
}

/// <summary>Works a case again and again with someone's figures in place of its own, within one limit for all the runs.</summary>
internal sealed class ClaimEvaluator(Trace right, IReadOnlyDictionary<string, Value> given, IEnumerable<Claim> claims)
{
    private readonly ILookup<Step, Claim> byStep = claims
        .Where(claim => claim.Part is not null)
        .ToLookup(claim => claim.Part!.Location.Evaluated.Step, (IEqualityComparer<Step>)ReferenceEqualityComparer.Instance);
    private long stepsSpent;

    public bool InScope => right.Verdict != Verdict.OutOfScope;

    public bool IsPastLimit => stepsSpent > Limits.SolvingSteps;

    /// <summary>Null when the figures take the calculation past a limit.</summary>
    /// <param name="figure">What later steps are to take for a claim's step, which was just worked; null to leave it.</param>
    public ClaimRun? Run(Func<Claim, EvaluatedStep, Value?> figure)
    {
        if (IsPastLimit)
        {
            return null;
        }

        Value Substitute(string path, EvaluatedStep step)
        {
            var value = step.Value;
            foreach (var claim in byStep[step.Step])
            {
                // A step of a called provision is worked once for each call, and a claim is about one. A constant is about all.
                if (claim.Part!.Location.Path == path || claim.Part.Location.IsConstant)
                {
                    value = claim.Put(value, figure(claim, step));
                }
            }

            return value;
        }

        var budget = new WorkBudget();
        var derivation = Frame.Run(right.Derivation.Provision, given, budget, substitute: Substitute);
        stepsSpent += budget.Spent;
        return budget.ExceededLimit is null && derivation.Refusals.Count == 0
            ? new(new(right.Edition, derivation, right.Titles, right.Readings, CaseWarnings.Of), InScope)
            : null;
    }
}
