using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Tracing;

/// <summary>
/// Separates the verdict of a source's own text from that of the checks and requirements that the rules add to it.
/// </summary>
internal static class AddedRules
{
    public static Verdict VerdictWithout(Trace trace)
    {
        var checks = trace.Checks.Where(check => !check.IsAdded).ToList();
        if (trace.Verdict == Verdict.OutOfScope && SourceCannotJudge(trace, trace.Derivation))
        {
            return Verdict.OutOfScope;
        }

        return checks.Exists(check => check.Holds == false) ? Verdict.Fail
            : checks.Exists(check => check.Holds == true) ? Verdict.Pass
            : Verdict.Computed;
    }

    /// <summary>
    /// For a case that only added rules keep from its source's verdict: a sentence that says so, then each of those rules
    /// with its reason. Empty for any other case.
    /// </summary>
    public static List<Phrase> Explain(Trace trace)
    {
        if (trace.Verdict is Verdict.Pass or Verdict.Computed || trace.SourceVerdict == trace.Verdict)
        {
            return [];
        }

        // One rule can fail in every call of its provision, and its reason is given once.
        var unmet = trace.Requirements.Concat(trace.Checks).Where(each => each is { IsAdded: true, Holds: false });
        return
        [
            Opening(trace.SourceVerdict),
            .. unmet
                .GroupBy(each => each.Added!, each => trace.Derivation.LabelOfCheck(each.Name))
                .Select(same => Because(Phrase.Join("; ", same), same.Key)),
        ];
    }

    private static Phrase Because(Phrase names, Phrase reason) => reason.IsEmpty ? names : Phrase.Compose($"{names}: {reason}");

    private static Phrase Opening(Verdict source) =>
        source switch
        {
            Verdict.Pass => Phrase.Say("added-rules.opening.passes-by-source"),
            Verdict.Fail => Phrase.Say("added-rules.opening.fails-by-source"),
            _ => Phrase.Say("added-rules.opening.no-check-in-source"),
        };

    private static bool SourceCannotJudge(Trace trace, Derivation derivation) =>
        derivation.Defaults.Values.Any(taken => IsMissing(taken.Value))
        || derivation
            .Steps.Where(step => trace.AddedFor(step) is null)
            .Any(step =>
                IsMissing(step.Value)
                || step is { Step.Kind: StepKind.Require, Value: TruthValue { Holds: false } }
                || step.Calls.Any(call => SourceCannotJudge(trace, call))
            );

    private static bool IsMissing(Value value) => value is NoValue { Kind: not Absence.NotApplicable };
}
