using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

// Evaluating a formula of a finished derivation again, to see all its parts. A trace does not keep them, since most are never
// printed.
internal sealed partial class Evaluator
{
    /// <summary>Where the parts of the formula being evaluated are gathered. Null unless they are wanted.</summary>
    private List<Visit>? visits;

    /// <summary>The calls that the formula made the first time, which are not worked again.</summary>
    private Queue<Derivation>? madeCalls;

    /// <param name="formula">A formula that had a value.</param>
    /// <param name="values">The inputs and steps that it saw.</param>
    /// <param name="edition">The name of the edition that it belongs to.</param>
    /// <param name="calls">The calls of provisions that its step made, from the first that this formula made.</param>
    public static Visit Revisit(Bound formula, IReadOnlyDictionary<string, Value> values, string edition, Queue<Derivation> calls)
    {
        var evaluator = new Evaluator(new(new(), path: "", edition), values) { visits = [], madeCalls = calls };
        evaluator.Evaluate(formula);
        return evaluator.visits[0];
    }

    private Term Evaluate(Bound bound) => visits is null || notes is null ? EvaluatePart(bound) : Record(bound, visits, notes);

    private Term Record(Bound bound, List<Visit> outer, List<EvaluationNote> noted)
    {
        var parts = visits = [];
        var notesBefore = noted.Count;
        var term = EvaluatePart(bound);
        var isNoted = noted.Count > notesBefore && bound is TableCall or ProvisionCall or Fixpoint or RootSearch;
        outer.Add(new(bound, term, parts, isNoted ? noted[^1] : null));
        visits = outer;
        return term;
    }
}
