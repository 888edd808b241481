using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Analysis;

/// <summary>A step in the call that holds it.</summary>
internal sealed record StepLocation(Derivation Owner, EvaluatedStep Evaluated)
{
    public string Path => Owner.PathOf(Evaluated.Name);

    public StepKind Kind => Evaluated.Step.Kind;

    /// <summary>Whether it is a let outside the provisions, which every call that uses it repeats.</summary>
    public bool IsConstant => !Owner.Provision.Steps.Any(step => ReferenceEquals(step, Evaluated.Step));
}

/// <summary>A step, or the item or field of its value that <paramref name="Inner"/> leads to.</summary>
internal sealed record StepPart(StepLocation Location, IReadOnlyList<string> Inner, RuleType Type)
{
    public string Path => Paths.Join([Location.Path, .. Inner]);
}
