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

    public List<Block> Draw()
    {
        var words = calculation.Words;
        if ((calculation.Why?.Target.Site ?? index.At(calculation.Trace.Governing?.Name ?? "", StepKind.Check)) is not { } goal)
        {
            return [];
        }

        List<Feeder> nearestFirst = [new(goal.Owner, goal.Worked.Name, goal.Worked)];
        var sources = new Dictionary<Feeder, List<Feeder>>();
        for (var (at, seen) = (0, new HashSet<Feeder>()); at < nearestFirst.Count; at++)
        {
            nearestFirst.AddRange((sources[nearestFirst[at]] = SourcesOf(nearestFirst[at])).Where(seen.Add));
        }

        bool IsInput(Feeder feeder) => feeder.Step is null && sources[feeder].Count == 0;
        var showsInputs = nearestFirst.Count <= MostWithInputs;
        var steps = nearestFirst.FindAll(feeder => showsInputs || !IsInput(feeder));
        var (drawn, places, nodes) = (steps.Take(MostSteps).ToHashSet(), new Dictionary<Feeder, int>(), new List<Node>());
        int Place(Feeder feeder)
        {
            if (!places.TryGetValue(feeder, out var place))
            {
                nodes.Add(NodeOf(feeder, [.. sources[feeder].Where(drawn.Contains).Select(Place)], IsInput(feeder)));
                places[feeder] = place = nodes.Count - 1;
            }

            return place;
        }

        return Place(nearestFirst[0]) == 0
            ? []
            :
            [
                new Picture(
                    calculation.Why is null ? words.WhatFeedsGoverning : words.WhatFeeds(goal.Path),
                    words.GraphCaption(new Code(goal.Path), showsInputs, steps.Count - drawn.Count),
                    new(nodes)
                ),
            ];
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

        // An argument made only of a fun's parameter comes from the rest of the calling step.
        var (caller, names) = (index.CallerOf(feeder.Owner)!, argument.Names().ToHashSet());
        var uses = caller.Worked.Uses;
        return Named(
            caller.Owner,
            names.Overlaps(uses) || !names.Overlaps(Anchors.Locals(caller.Worked.Step.Syntax.Body))
                ? uses.Where(names.Contains)
                : uses.Except(feeder.Owner.Arguments.Values.SelectMany(each => each.Names()))
        );
    }

    private List<Feeder> Named(Derivation owner, IEnumerable<string> names) =>
        [.. names.Select(name => Named(owner, name)).OfType<Feeder>().Distinct()];

    /// <summary>An input that was only passed on under its own name is the caller's box.</summary>
    private Feeder? Named(Derivation owner, string name)
    {
        var (path, step) = (owner.PathOf(name), index.At(owner.PathOf(name), StepKind.Let)?.Worked);
        return step is null
            && owner.Arguments.GetValueOrDefault(name) is NameExpr passed
            && passed.Name == name
            && index.CallerOf(owner) is { } caller
            && caller.Worked.Uses.Contains(name)
                ? Named(caller.Owner, name)
            : anchors.In(owner, [])(name) is null ? null
            : byPath.GetValueOrDefault(path) ?? (byPath[path] = new(owner, name, step));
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

    /// <summary>A step, or with none an input, of one call.</summary>
    private sealed class Feeder(Derivation owner, string name, EvaluatedStep? step)
    {
        public Derivation Owner => owner;

        public string Name => name;

        public EvaluatedStep? Step => step;
    }
}
