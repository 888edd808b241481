using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Analysis;

/// <summary>
/// The steps and inputs that lead to one value, through the branches that were taken and into the calls that were read.
/// </summary>
internal sealed class DerivationSlice
{
    private readonly HashSet<EvaluatedStep> steps = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> usedPaths = [];

    private DerivationSlice(StepIndex index, StepPart target)
    {
        Target = target;
        var value = Paths.Follow(target.Location.Evaluated.Value, target.Inner)!;
        var pending = new Stack<StepLocation>([target.Location, .. value.Origins().SelectMany(call => LetsOf(index, call))]);
        while (pending.TryPop(out var location))
        {
            if (!steps.Add(location.Evaluated))
            {
                continue;
            }

            // A nested step cannot be shown without the call that holds it, nor that call without its arguments.
            var sources = StepsNamed(index, location.Owner, location.Evaluated.Uses)
                .Concat(
                    location.Evaluated.Reads.SelectMany(read =>
                        read.Step is null ? LetsOf(index, read.Call) : [index.At($"{read.Call}.{read.Step}", StepKind.Let)!]
                    )
                )
                .Append(index.CallerOf(location.Owner));
            foreach (var source in sources.OfType<StepLocation>())
            {
                pending.Push(source);
            }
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
    public bool Needs(string input) => usedPaths.Contains(input);

    /// <summary>The steps that some names stand for. An input that took its default stands for what that default names.</summary>
    private List<StepLocation?> StepsNamed(StepIndex index, Derivation owner, IEnumerable<string> uses)
    {
        var found = new List<StepLocation?>();
        var pending = new Stack<string>(uses);
        while (pending.TryPop(out var name))
        {
            found.Add(index.At(owner.PathOf(name), StepKind.Let));
            if (usedPaths.Add(owner.PathOf(name)) && owner.Inputs.Assumed.Contains(name))
            {
                foreach (var used in owner.Provision.Signature.Find(name)!.Syntax.Default!.Names())
                {
                    pending.Push(used);
                }
            }
        }

        return found;
    }

    /// <summary>Every <c>let</c> of the call at a path, for when its whole result is used.</summary>
    private static IEnumerable<StepLocation> LetsOf(StepIndex index, string path) =>
        index.Call(path) is { } call
            ? call.Steps.Where(step => step.Step.Kind == StepKind.Let).Select(step => new StepLocation(call, step))
            : [];
}
