using MasonryRules.Operations.Diffing;

namespace MasonryRules.Operations.Comparing;

/// <summary>What one change does to a case when it is made alone.</summary>
/// <param name="Changes">The change, and then those that it cannot stand without.</param>
/// <param name="Trace">The case with only these made; null when that cannot be run.</param>
/// <param name="Effect">How far it moves the compared quantity, when both ends can be read.</param>
/// <param name="Turned">The checks and requirements that hold with it and not without, or the reverse.</param>
/// <param name="Matters">Whether it moves the compared quantity, the verdict or a check.</param>
internal sealed record ChangeEffect(
    IReadOnlyList<RuleChange> Changes,
    Trace? Trace,
    double? Effect,
    IReadOnlyList<string> Turned,
    bool Matters
)
{
    public static ChangeEffect Of(IsolatedChange change, SharedCase wall, Trace old, ComparedQuantity? quantity)
    {
        var alone = change.Rules is not null && wall.Run(change.Rules) is { IsOk: true } run ? run.Value : null;
        var effect = quantity?.Between(old, alone);
        List<string> turned = alone is null ? [] : [.. Unmet(alone).Except(Unmet(old)), .. Unmet(old).Except(Unmet(alone))];
        var matters = alone?.Verdict != old.Verdict || effect is not (null or 0) || turned.Count > 0;
        return new(change.Changes, alone, effect, turned, matters);
    }

    private static IEnumerable<string> Unmet(Trace trace) =>
        trace.Checks.Concat(trace.Requirements).Where(check => check.Passed == false).Select(check => check.Name);
}
