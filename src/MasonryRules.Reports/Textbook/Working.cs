using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// The steps of a call, in order, as a hand calculation. The other parts of this class hold lists and calls. What a reader can
/// unfold is written by one with no <paramref name="notes"/>, since every note belongs on the page itself.
/// </summary>
internal sealed partial class Working(Scopes scopes, CaveatNotes? notes)
{
    private readonly StepWorking single = new(scopes);

    private Words Words => scopes.Words;

    private Working Unfolded => new(scopes, null);

    /// <summary>All that a call shows under its heading.</summary>
    public List<Block> Of(CallScope scope)
    {
        var unused = new List<(CallScope Scope, EvaluatedStep Step)>();
        List<Block> blocks = [.. notes?.Opening(scope.Derivation) ?? [], .. Steps(scope, unused), .. notes?.Rest(scope.Derivation) ?? []];
        if (unused.Count > 0 && scopes.Calculation.Why is null)
        {
            blocks.Add(
                new Folded(Words.OtherSteps, () => [.. unused.SelectMany(each => Unfolded.Run(each.Scope, [each.Step], null))])
                {
                    Anchor = "unused-" + scope.Derivation.Path,
                }
            );
        }

        return blocks;
    }

    private static bool IsList(EvaluatedStep step) => step is { Value: ListValue { Items.Count: > 0 }, Calls: [] } && !step.Step.Type.IsDerivation;

    /// <summary>Whether a step goes on a run that is printed as one: lists for one table, or calls of one provision.</summary>
    private bool Continues(CallScope scope, List<EvaluatedStep> run, EvaluatedStep step) =>
        IsList(run[0]) && IsList(step)
            ? ShareTable(scope, run[0], step)
            : (run[0], step) is ({ Calls: [var first] }, { Calls: [var next] })
                && ReferenceEquals(first.Provision, next.Provision)
                && run.Append(step).All(each => each is { Step.Type.IsDerivation: true, Value: RecordValue })
                && !run.Exists(earlier => step.Uses.Contains(earlier.Name));

    /// <summary>The steps that are left out go into <paramref name="unused"/>.</summary>
    private List<Block> Steps(CallScope scope, List<(CallScope, EvaluatedStep)> unused)
    {
        var blocks = new List<Block>();
        var run = new List<EvaluatedStep>();
        void EndRun()
        {
            blocks.AddRange(run.Count == 0 ? [] : Run(scope, [.. run], unused));
            run.Clear();
        }

        foreach (var step in scope.Derivation.Steps)
        {
            if (scope.HomeOf(step) != scope.Derivation.PathOf(step.Name) || scope.IsInlined(step))
            {
                continue;
            }

            if (!scopes.Relevance.Needs(step) || step is { Step.Kind: StepKind.Let, Value: NoValue { Kind: Absence.Blocked }, Calls: [] })
            {
                unused.Add((scope, step));
                continue;
            }

            // A constant is set before the run that uses it, so that it does not divide the run.
            if (step.Step.Kind == StepKind.Let && scope.Derivation.Provision.Result.Find(step.Name) is null)
            {
                blocks.AddRange(Run(scope, [step], unused));
                if (notes is not null)
                {
                    scopes.ConstantPaths.TryAdd(step.Step, scope.HomeOf(step));
                }

                continue;
            }

            if (run.Count > 0 && !Continues(scope, run, step))
            {
                EndRun();
            }

            run.Add(step);
        }

        EndRun();
        return blocks;
    }

    private List<Block> Run(CallScope scope, List<EvaluatedStep> run, List<(CallScope, EvaluatedStep)>? unused) =>
        Recursion.Guard(() =>
            run[0].Calls.Count > 0 ? Calls(scope, run, unused)
            : IsList(run[0]) ? Lists(scope, run)
            : [WithNotes(scope, run[0], single.Entry(scope, run[0]))]
        );

    private StepEntry WithNotes(CallScope scope, EvaluatedStep step, StepEntry entry) =>
        entry with
        {
            Body = [.. entry.Body, .. NotesAt(scope, step)],
        };

    /// <summary>The reason for a requirement that the rules add is given only when it is not met.</summary>
    private List<Block> NotesAt(CallScope scope, EvaluatedStep step)
    {
        var isIdle = step is { Value: NoValue } or { Step.Kind: StepKind.Require, Value: TruthValue { Holds: true } };
        var formula = scope.Read(step).Body;
        return notes is null
            ? []
            : [.. notes.Reason(isIdle ? null : step.Step.Syntax.Added), .. notes.At(scope.Derivation, step, formula is ListReading { Count: > 0 } list ? list[0] : formula)];
    }
}
