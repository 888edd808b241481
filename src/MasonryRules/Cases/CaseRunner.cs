using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules.Cases;

/// <summary>From inputs to a trace, or to the reasons for refusing them.</summary>
internal static class CaseRunner
{
    public static Result<Trace> Run(Edition edition, Provision provision, WallCase wall)
    {
        var reader = new InputReader(wall, provision);
        return reader.Errors.Count > 0
            ? new(reader.Errors)
            : Run(edition, provision, reader.Values, wall.Titles, reader.Readings);
    }

    public static Result<Trace> Run(
        Edition edition,
        Provision provision,
        IReadOnlyDictionary<string, Value> given,
        Phrase? title,
        IReadOnlyDictionary<string, InputReading> readings,
        WorkBudget? budget = null
    )
    {
        budget ??= new();
        var derivation = Frame.Run(provision, given, budget);
        if (budget.ExceededLimit is { } breach)
        {
            return new(breach);
        }

        if (derivation.Refusals.Count > 0)
        {
            return new(derivation.Refusals.Take(Limits.Errors).Select(refusal => Explain(refusal, readings)));
        }

        return new(new Trace(edition, derivation, title, readings, CaseWarnings.Of));
    }

    private static Diagnostic Explain(RefusedValue refusal, IReadOnlyDictionary<string, InputReading> readings) =>
        InputMessages
            .RefusedInput(refusal.Reason, refusal.Input!.Syntax.Description, refusal.Input.Syntax.Span.Place)
            .At(readings.GetValueOrDefault(refusal.Path)?.Span);
}
