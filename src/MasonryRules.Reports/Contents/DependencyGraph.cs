using MasonryRules.Analysis;
using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

/// <summary>
/// Which steps feed the governing check, or the value that was asked about. The picture follows arguments out of the
/// call that holds it, but any other call is one box.
/// </summary>
internal sealed class DependencyGraph(Calculation calculation, Anchors anchors)
{
    private const int MostSteps = 40;

    /// <summary>With more boxes than this, the inputs' arrows would bury those between the steps.</summary>
    private const int MostWithInputs = 24;

    private readonly StepIndex index = new(calculation.Trace.Derivation);
    private readonly Dictionary<string, Feeder> byPath = [];
    private readonly Dictionary<Feeder, List<Feeder>> sourcesOf = [];

    /// <summary>The picture, or nothing when there is no goal or nothing feeds it.</summary>
    public List<Block> Draw()
    {
        var goal = calculation.Why?.Target.Location ?? index.At(calculation.Trace.Governing?.Name ?? "", StepKind.Check);
        if (goal is null)
        {
            return [];
        }

        var nearestFirst = Explore(new(goal.Owner, goal.Evaluated.Name, goal.Evaluated));
        var showsInputs = nearestFirst.Count <= MostWithInputs;
        var wanted = nearestFirst.FindAll(feeder => showsInputs || !IsInput(feeder));
        var drawn = wanted.Take(MostSteps).ToHashSet();
        var nodes = NodesOf(nearestFirst[0], drawn);
        if (nodes.Count == 1)
        {
            return [];
        }

        var words = calculation.Words;
        var title = calculation.Why is null ? words.WhatFeedsGoverning : words.WhatFeeds(goal.Path);
        var caption = words.GraphCaption(new Code(goal.Path), showsInputs, wanted.Count - drawn.Count);
        return [new Picture(title, caption, new(nodes))];
    }

    /// <summary>The goal and all that feeds it, breadth first. It fills in <see cref="sourcesOf"/>.</summary>
    private List<Feeder> Explore(Feeder goal)
    {
        List<Feeder> found = [goal];
        var seen = new HashSet<Feeder>();
        for (var at = 0; at < found.Count; at++)
        {
            var sources = SourcesOf(found[at]);
            sourcesOf[found[at]] = sources;
            found.AddRange(sources.Where(seen.Add));
        }

        return found;
    }

    private bool IsInput(Feeder feeder) => feeder.Step is null && sourcesOf[feeder].Count == 0;

    /// <summary>Each node comes after its sources, so the goal is the last.</summary>
    private List<Node> NodesOf(Feeder goal, HashSet<Feeder> drawn)
    {
        var nodes = new List<Node>();
        var places = new Dictionary<Feeder, int>();
        int Place(Feeder feeder)
        {
            if (!places.TryGetValue(feeder, out var place))
            {
                var node = NodeOf(feeder, [.. sourcesOf[feeder].Where(drawn.Contains).Select(Place)], IsInput(feeder));
                place = nodes.Count;
                places[feeder] = place;
                nodes.Add(node);
            }

            return place;
        }

        Place(goal);
        return nodes;
    }

    private List<Feeder> SourcesOf(Feeder feeder)
    {
        if (feeder.Step is { } step)
        {
            return Named(feeder.Owner, step.Uses);
        }

        if (feeder.Owner.Arguments.GetValueOrDefault(feeder.Name) is not { } argument)
        {
            return [];
        }

        var caller = index.CallerOf(feeder.Owner)!;
        var names = argument.Names().ToHashSet();
        var uses = caller.Evaluated.Uses;
        if (names.Overlaps(uses) || !names.Overlaps(Anchors.Locals(caller.Evaluated.Step.Syntax.Body)))
        {
            return Named(caller.Owner, uses.Where(names.Contains));
        }

        // An argument made only of a fun's parameter comes from the rest of the calling step.
        return Named(caller.Owner, uses.Except(feeder.Owner.Arguments.Values.SelectMany(each => each.Names())));
    }

    private List<Feeder> Named(Derivation owner, IEnumerable<string> names) =>
        [.. names.Select(name => Named(owner, name)).OfType<Feeder>().Distinct()];

    /// <summary>An input that was only passed on under its own name is the caller's box.</summary>
    private Feeder? Named(Derivation owner, string name)
    {
        var path = owner.PathOf(name);
        var step = index.At(path, StepKind.Let)?.Evaluated;
        var isPassedOn = step is null && owner.Arguments.GetValueOrDefault(name) is NameExpr passed && passed.Name == name;
        if (isPassedOn && index.CallerOf(owner) is { } caller && caller.Evaluated.Uses.Contains(name))
        {
            return Named(caller.Owner, name);
        }

        // What the report does not show has no box.
        if (anchors.In(owner, [])(name) is null)
        {
            return null;
        }

        byPath.TryAdd(path, new(owner, name, step));
        return byPath[path];
    }

    private Node NodeOf(Feeder feeder, IReadOnlyList<int> sources, bool isInput)
    {
        if (feeder.Step is { Step.Kind: not StepKind.Let } condition)
        {
            var outcome = calculation.Trace.OutcomeOf(condition);
            return new(
                feeder.Name,
                outcome.UtilisationText(calculation.Style.Display.Digits) is { } ratio ? new NumberExpr(ratio, null) : null,
                new(Anchors.Step(condition.Step.Kind, outcome.Name), StepBlocks.Title(condition.Step.Syntax, calculation.Words)),
                sources,
                IsInput: false,
                Calculation.ToneOf(outcome)
            );
        }

        var value = feeder.Step?.Value ?? feeder.Owner.Inputs.Fields[feeder.Name];
        var type = feeder.Step?.Step.Type ?? feeder.Owner.Provision.Signature.Find(feeder.Name)!.Type;
        return new(
            feeder.Name,
            value is NoValue || type.Innermost is RecordType ? null : calculation.Style.Figure(value, type),
            anchors.In(feeder.Owner, [])(feeder.Name)!,
            sources,
            isInput,
            Tone.Neutral
        );
    }

    /// <summary>A step of one call, or one of its inputs when there is no <paramref name="step"/>.</summary>
    private sealed class Feeder(Derivation owner, string name, EvaluatedStep? step)
    {
        public Derivation Owner => owner;

        public string Name => name;

        public EvaluatedStep? Step => step;
    }
}
