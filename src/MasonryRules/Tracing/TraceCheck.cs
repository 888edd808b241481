using MasonryRules.Evaluation;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules;

/// <summary>The outcome of one check, of the provision that was run or of one that it called. Immutable.</summary>
public sealed class TraceCheck
{
    /// <param name="name">Its path.</param>
    /// <param name="step">The check or requirement.</param>
    /// <param name="inScope">If not, nothing is shown as passed and no utilisation is given.</param>
    /// <param name="added">Why the rules add it to their source; null when the source states it.</param>
    internal TraceCheck(string name, EvaluatedStep step, bool inScope, Phrase? added)
    {
        Name = name;
        Step = step;
        Added = added;
        var isMeasured = step is { Step: { Kind: StepKind.Check, Syntax.WithoutUtilisation: false }, Value: TruthValue };
        var links = isMeasured ? ComparisonLinks.Of(step.Body!.Term).ToList() : [];
        HasNoCapacity = links.Exists(link => link.Capacity <= 0);
        Holds = HasNoCapacity ? false : (step.Value as TruthValue)?.Holds;
        Passed = Holds == true && !inScope && step.Step.Kind == StepKind.Check ? null : Holds;

        // A chain can fail on a link that has no ratio, and a utilisation below 1 would then mislead.
        var ratio = links.Count == 0 || HasNoCapacity ? double.NaN : links.Max(link => link.Demand / link.Capacity);
        Utilisation =
            inScope && Numbers.Fits(ratio) && (Holds == true || Numbers.Compare(ratio, 1) >= 0) ? Numbers.Tidy(ratio) : null;
    }

    /// <summary>Its name, under the path of the call that holds it: <c>strength</c>, <c>storeys[2].strength</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// Null when it does not apply or could not be worked out, and never true in a result that is out of scope.
    /// </summary>
    public bool? Passed { get; }

    /// <summary>
    /// Demand over capacity. Null unless it compares the two, the capacity is above zero and the result is in scope. A
    /// yes/no limit has none.
    /// </summary>
    public double? Utilisation { get; }

    /// <summary>Whether the rules add it to their source, which does not state it.</summary>
    public bool IsAdded => Added is not null;

    internal Phrase? Added { get; }

    /// <summary>As <see cref="Passed"/>, but whether or not the result is in scope.</summary>
    internal bool? Holds { get; }

    internal EvaluatedStep Step { get; }

    /// <summary>Whether a capacity is zero or negative, which fails the check whatever the demand.</summary>
    internal bool HasNoCapacity { get; }

    internal bool Applies => Step.Value is not NoValue { Kind: Absence.NotApplicable };

    /// <summary>The utilisation with enough digits that a failure never reads as 1.</summary>
    internal string? UtilisationText(int digits) =>
        Utilisation is { } ratio ? Numbers.Write(ratio, Numbers.DigitsApart(digits, ratio, [1])) : null;
}
