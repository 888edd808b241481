using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Tracing;

namespace MasonryRules.Replaying;

internal enum Outcome
{
    Reproduced,
    RulesChanged,

    /// <summary>The rules are those that it names, and they give something else.</summary>
    DoesNotFollow,
}

internal enum Change
{
    Changed,
    Added,
    Removed,
}

internal sealed record FileChange(string Name, Change Change);

/// <summary>A stored trace, worked again from its own inputs.</summary>
/// <param name="Stored">The trace that was read.</param>
/// <param name="Edition">Its edition as it is now.</param>
/// <param name="Files">The rule files that are not as they were.</param>
/// <param name="Now">What the rules give now; null when they no longer take the inputs.</param>
/// <param name="Refusals">Why they do not.</param>
/// <param name="Comparison">Where the two differ.</param>
internal sealed record Replay(
    StoredTrace Stored,
    Edition Edition,
    IReadOnlyList<FileChange> Files,
    Trace? Now,
    IReadOnlyList<Diagnostic> Refusals,
    Comparison Comparison
)
{
    public Outcome Outcome =>
        Files.Count > 0 ? Outcome.RulesChanged
        : Now is null || Comparison.Differences.Count > 0 ? Outcome.DoesNotFollow
        : Outcome.Reproduced;

    public static Result<Replay> Of(RuleLibrary library, StoredTrace stored)
    {
        // Else anyone could pass an edited figure off as a change of rules by editing one hash.
        if (Fingerprint.Of(stored.Files) != stored.Fingerprint)
        {
            return new(Messages.InconsistentFingerprint().At(((TypedRecord)stored.Root["rules"]!)["fingerprint"]!.Span));
        }

        return library
            .FindEdition(stored.Provision.Text.Split('/')[0], stored.Provision.Span, withExamples: false)
            .Then<Replay>(edition =>
            {
                var run = library
                    .Find(stored.Provision.Text, stored.Provision.Span)
                    .Then(found => Run(found.Edition, found.Provision, stored));
                var files = Changes(stored.Files, Fingerprint.Hashes(edition));
                return run.IsOk
                    ? new(new Replay(stored, edition, files, run.Value, [], new(stored, run.Value, sameRules: files.Count == 0)))
                    : new(new Replay(stored, edition, files, null, run.Errors, Comparison.None));
            });
    }

    private static Result<Trace> Run(Edition edition, Provision provision, StoredTrace stored)
    {
        var reader = new InputReader(WallCase.Stored(stored.Provision, stored.Inputs), provision);
        var readings = reader.Readings.ToDictionary(
            each => each.Key,
            each =>
                stored.Readings.GetValueOrDefault(each.Key) is { } typed && reader.CouldBeTyped(each.Key, typed.Typed)
                    ? typed
                    : each.Value
        );
        return reader.Errors.Count > 0
            ? new(reader.Errors)
            : CaseRunner.Run(edition, provision, reader.Values, stored.Title, readings);
    }

    private static List<FileChange> Changes(IReadOnlyList<HashedFile> then, IReadOnlyList<HashedFile> now) =>
        [
            .. then.Except(now)
                .Concat(now.Except(then))
                .Select(file => file.Name)
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(name => new FileChange(
                    name,
                    !then.Any(file => file.Name == name) ? Change.Added
                        : now.Any(file => file.Name == name) ? Change.Changed
                        : Change.Removed
                )),
        ];
}
