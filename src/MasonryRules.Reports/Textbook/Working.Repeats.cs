using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

// A provision that is worked a second time gives only the results of the formulas that the reader has already seen.
internal sealed partial class Working
{
    private readonly Dictionary<string, CallScope> firstWorked = [];
    private readonly HashSet<EvaluatedStep> repeated = new(ReferenceEqualityComparer.Instance);

    private List<Block> AsBefore(CallScope scope)
    {
        var provision = scope.Derivation.Provision;
        if (notes is null || scopes.Calculation.Why is not null || firstWorked.TryAdd(provision.FullName, scope))
        {
            return [];
        }

        var first = firstWorked[provision.FullName];
        var seen = first.Derivation.Steps.Select(step => FormulaOf(first, step)).OfType<string>().ToHashSet();
        var again = scope.Derivation.Steps.Where(step => FormulaOf(scope, step) is { } formula && seen.Contains(formula)).ToList();
        repeated.UnionWith(again);
        var results = again.Select(step => scopes.Sentences.Stated((Scalar)scope.Own(step.Name)));
        return again.Count == 0
            ? []
            :
            [
                new Line(Words.AsBefore(RichText.Join("; ", results))),
                new Folded(Words.TheirWorking, () => [.. again.Select(step => single.Entry(scope, step))]) { Anchor = "again-" + scope.Derivation.Path },
            ];
    }

    /// <summary>The step's name and formula, if it is printed as a number of the provision's own. Otherwise null.</summary>
    private string? FormulaOf(CallScope scope, EvaluatedStep step) =>
        step is { Step.Kind: StepKind.Let, Value: NumberValue, Calls: [] }
        && scope.Derivation.Provision.Result.Find(step.Name) is not null
        && scopes.Relevance.Needs(step)
        && !scope.IsInlined(step)
        && scope.Read(step).Body is Scalar { Symbolic: { } formula }
            ? $"{step.Name} {ReaderPrinter.Of(Maths.ForReader(formula), Words.Language)}"
            : null;
}
