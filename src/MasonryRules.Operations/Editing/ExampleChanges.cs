using System.Runtime.CompilerServices;
using MasonryRules.Cases;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Editing;

/// <summary>
/// Which examples an edit changes. An edition's own are set against its saved text, and inherited ones against the edition that
/// it amends.
/// </summary>
internal static class ExampleChanges
{
    private static readonly ConditionalWeakTable<Example, ExampleRun> Runs = [];

    /// <summary>An example never changes, so it is run once.</summary>
    public static ExampleRun Run(Edition edition, Example example) =>
        Runs.GetValue(example, _ => ExampleRun.Of(edition, example));

    /// <summary>The examples of an edition and of those that it amends, for the provisions that it has.</summary>
    public static IEnumerable<(Edition Owner, Example Example)> All(RuleLibrary library, Edition edition) =>
        edition
            .Lineage.Select(each => library.FindEdition(each.Name))
            .Where(each => each.IsOk)
            .SelectMany(each => each.Value.Examples.Select(example => (each.Value, Example: example)))
            .Where(each => edition.Find(each.Example.Provision.Name) is not null);

    public static IEnumerable<ExampleChange> Of(RuleLibrary saved, RuleLibrary edited, Edition edition, bool withInherited)
    {
        var earlier = saved.FindEdition(edition.Name) is { IsOk: true } found ? found.Value : null;
        foreach (var (owner, example) in All(edited, edition))
        {
            var run = Run(owner, example);
            if (owner.Name == edition.Name)
            {
                var same = earlier?.Examples.FirstOrDefault(each =>
                    (each.Syntax.Title, each.Provision.Name) == (run.Title, example.Provision.Name)
                );
                yield return new(run, same is null ? null : Run(earlier!, same).Trace, run.Trace, isInherited: false);
            }
            else if (withInherited && run.Trace is { } trace && Under(edition.Parent!, trace) is { } before)
            {
                yield return new(run, before, Under(edition, trace), isInherited: true);
            }
        }
    }

    /// <summary>A trace's case under another edition, which takes what it can of the inputs.</summary>
    private static Trace? Under(Edition edition, Trace trace)
    {
        var own = new RuleSelection(trace.Edition, trace.Derivation.Provision);
        var wall = InputFormatter.Case(trace.Derivation.Provision, trace.Derivation.Inputs);
        if (edition.Find(own.Provision!.Name) is not { } provision)
        {
            return null;
        }

        var other = new RuleSelection(edition, provision);
        var run = new SharedCase(wall, own, other).Run(other);
        return run.IsOk ? run.Value : null;
    }
}
