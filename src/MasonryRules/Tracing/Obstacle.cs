using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Tracing;

/// <summary>What puts a case out of scope: an unmet requirement, or a step or default that has no value.</summary>
internal sealed record Obstacle(string Path, Phrase Reason)
{
    /// <summary>For something that has no value, the reason under its label alone, without its path.</summary>
    public Phrase? ByLabel { get; private init; }
    /// <summary>The first causes. A step that only lacks another's value is named when nothing else explains it.</summary>
    public static List<Obstacle> FindAll(List<Derivation> derivations, List<TraceStep> steps)
    {
        var root = derivations.Find(derivation => derivation.Path == "")!;
        var unmet = steps
            .Where(step => step is { Kind: StepKind.Require, Evaluated.Value: TruthValue { Holds: false } })
            .Select(step => Unmet(step, root));
        var failed = WithNoValue(Absence.Failed, derivations, steps);
        return [.. unmet, .. failed.Count > 0 ? failed : WithNoValue(Absence.Blocked, derivations, steps)];
    }

    private static Obstacle Unmet(TraceStep requirement, Derivation root)
    {
        var sides = requirement.Evaluated.Body!.Sides(DisplaySettings.Usual);
        var name = Labels.ToType(root.LabelOfCheck(requirement.Path), requirement.Path);
        return new(requirement.Path, NoValueReasons.Unmet(name, requirement.Syntax.Body, sides));
    }

    private static List<Obstacle> WithNoValue(Absence kind, List<Derivation> derivations, List<TraceStep> steps)
    {
        var obstacles = new List<Obstacle>();
        var root = derivations.Find(derivation => derivation.Path == "")!;
        foreach (var derivation in derivations)
        {
            foreach (var name in derivation.Defaults.Keys)
            {
                if (derivation.Defaults[name].Value is NoValue absent && absent.Kind == kind)
                {
                    obstacles.Add(Of(derivation.PathOf(name), absent, root.LabelOfValue(derivation.PathOf(name))));
                }
            }
        }

        foreach (var step in steps)
        {
            if (step.Evaluated.Value is NoValue absent && absent.Kind == kind)
            {
                var label = step.Kind == StepKind.Let ? root.LabelOfValue(step.Path) : root.LabelOfCheck(step.Path);
                obstacles.Add(Of(step.Path, absent, label));
            }
        }

        return obstacles;
    }

    private static Obstacle Of(string path, NoValue absent, Phrase label) =>
        new(path, NoValueReasons.About(Labels.ToType(label, path), absent)) { ByLabel = NoValueReasons.About(label, absent) };
}
