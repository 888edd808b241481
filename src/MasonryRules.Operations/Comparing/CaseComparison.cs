using MasonryRules.Analysis;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Comparing;

/// <summary>A step under two editions, and the change to its rule, if any. A side that does not have it is null.</summary>
internal sealed record StepPair(StepLocation? Old, StepLocation? New, RuleChange? Change)
{
    public StepLocation Either => New ?? Old!;
}

/// <summary>One case under two provisions, and why the results differ.</summary>
/// <param name="Diff">How their rules differ.</param>
/// <param name="Old">The case under the old provision.</param>
/// <param name="New">The case under the new provision.</param>
/// <param name="OnlyOld">The case's inputs that only the old provision takes.</param>
/// <param name="OnlyNew">Those that only the new one takes.</param>
/// <param name="Quantity">What the difference is measured in; null when nothing can be.</param>
/// <param name="Causes">What each change does alone.</param>
internal sealed record CaseComparison(
    EditionDiff Diff,
    Trace Old,
    Trace New,
    IReadOnlySet<string> OnlyOld,
    IReadOnlySet<string> OnlyNew,
    ComparedQuantity? Quantity,
    IReadOnlyList<ChangeEffect> Causes
)
{
    /// <summary>How far all the changes together move the compared quantity.</summary>
    public double? Total => Quantity?.Between(Old, New);

    /// <summary>What the changes do together beyond the sum of what each does alone.</summary>
    public double? Interaction => ComparedQuantity.Difference(Causes.Sum(cause => cause.Effect ?? 0), Total);

    /// <param name="old">The old provision.</param>
    /// <param name="new">The new provision.</param>
    /// <param name="wall">The case, which may hold inputs of either.</param>
    /// <param name="why">The step whose difference is to be explained, or null to have one chosen.</param>
    public static Result<CaseComparison> Of(RuleSelection old, RuleSelection @new, WallCase wall, string? why)
    {
        var shared = new SharedCase(wall, old, @new);
        var onlyOld = new SortedSet<string>(StringComparer.Ordinal);
        var onlyNew = new SortedSet<string>(StringComparer.Ordinal);
        var before = shared.Run(old, unused: onlyNew);
        var after = shared.Run(@new, unused: onlyOld);
        if (!before.IsOk || !after.IsOk)
        {
            return new(MergeErrors(old.Name, before.Errors, @new.Name, after.Errors));
        }

        var named = why is null ? null : new StepIndex(after.Value.Derivation).Find(why);
        if (named is { IsOk: false })
        {
            return new(named.Errors);
        }

        var quantity = named is null
            ? ComparedQuantity.Choose(before.Value, after.Value)
            : new(why, named.Value.Location.Kind == StepKind.Let ? named.Value.Type : RuleType.Number);
        var diff = new EditionDiff(old, @new);
        var causes = ChangeIsolator.Of(diff).ConvertAll(change => ChangeEffect.Of(change, shared, before.Value, quantity));
        return new(new CaseComparison(diff, before.Value, after.Value, onlyOld, onlyNew, quantity, causes));
    }

    /// <summary>Every step of either derivation, in the order of the work.</summary>
    public List<StepPair> Steps()
    {
        var oldSteps = StepsByKey(Old);
        var newSteps = StepsByKey(New);
        var changes = Diff.ChangesInMeaning.ToDictionary(change => change.Id);
        StepPair PairOf(string key)
        {
            var old = oldSteps.GetValueOrDefault(key);
            var @new = newSteps.GetValueOrDefault(key);
            return new(old, @new, changes.GetValueOrDefault(RuleOf(@new ?? old!)));
        }

        return SequenceAlignment.Keys(oldSteps.Keys, newSteps.Keys).ConvertAll(PairOf);
    }

    /// <summary>A value and a check may have the same path, so the key says which it is.</summary>
    private static Dictionary<string, StepLocation> StepsByKey(Trace trace) =>
        new StepIndex(trace.Derivation).Locations.ToDictionary(step => $"{step.Kind == StepKind.Let} {step.Path}");

    /// <summary>An error that both provisions find is given once. One that only one finds names that provision.</summary>
    private static List<Diagnostic> MergeErrors(
        string oldName,
        IReadOnlyList<Diagnostic> oldErrors,
        string newName,
        IReadOnlyList<Diagnostic> newErrors
    )
    {
        bool IsInBoth(Diagnostic error) =>
            oldErrors.Any(each => each.Message == error.Message) && newErrors.Any(each => each.Message == error.Message);
        IEnumerable<Diagnostic> OnlyIn(IEnumerable<Diagnostic> errors, string name) =>
            errors.Where(error => !IsInBoth(error)).Select(error => SelectionMessages.Under(name, error.Problem).At(error.Span));
        return [.. oldErrors.Where(IsInBoth), .. OnlyIn(oldErrors, oldName), .. OnlyIn(newErrors, newName)];
    }

    /// <summary>As the diff identifies it: a constant has no provision, and the compared provision has its new name.</summary>
    private RuleId RuleOf(StepLocation step)
    {
        if (step.IsConstant)
        {
            return RuleId.Of(null, step.Evaluated.Step.Syntax);
        }

        var provision = step.Owner.Path == "" ? Diff.New.Provision! : step.Owner.Provision;
        return RuleId.Of(provision.Name, step.Evaluated.Step.Syntax);
    }
}
