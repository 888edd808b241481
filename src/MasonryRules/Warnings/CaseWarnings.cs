using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Warnings;

/// <summary>
/// All the warnings of one case: doubtful readings, then unusual values, then the defaults that a pass rests on.
/// </summary>
internal static class CaseWarnings
{
    public static List<TraceWarning> Of(Trace trace)
    {
        var provision = trace.Derivation.Provision;
        var given = (RecordValue)WithoutDefaults(trace.Derivation.Inputs);
        var budget = new WorkBudget(Limits.TrialSteps);
        return Of(new(provision), given.Fields, trace.Readings, trace.Verdict, Rerun);

        CaseResult? Rerun(IReadOnlyDictionary<string, Value> inputs)
        {
            var derivation = Frame.Run(provision, inputs, budget);
            if (budget.ExceededLimit is not null)
            {
                return null;
            }

            // Refused inputs give the default result, which has no verdict.
            return derivation.Refusals.Count > 0
                ? default(CaseResult)
                : CaseResult.Of(new(trace.Edition, derivation, null, trace.Readings, Of));
        }
    }

    /// <param name="defaults">The provision's defaults, and what to try in their place.</param>
    /// <param name="given">The inputs that the user gave, with no default filled in.</param>
    /// <param name="readings">How they were typed, by path.</param>
    /// <param name="verdict">The case's verdict.</param>
    /// <param name="rerun">Works the case with other inputs. Null once the work allowed is spent.</param>
    public static List<TraceWarning> Of(
        DefaultTrials defaults,
        IReadOnlyDictionary<string, Value> given,
        IReadOnlyDictionary<string, InputReading> readings,
        Verdict? verdict,
        Func<IReadOnlyDictionary<string, Value>, CaseResult?> rerun
    )
    {
        var inputs = defaults.Provision.Signature;
        var numbers = new List<GivenNumber>();
        GatherNumbers(inputs, given, "", numbers);
        return
        [
            .. DoubtfulReadings.Of(numbers, readings, inputs),
            .. numbers.Where(UnusualValues.IsUnusual).Select(number => UnusualValues.Warning(number, inputs)),
            .. verdict == Verdict.Pass ? defaults.Warnings(given, rerun) : [],
        ];
    }

    private static void GatherNumbers(
        Signature signature,
        IReadOnlyDictionary<string, Value> given,
        string prefix,
        List<GivenNumber> found
    )
    {
        foreach (var input in signature.Inputs)
        {
            if (given.TryGetValue(input.Name, out var value))
            {
                GatherNumbers(input, value, prefix + input.Name, found);
            }
        }
    }

    private static void GatherNumbers(Input input, Value value, string path, List<GivenNumber> found)
    {
        switch (value)
        {
            case NumberValue number:
                found.Add(new(input, path, number));
                break;
            case ListValue list:
                for (var at = 0; at < list.Items.Count; at++)
                {
                    GatherNumbers(input, list.Items[at], Paths.Item(path, at), found);
                }

                break;
            case RecordValue record when input.Type.Innermost is RecordType { Signature: { } fields }:
                GatherNumbers(fields, record.Fields, path + ".", found);
                break;
        }
    }

    private static Value WithoutDefaults(Value value) =>
        value switch
        {
            ListValue list => new ListValue([.. list.Items.Select(WithoutDefaults)]),
            RecordValue record => GivenFields(record),
            _ => value,
        };

    /// <summary>A loop, since LINQ over a dictionary's pairs is not precompiled and every cold run comes here.</summary>
    private static RecordValue GivenFields(RecordValue record)
    {
        var given = new Dictionary<string, Value>();
        foreach (var name in record.Fields.Keys.Where(name => !record.Assumed.Contains(name)))
        {
            given[name] = WithoutDefaults(record.Fields[name]);
        }

        return new(given);
    }
}
