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
        rounds.AddRange(isRound ? [new(new NumberValue(x), outcome)] : []);
        return (outcome as NumberValue)?.Si ?? double.NaN;
    }

    /// <summary>A fixpoint from one value, or a root between two.</summary>
    public Value Solve(IReadOnlyList<Term> given)
    {
        var (solver, first) = (new NumericSolver<Iteration>(this), ((NumberValue)given[0].Value).Si);
        var answer = given is [_, { Value: NumberValue second }] ? solver.Root(first, second.Si) : solver.Fixpoint(first);
        return solver.Stall switch
        {
            IterationFailure.None => new NumberValue(answer),
            IterationFailure.NoValue => rounds.Find(round => round.Outcome is NoValue)!.Outcome is var lack
            && given.Count == 1
            && ReferenceEquals(lack, NoValueReasons.TooLarge)
                ? NoValueReasons.Diverges
                : lack,
            IterationFailure.NoSignChange => NoValueReasons.NoSignChange,
            IterationFailure.Jump => NoValueReasons.Jump,
            _ => NoValueReasons.NoConvergence,
        };
    }
}
