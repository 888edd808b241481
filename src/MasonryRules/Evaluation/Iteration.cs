using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>An iteration for a trace: it keeps every round, and says why there is no answer.</summary>
internal sealed class Iteration(Func<double, Value> function) : IFormula
{
    private readonly List<Round> rounds = [];

    public IReadOnlyList<Round> Rounds => rounds;

    public double At(double x, bool isRound)
    {
        var outcome = function(x);
        rounds.AddRange(isRound ? [new(new NumberValue(x), outcome)] : []);
        return (outcome as NumberValue)?.Si ?? double.NaN;
    }

    /// <summary>A fixpoint from one value, or a root between two.</summary>
    public Value Solve(IReadOnlyList<Term> given)
    {
        var (solver, first) = (new Solver<Iteration>(this), ((NumberValue)given[0].Value).Si);
        var answer = given is [_, { Value: NumberValue second }] ? solver.Root(first, second.Si) : solver.Fixpoint(first);
        return solver.Stall switch
        {
            Stall.None => new NumberValue(answer),
            Stall.NoValue => rounds.Find(round => round.Outcome is NoValue)!.Outcome is var lack
            && given.Count == 1
            && ReferenceEquals(lack, Reasons.TooLarge)
                ? Reasons.Diverges
                : lack,
            Stall.NoSignChange => Reasons.NoSignChange,
            Stall.Jump => Reasons.Jump,
            _ => Reasons.NoConvergence,
        };
    }
}
