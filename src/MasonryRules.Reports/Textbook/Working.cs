using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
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
        var aside = new SetAside();
        List<Block> blocks = [.. notes?.Opening(scope.Derivation) ?? [], .. AsBefore(scope), .. Steps(scope, aside)];
        Folded Fold(string title, string anchor, List<ScopedStep> steps) =>
            new(title, () => [.. steps.SelectMany(each => Unfolded.Run(each.Scope, [each.Step], null))])
            {
                Anchor = anchor + scope.Derivation.Path,
            };

        if (aside.Guards.Count > 0)
        {
            var labels = aside.Guards.Select(guard => Labels.InSentence(Words.Of(Labels.Brief(guard.Step.Step.Syntax))));
            blocks.AddRange([new Line(Words.AlsoMet(string.Join("; ", labels))), Fold(Words.TheirFigures, "met-", aside.Guards)]);
        }

        blocks.AddRange(notes?.Rest(scope.Derivation) ?? []);
        return aside.Unused.Count == 0 || scopes.Calculation.Why is not null
            ? blocks
            : [.. blocks, Fold(Words.OtherSteps, "unused-", aside.Unused)];
    }

    private static bool IsList(EvaluatedStep step) =>
        step is { Value: ListValue { Items.Count: > 0 }, Calls: [] } && !step.Step.Type.IsDerivation;

    /// <summary>Whether a step goes on a run that is printed as one: lists for one table, or calls of one provision.</summary>
    private bool Continues(CallScope scope, List<EvaluatedStep> run, EvaluatedStep step) =>
        IsList(run[0]) && IsList(step)
            ? ShareTable(scope, run[0], step)
            : (run[0], step) is ({ Calls: [var first] }, { Calls: [var next] })
                && ReferenceEquals(first.Provision, next.Provision)
                && run.Append(step).All(each => each is { Step.Type.IsDerivation: true, Value: RecordValue })
                && !run.Exists(earlier => step.Uses.Contains(earlier.Name));

    private List<Block> Steps(CallScope scope, SetAside aside)
    {
        var blocks = new List<Block>();
        var run = new List<EvaluatedStep>();
        var constants = new List<EvaluatedStep>();
        void EndRun()
        {
            blocks.AddRange(run.Count == 0 ? [] : Run(scope, [.. run], aside));
            run.Clear();
        }

        void SetConstants()
        {
            foreach (var constant in constants)
            {
                blocks.AddRange(Run(scope, [constant], aside));
                if (notes is not null)
                {
                    scopes.ConstantPaths.TryAdd(constant.Step, scope.HomeOf(constant));
                }
            }

            constants.Clear();
        }

        foreach (var step in scope.Derivation.Steps.Where(step => !repeated.Contains(step)))
        {
            if (scope.HomeOf(step) != scope.Derivation.PathOf(step.Name) || scope.IsInlined(step))
            {
                continue;
            }

            if (
                !scopes.Relevance.Needs(step)
                || Plumbing.IsDropped(scopes, scope, step)
                || step is { Step.Kind: StepKind.Let, Value: NoValue { Kind: Absence.Blocked }, Calls: [] }
            )
            {
                aside.Unused.Add(new(scope, step));
                continue;
            }

            if (
                notes is not null
                && step
                    is { Step: { Kind: StepKind.Require, Syntax.Added: not null }, Value: TruthValue { Holds: true }, Calls: [] }
                && scopes.Calculation.Why is null
            )
            {
                aside.Guards.Add(new(scope, step));
                continue;
            }

            if (step.Step.Kind == StepKind.Let && scope.Derivation.Provision.Result.Find(step.Name) is null)
            {
                constants.Add(step);
                continue;
            }

            if (run.Count > 0 && !Continues(scope, run, step))
            {
                EndRun();
            }

            // A constant goes before the whole run that uses it, so that it does not divide the run.
            SetConstants();
            run.Add(step);
        }

        EndRun();
        SetConstants();
        return blocks;
    }

    private List<Block> Run(CallScope scope, List<EvaluatedStep> run, SetAside? aside) =>
        Recursion.Guard(() =>
            run[0].Calls.Count > 0 ? Calls(scope, run, aside)
            : IsList(run[0]) ? Lists(scope, run)
            : [WithNotes(scope, run[0], single.Entry(scope, run[0]))]
        );

    private StepEntry WithNotes(CallScope scope, EvaluatedStep step, StepEntry entry)
    {
        seen.UnionWith(Marks(scope, step));
        return entry with { Body = [.. entry.Body, .. NotesAt(scope, step)] };
    }

    /// <summary>The reason for a requirement that the rules add is given only when it is not met.</summary>
    private List<Block> NotesAt(CallScope scope, EvaluatedStep step)
    {
        var isIdle = step is { Value: NoValue } or { Step.Kind: StepKind.Require, Value: TruthValue { Holds: true } };
        var formula = scope.Read(step).Body;
        return notes is null
            ? []
            :
            [
                .. notes.Reason(isIdle ? null : step.Step.Syntax.Added),
                .. notes.At(scope.Derivation, step, formula is ListReading { Count: > 0 } list ? list[0] : formula),
            ];
    }

    private sealed record ScopedStep(CallScope Scope, EvaluatedStep Step);

    /// <summary>The steps under one heading that are not printed in their turn.</summary>
    private sealed class SetAside
    {
        /// <summary>Those that nothing rests on.</summary>
        public List<ScopedStep> Unused { get; } = [];

        /// <summary>The requirements that the rules add to their source, and that are met. They are only named.</summary>
        public List<ScopedStep> Guards { get; } = [];
    }
}
