using MasonryRules.Diagnostics;

namespace MasonryRules.Evaluation;

/// <summary>Counts an evaluation's work. Past a limit every formula gives no value at once, and the run is refused.</summary>
internal sealed class WorkBudget(long steps = Limits.EvaluationSteps)
{
    public long Spent { get; private set; }

    /// <summary>The limit that was passed, and where.</summary>
    public Diagnostic? ExceededLimit { get; private set; }

    public bool Spend(long work, Span at)
    {
        Spent += work;
        if (Spent > steps)
        {
            Refuse(LimitMessages.TooManySteps(), at);
        }

        return ExceededLimit is null;
    }

    public void Refuse(Problem limit, Span at) => ExceededLimit ??= limit.At(at);
}
