using MasonryRules.Cases;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Verifying;

internal enum ReplayOutcome
{
    Reproduced,
    RulesChanged,

    /// <summary>The rules are those that it names, and they give something else.</summary>
    DoesNotFollow,
}

internal enum FileChangeKind
{
    Changed,
    Added,
    Removed,
}

internal sealed record FileChange(string Name, FileChangeKind Change);

/// <summary>A stored trace's inputs, worked under one copy of its edition.</summary>
/// <param name="Edition">That copy.</param>
/// <param name="Trace">What it gives; null when it does not take the inputs.</param>
/// <param name="Refusals">Why it does not.</param>
/// <param name="Comparison">Where that and the stored trace differ.</param>
internal sealed record Rerun(Edition Edition, Trace? Trace, IReadOnlyList<Diagnostic> Refusals, TraceComparison Comparison);

/// <summary>A stored trace, worked again from its own inputs.</summary>
/// <param name="Stored">The trace that was read.</param>
/// <param name="Files">The rule files that are not today as they were.</param>
/// <param name="Main">The run that decides the outcome: under the trace's own rules if they were found, else under today's.</param>
/// <param name="Today">The run under today's rules; null when the edition is not here.</param>
/// <param name="Earlier">The trace's own rules, when they are not today's and were found.</param>
internal sealed record Replay(StoredTrace Stored, IReadOnlyList<FileChange> Files, Rerun Main, Rerun? Today, EarlierRules? Earlier)
{
    public ReplayOutcome Outcome =>
        Files.Count > 0 && Earlier is null ? ReplayOutcome.RulesChanged
        : Main.Trace is null || Main.Comparison.Differences.Count > 0 ? ReplayOutcome.DoesNotFollow
        : ReplayOutcome.Reproduced;

    /// <summary>Whether today's rules refuse its inputs, or give another verdict than the one that it holds.</summary>
    public bool VerdictChanges =>
        Today is not null && (Today.Trace is not { } now || Verdicts.Write(now.Verdict) != Stored.Verdict);

    public bool Stands => Outcome == ReplayOutcome.Reproduced && !VerdictChanges;

    public static Result<Replay> Of(RuleLibrary library, StoredTrace stored)
    {
        // Else anyone could pass an edited figure off as a change of rules by editing one hash.
        if (Fingerprint.Of(stored.Files) != stored.Fingerprint)
        {
            return new(ReplayMessages.InconsistentFingerprint().At(((RawRecord)stored.Root["rules"]!)["fingerprint"]!.Span));
        }

        var name = stored.Provision.Text.Split('/')[0];
        var edition = library.FindEdition(name, stored.Provision.Span, withExamples: false);
        var files = edition.IsOk ? Changes(stored.Files, Fingerprint.Hashes(edition.Value)) : [];
        var earlier = edition.IsOk && files.Count == 0 ? null : EarlierRules.Find(library, stored, name);
        if (!edition.IsOk && (earlier is null || library.Editions.Contains(name) || library.SearchErrors.Count > 0))
        {
            return new(edition.Errors);
        }

        var today = edition.IsOk ? Under(edition.Value, stored, sameRules: files.Count == 0) : null;
        var main = earlier is null ? today! : Under(earlier.Edition, stored, sameRules: true);
        return new(new Replay(stored, files, main, today, earlier));
    }

    private static Rerun Under(Edition edition, StoredTrace stored, bool sameRules)
    {
        var run = RuleLibrary
            .FindIn(edition, stored.Provision.Text, stored.Provision.Span)
            .Then(found => Run(edition, found.Provision, stored));
        return run.IsOk
            ? new(edition, run.Value, [], new(stored, run.Value, sameRules))
            : new(edition, null, run.Errors, TraceComparison.None);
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
            .. then.ExceptBy(now.Select(file => (file.Name, file.Sha256)), file => (file.Name, file.Sha256))
                .Concat(now.ExceptBy(then.Select(file => (file.Name, file.Sha256)), file => (file.Name, file.Sha256)))
                .Select(file => file.Name)
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(name => new FileChange(
                    name,
                    !then.Any(file => file.Name == name) ? FileChangeKind.Added
                        : now.Any(file => file.Name == name) ? FileChangeKind.Changed
                        : FileChangeKind.Removed
                )),
        ];
}
