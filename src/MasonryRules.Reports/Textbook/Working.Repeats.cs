using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

// A call gives only the result of a formula that the reader has already seen worked.
internal sealed partial class Working
{
    private readonly HashSet<string> seen = [];
    private readonly HashSet<EvaluatedStep> repeated = new(ReferenceEqualityComparer.Instance);

    private List<Block> AsBefore(CallScope scope)
    {
        var again = scope.Derivation.Steps.Where(step => seen.Count > 0 && Marks(scope, step).Any(seen.Contains)).ToList();
        repeated.UnionWith(again);
        var results = again.Select(step => scopes.Sentences.Stated((Scalar)scope.Own(step.Name)));
        return again.Count == 0
            ? []
            :
            [
                new Line(Words.AsBefore(RichText.Join("; ", results))),
                new Folded(Words.TheirWorking, () => [.. again.Select(step => single.Entry(scope, step))])
                {
                    Anchor = "again-" + scope.Derivation.Path,
                },
            ];
    }

    /// <summary>
    /// What a worked step is known again by: its formula in the same provision, or with the same result in any.
    /// </summary>
    private string[] Marks(CallScope scope, EvaluatedStep step)
    {
        var isWorked =
            step is { Step.Kind: StepKind.Let, Value: NumberValue, Calls: [] }
            && notes is not null
            && scopes.Calculation.Why is null
            && scopes.Relevance.Needs(step)
            && !scope.IsInlined(step);
        if (
            !isWorked
            || scope.Read(step).Body is not Scalar { Symbolic: { } symbolic } formula
            || formula.Asides.Any(aside => aside is LookedUp)
        )
        {
            return [];
        }

        string Text(RichText line) => PlainTextWriter.Of(line, Words.Language);
        var written = Text(Maths.ForReader(symbolic));
        var result = Text(scopes.Sentences.Stated((Scalar)scope.Own(step.Name)));
        return [$"{scope.Derivation.Provision.FullName} {step.Name} {written}", $"{written} {result}"];
    }
}
