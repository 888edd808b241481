using MasonryRules.Analysis;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>
/// What a difference is measured in: a step's value, or with no <paramref name="Step"/> the governing utilisation.
/// </summary>
internal sealed record ComparedQuantity(string? Step, RuleType Type)
{
    /// <summary>Exactly 0 for values that differ only by rounding. Null when either is missing.</summary>
    public static double? Difference(double? before, double? after)
    {
        if (before is not { } from || after is not { } to)
        {
            return null;
        }

        return Numbers.Same(from, to) ? 0 : to - from;
    }

    /// <summary>The governing utilisation if both traces have one, and else the last value that differs, if any.</summary>
    public static ComparedQuantity? Choose(Trace old, Trace @new)
    {
        var utilisation = new ComparedQuantity(null, RuleType.Number);
        if (utilisation.Between(old, @new) is not null)
        {
            return utilisation;
        }

        return @new
            .Steps.Where(step => step.Kind == StepKind.Let && step.Evaluated.Step.Type is NumberType)
            .Reverse()
            .Select(step => new ComparedQuantity(step.Name, step.Evaluated.Step.Type))
            .FirstOrDefault(quantity => quantity.Between(old, @new) is not (null or 0));
    }

    /// <summary>In SI; for a check, its utilisation. Null when the trace lacks it, or has it with another dimension.</summary>
    public double? Of(Trace? trace)
    {
        if (Step is null)
        {
            return trace?.Governing?.Utilisation;
        }

        if (trace is null || new StepIndex(trace.Derivation).Find(Step) is not { IsOk: true, Value: var part })
        {
            return null;
        }

        if (part.Location.Kind != StepKind.Let)
        {
            return trace.OutcomeOf(part.Location.Evaluated).Utilisation;
        }

        var hasSameType = CanonicalForm.Of(part.Type) == CanonicalForm.Of(Type);
        return hasSameType ? (Paths.Follow(part.Location.Evaluated.Value, part.Inner) as NumberValue)?.Si : null;
    }

    /// <summary>How far it moves from one trace to another.</summary>
    public double? Between(Trace before, Trace? after) => Difference(Of(before), Of(after));
}
