using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Analysis;

/// <summary>The steps and inputs that lead to one value, through the branches that were taken and into the calls that were read.</summary>
internal sealed class DerivationSlice
{
    private readonly HashSet<EvaluatedStep> steps = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> names = [];

    private DerivationSlice(StepIndex index, StepPart target)
    {
        Target = target;
        var value = Paths.Follow(target.Site.Worked.Value, target.Inner)!;
        var pending = new Stack<StepLocation>([target.Site, .. value.Origins().SelectMany(call => Whole(index, call))]);
        while (pending.TryPop(out var site))
        {
            if (!steps.Add(site.Worked))
            {
                continue;
            }

            // A nested step cannot be shown without the call that holds it, nor that call without its arguments.
            var sources = Named(index, site.Owner, site.Worked.Uses)
                .Concat(
                    site.Worked.Reads.SelectMany(read =>
                        read.Step is null ? Whole(index, read.Call) : [index.At($"{read.Call}.{read.Step}", StepKind.Let)!]
                    )
                )
                .Append(index.CallerOf(site.Owner));
            sources.OfType<StepLocation>().ToList().ForEach(pending.Push);
        }
    }

    public StepPart Target { get; }

    public static Result<DerivationSlice> Of(Trace trace, string name)
    {
        var index = new StepIndex(trace.Derivation);
        return index.Find(name).Then<DerivationSlice>(target => new(new DerivationSlice(index, target)));
    }

    public bool Has(EvaluatedStep step) => steps.Contains(step);

    /// <summary>Whether an input of the provision that was run is needed.</summary>
    public bool Needs(string input) => names.Contains(input);

    /// <summary>The steps that some names stand for. An input that took its default stands for what that default names.</summary>
    private List<StepLocation?> Named(StepIndex index, Derivation owner, IEnumerable<string> uses)
    {
        var (found, pending) = (new List<StepLocation?>(), new Stack<string>(uses));
        while (pending.TryPop(out var name))
        {
            found.Add(index.At(owner.PathOf(name), StepKind.Let));
            if (names.Add(owner.PathOf(name)) && owner.Inputs.Assumed.Contains(name))
            {
                owner.Provision.Signature.Find(name)!.Syntax.Default!.Names().ToList().ForEach(pending.Push);
            }
        }

        return found;
    }

    private static IEnumerable<StepLocation> Whole(StepIndex index, string path) =>
        index.Call(path) is { } call
            ? call.Steps.Where(step => step.Step.Kind == StepKind.Let).Select(step => new StepLocation(call, step))
            : [];
}
