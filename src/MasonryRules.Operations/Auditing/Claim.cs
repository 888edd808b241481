using MasonryRules.Analysis;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>One of someone's own figures.</summary>
/// <param name="Name">The name that they gave it, with its position if they gave a list.</param>
/// <param name="Key">The member of <c>claims</c> that holds it.</param>
/// <param name="Part">What it is a figure for; null for the verdict. For a check, a number is its utilisation.</param>
/// <param name="Value">The figure, with the digits and the unit that they wrote.</param>
internal sealed record Claim(string Name, string Key, StepPart? Part, Value Value)
{
    public bool IsUtilisation => Part?.Location.Kind == StepKind.Check && Value is NumberValue;

    public RuleType Type => Value is NumberValue { Unit: { } unit } ? new NumberType(unit) : Part?.Type ?? RuleType.Unknown;

    /// <summary>
    /// What a step's formula gave for it, whatever was then put in its place. Null when there is no such figure.
    /// </summary>
    public Value? In(EvaluatedStep step, bool inScope)
    {
        if (step.Body is not { Value: not NoValue } work)
        {
            return null;
        }

        if (step.Step.Kind == StepKind.Let)
        {
            var part = Paths.Follow(work.Value, Part!.Inner);
            return part is NoValue ? null : part;
        }

        var check = new TraceCheck(Name, step with { Value = work.Value }, inScope, added: null);
        if (IsUtilisation)
        {
            return check.Utilisation is { } ratio ? new NumberValue(ratio) : null;
        }

        return check.Passed is { } passed ? new TruthValue(passed) : null;
    }

    /// <summary>
    /// A step's value with the claimed part of it replaced. It stays as it is for a utilisation, and for a check that was not
    /// worked, since no later step uses those.
    /// </summary>
    public Value Put(Value whole, Value? part) =>
        part is null || IsUtilisation || (Part!.Location.Kind != StepKind.Let && whole is NoValue)
            ? whole
            : Paths.Put(whole, Part.Inner, part);
}
