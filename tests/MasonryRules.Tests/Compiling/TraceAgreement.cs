using MasonryRules.Cases;
using MasonryRules.Compiling;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Tests.Compiling;

/// <summary>Works one case both ways, traced and compiled, and asserts that the results agree.</summary>
internal static class TraceAgreement
{
    /// <summary>Gives the trace, or null when the inputs are refused.</summary>
    public static Trace? Agree(
        Edition edition,
        Provision provision,
        CompiledProvision compiled,
        Dictionary<string, Value> given,
        bool mayDefer
    )
    {
        var trace = TraceOf(edition, provision, given);
        var slots = compiled.Slots;
        var inputs = slots.Numbers(given);
        var boxedInputs = slots.Compounds(given);
        var values = new double[slots.Values.Count];
        var lists = new Value?[slots.ListValues.Count];
        Assert.True(
            mayDefer || trace is null || compiled.TryEvaluate(inputs, boxedInputs, values, lists) is not null,
            "It was left to the tracing evaluator."
        );
        var result = compiled.Evaluate(inputs, boxedInputs, values, lists);
        Assert.Equal((trace?.Verdict, trace?.Governing is null), (result.Verdict, result.Governing is null));
        if (result.Governing != trace?.Governing?.Name)
        {
            // Of two checks that tie to within rounding, either may be named.
            var named = trace!.Checks.Single(check => check.Name == result.Governing);
            var gap = Math.Abs((named.Utilisation!.Value / trace.Governing!.Utilisation!.Value) - 1);
            Assert.True(gap is > 0 and < 1e-12);
        }

        Value? Traced(Step step) => trace?.Values.GetValueOrDefault(step.Name)?.Value;
        Same("utilisation", trace?.Governing?.Utilisation ?? double.NaN, result.Utilisation ?? double.NaN);
        Assert.All(slots.Values, (step, at) => Same(step.Name, SlotLayout.Of(Traced(step), step.Type), values[at]));
        Assert.All(slots.ListValues, (step, at) =>
            Assert.Equal(Items(Traced(step), step.Type), Items(lists[at], step.Type), (a, b) => Numbers.Same(a, b))
        );
        return trace;
    }

    private static Trace? TraceOf(Edition edition, Provision provision, Dictionary<string, Value> given)
    {
        if (provision.Signature.Missing(given.ContainsKey).Any())
        {
            return null;
        }

        var run = CaseRunner.Run(edition, provision, given, null, new Dictionary<string, InputReading>());
        return run.IsOk ? run.Value : null;
    }

    private static double[] Items(Value? list, RuleType type) =>
        [.. ((list as ListValue)?.Items ?? []).Select(item => BoxedValues.ToDouble(item, type.Innermost))];

    private static void Same(string name, double traced, double compiled) =>
        Assert.True(traced.Equals(compiled) || Numbers.Same(traced, compiled), $"{name} is {compiled}, not {traced}");
}
