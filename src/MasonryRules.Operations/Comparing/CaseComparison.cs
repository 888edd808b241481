using MasonryRules.Analysis;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>A step under two editions. A side that does not have it is null.</summary>
internal sealed record StepPair(StepLocation? Old, StepLocation? New, RuleChange? Change)
{
    public StepLocation Either => New ?? Old!;
}

/// <summary>What a difference is measured in: a step's value, or with no <paramref name="Step"/> the governing utilisation.</summary>
internal sealed record ComparedQuantity(string? Step, RuleType Type)
{
    public double? Of(Trace? trace) =>
        Step is null ? trace?.Governing?.Utilisation
        : trace is null || new StepIndex(trace.Derivation).Find(Step) is not { IsOk: true, Value: var part } ? null
        : part.Site.Kind != StepKind.Let ? trace.OutcomeOf(part.Site.Worked).Utilisation
        : CanonicalForm.Of(part.Type) == CanonicalForm.Of(Type) ? (Paths.Follow(part.Site.Worked.Value, part.Inner) as NumberValue)?.Si
        : null;
}

/// <summary>A change made alone.</summary>
/// <param name="Changes">The change, and then those that it cannot stand without.</param>
/// <param name="Trace">The case with only these made; null when that cannot be run.</param>
/// <param name="Effect">How far it moves the gauge, when both ends can be read.</param>
/// <param name="Turned">The checks and requirements that hold now and did not, or the reverse.</param>
/// <param name="Matters">Whether it moves the gauge, the verdict or a check.</param>
internal sealed record ChangeEffect(
    IReadOnlyList<RuleChange> Changes,
    Trace? Trace,
    double? Effect,
    IReadOnlyList<string> Turned,
    bool Matters
);

/// <summary>One case under two provisions, and why the results differ.</summary>
internal sealed record CaseComparison(
    EditionDiff Diff,
    Trace Old,
    Trace New,
    IReadOnlySet<string> OnlyOld,
    IReadOnlySet<string> OnlyNew,
    ComparedQuantity? Gauge,
    IReadOnlyList<ChangeEffect> Causes
)
{
    public double? Total => Gauge?.Of(New) is { } after && Gauge.Of(Old) is { } before ? Between(before, after) : null;

    /// <summary>What the changes do together beyond the sum of what each does alone.</summary>
    public double? Interaction => Total is { } total ? Between(Causes.Sum(cause => cause.Effect ?? 0), total) : null;

    /// <summary>Every step of either derivation, in the order of the work.</summary>
    public List<StepPair> Steps()
    {
        static Dictionary<string, StepLocation> Keyed(Trace trace) =>
            new StepIndex(trace.Derivation).Sites.ToDictionary(site => $"{site.Kind == StepKind.Let} {site.Path}");
        var (before, after, changes) = (
            Keyed(Old),
            Keyed(New),
            Diff.Changes.Where(change => change.Kind != ChangeKind.Reworded).ToDictionary(change => change.Id)
        );
        return
        [
            .. SequenceAlignment
                .Keys(before.Keys, after.Keys)
                .Select(key => new StepPair(before.GetValueOrDefault(key), after.GetValueOrDefault(key), null))
                .Select(pair =>
                    pair with
                    {
                        Change = changes.GetValueOrDefault(
                            RuleId.Of(
                                pair.Either.IsConstant ? null
                                    : pair.Either.Owner.Path == "" ? Diff.New.Provision!.Name
                                    : pair.Either.Owner.Provision.Name,
                                pair.Either.Worked.Step.Syntax
                            )
                        ),
                    }
                ),
        ];
    }

    public static Result<CaseComparison> Of(RuleSelection old, RuleSelection @new, WallCase wall, string? why)
    {
        var (shared, onlyOld, onlyNew) = (
            new SharedCase(wall, old, @new),
            new SortedSet<string>(StringComparer.Ordinal),
            new SortedSet<string>(StringComparer.Ordinal)
        );
        var (before, after) = (shared.Run(old, onlyNew), shared.Run(@new, onlyOld));
        if (!before.IsOk || !after.IsOk)
        {
            // An error that both sides find is said once. One side's own says which side.
            bool Both(Diagnostic error) =>
                before.Errors.Any(each => each.Message == error.Message)
                && after.Errors.Any(each => each.Message == error.Message);
            IEnumerable<Diagnostic> Own(Result<Trace> run, RuleSelection side) =>
                run.Errors.Where(error => !Both(error)).Select(error => SelectionMessages.Under(side.Name, error.Problem).At(error.Span));
            return new([.. before.Errors.Where(Both), .. Own(before, old), .. Own(after, @new)]);
        }

        var named = why is null ? null : new StepIndex(after.Value.Derivation).Find(why);
        if (named is { IsOk: false })
        {
            return new(named.Errors);
        }

        var gauge = named is null
            ? Usual(before.Value, after.Value)
            : new(why, named.Value.Site.Kind == StepKind.Let ? named.Value.Type : RuleType.Number);
        var diff = new EditionDiff(old, @new);
        return new(
            new CaseComparison(
                diff,
                before.Value,
                after.Value,
                onlyOld,
                onlyNew,
                gauge,
                [
                    .. ChangeIsolator
                        .Of(diff)
                        .Select(each =>
                            CauseOf(
                                each,
                                each.Rules is not null && shared.Run(each.Rules) is { IsOk: true } run ? run.Value : null,
                                before.Value,
                                gauge
                            )
                        ),
                ]
            )
        );
    }

    private static double Between(double before, double after) => Numbers.Same(before, after) ? 0 : after - before;

    /// <summary>The utilisation if both sides have one, and else the last value that differs.</summary>
    private static ComparedQuantity? Usual(Trace old, Trace @new) =>
        @new
            .Steps.Where(step => step.Kind == StepKind.Let && step.Worked.Step.Type is NumberType)
            .Reverse()
            .Select(step => new ComparedQuantity(step.Name, step.Worked.Step.Type))
            .Prepend(new(null, RuleType.Number))
            .FirstOrDefault(gauge =>
                gauge.Of(old) is { } before && gauge.Of(@new) is { } after && (gauge.Step is null || !Numbers.Same(before, after))
            );

    private static ChangeEffect CauseOf(IsolatedChange isolated, Trace? alone, Trace old, ComparedQuantity? gauge)
    {
        static IEnumerable<string> Unmet(Trace trace) =>
            trace.Checks.Concat(trace.Requirements).Where(check => check.Passed == false).Select(check => check.Name);
        double? effect = gauge?.Of(alone) is { } after && gauge.Of(old) is { } before ? Between(before, after) : null;
        List<string> turned = alone is null ? [] : [.. Unmet(alone).Except(Unmet(old)), .. Unmet(old).Except(Unmet(alone))];
        return new(
            isolated.Changes,
            alone,
            effect,
            turned,
            alone?.Verdict != old.Verdict || effect is not (null or 0) || turned.Count > 0
        );
    }
}
