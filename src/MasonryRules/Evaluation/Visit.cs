using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>
/// One part of a formula as it was evaluated. <paramref name="Parts"/> are those evaluated inside it, in order: a condition
/// and the branch taken, a call's arguments and then its body, a list and then the work on each item.
/// </summary>
/// <param name="Formula">The part.</param>
/// <param name="Term">What it gave.</param>
/// <param name="Parts">The parts inside it. Of an iteration's rounds, only the one at the answer is here.</param>
/// <param name="Note">For a table, an iteration or a call of a provision, what happened in it.</param>
internal sealed record Visit(Bound Formula, Term Term, IReadOnlyList<Visit> Parts, EvaluationNote? Note)
{
    public Value Value => Term.Value;

    public RuleType Type => Formula.Type;
}
