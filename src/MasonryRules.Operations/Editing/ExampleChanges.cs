using System.Runtime.CompilerServices;
using MasonryRules.Cases;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Editing;

/// <summary>An example before an edit and after it.</summary>
/// <param name="Run">The example, as the edition that holds it runs it.</param>
/// <param name="Before">Null for a new example.</param>
/// <param name="After">Null when the edited rules refuse its inputs.</param>
/// <param name="IsInherited">Whether it is of an amended edition, whose figures an amendment is not held to.</param>
internal sealed record ExampleChange(ExampleRun Run, Trace? Before, Trace? After, bool IsInherited)
{
    /// <summary>The provision's own values that both have, and that differ.</summary>
    public IReadOnlyList<string> Moved { get; } =
        Before is null || After is null
            ? []
            :
            [
                .. Before.Values.Keys.Where(name =>
                    After.Values.TryGetValue(name, out var now) && !Same(Before.Values[name].Value, now.Value)
                ),
            ];

    public bool IsChanged =>
        Before is not null
        && (
            Before.Verdict != After?.Verdict
            || Moved.Count > 0
            || !Numbers.Same(Before.Governing?.Utilisation ?? 0, After.Governing?.Utilisation ?? 0)
        );

    private static bool Same(Value one, Value other) =>
        (one, other) switch
        {
            (ListValue a, ListValue b) => a.Items.Count == b.Items.Count && a.Items.Zip(b.Items, Same).All(same => same),
            (RecordValue a, RecordValue b) => a.Fields.All(field =>
                !b.Fields.TryGetValue(field.Key, out var part) || Same(field.Value, part)
            ),
            _ => (one is NoValue && other is NoValue) || ClaimMarker.Same(one, other),
        };
}

/// <summary>Which examples an edit changes. An edition's own are set against its saved text, and inherited ones against the edition that it amends.</summary>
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
                yield return new(run, same is null ? null : Run(earlier!, same).Trace, run.Trace, IsInherited: false);
            }
            else if (withInherited && run.Trace is { } trace && Under(edition.Parent!, trace) is { } before)
            {
                yield return new(run, before, Under(edition, trace), IsInherited: true);
            }
        }
    }

    /// <summary>A trace's case under another edition, which takes what it can of the inputs.</summary>
    private static Trace? Under(Edition edition, Trace trace)
    {
        var own = new RuleSelection(trace.Edition, trace.Derivation.Provision);
        var wall = InputFormatter.Case(trace.Derivation.Provision, trace.Derivation.Inputs);
        return
            edition.Find(own.Provision!.Name) is { } provision
            && new RuleSelection(edition, provision) is var side
            && new SharedCase(wall, own, side).Run(side) is { IsOk: true } run
            ? run.Value
            : null;
    }
}
