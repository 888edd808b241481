using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>An iteration for a trace: it keeps every round, and says why there is no answer.</summary>
internal sealed class Iteration(Func<double, Value> function) : IFormula
{
    private readonly List<IterationRound> rounds = [];

    public IReadOnlyList<IterationRound> Rounds => rounds;

    public double At(double x, bool isRound)
    {
        var outcome = function(x);
        if (isRound)
        {
            rounds.Add(new(new NumberValue(x), outcome));
        }

        return (outcome as NumberValue)?.Si ?? double.NaN;
    }

    /// <summary>A fixpoint from one value, or a root between two.</summary>
    public Value Solve(IReadOnlyList<Term> given)
    {
        var solver = new NumericSolver<Iteration>(this);
        var first = ((NumberValue)given[0].Value).Si;
        var answer = given is [_, { Value: NumberValue second }] ? solver.Root(first, second.Si) : solver.Fixpoint(first);
        return solver.Failure switch
        {
            IterationFailure.None => new NumberValue(answer),
            IterationFailure.NoValue => FirstMissingOutcome(isFixpoint: given.Count == 1),
            IterationFailure.NoConvergence => NoValueReasons.NoConvergence,
            IterationFailure.NoSignChange => NoValueReasons.NoSignChange,
            IterationFailure.Jump => NoValueReasons.Jump,
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>A fixpoint whose formula overflows is said to diverge.</summary>
    private Value FirstMissingOutcome(bool isFixpoint)
    {
        var missing = rounds.Find(round => round.Outcome is NoValue)!.Outcome;
        return isFixpoint && ReferenceEquals(missing, ArithmeticFailures.TooLarge) ? NoValueReasons.Diverges : missing;
    }
}
