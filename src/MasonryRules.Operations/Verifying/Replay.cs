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
/// <param name="Main">The run that decides the outcome: under the trace's own rules if found, else under today's.</param>
/// <param name="Today">The run under today's rules; null when the edition is not here.</param>
/// <param name="Earlier">The trace's own rules, when they are not today's and were found.</param>
internal sealed record Replay(
    StoredTrace Stored,
    IReadOnlyList<FileChange> Files,
    Rerun Main,
    Rerun? Today,
    EarlierRules? Earlier
)
{
    public ReplayOutcome Outcome
    {
        get
        {
            if (Files.Count > 0 && Earlier is null)
            {
                return ReplayOutcome.RulesChanged;
            }

            var follows = Main.Trace is not null && Main.Comparison.Differences.Count == 0;
            return follows ? ReplayOutcome.Reproduced : ReplayOutcome.DoesNotFollow;
        }
    }

    /// <summary>Whether today's rules refuse its inputs, or give another verdict than the one that it holds.</summary>
    public bool VerdictChanges =>
        Today is not null && (Today.Trace is not { } now || Verdicts.Write(now.Verdict) != Stored.Verdict);

    /// <summary>Whether the trace is reproduced, and its verdict still holds today.</summary>
    public bool Stands => Outcome == ReplayOutcome.Reproduced && !VerdictChanges;

    public static Result<Replay> Of(RuleLibrary library, StoredTrace stored)
    {
        // Without this test, anyone could pass an edited figure off as a change of rules by editing one hash.
        if (Fingerprint.Of(stored.Files) != stored.Fingerprint)
        {
            return new(ReplayMessages.InconsistentFingerprint().At(((RawRecord)stored.Root["rules"]!)["fingerprint"]!.Span));
        }

        stored.ComposeAccents(library.Folders.SelectMany(folder => folder.Sources));
        var name = stored.Provision.Text.Split('/')[0];
        var edition = library.FindEdition(name, stored.Provision.Span, withExamples: false);
        var files = edition.IsOk ? Changes(stored.Files, Fingerprint.Hashes(edition.Value)) : [];
        var earlier = edition.IsOk && files.Count == 0 ? null : EarlierRules.Find(library, stored, name);

        // Earlier rules may stand in for an edition that is gone, but not for one that is here and has errors.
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

        // What the trace says was typed is believed only if it could give the value that was read.
        InputReading Believed(string path, InputReading read) =>
            stored.Readings.GetValueOrDefault(path) is { } claimed && reader.CouldBeTyped(path, claimed.Typed) ? claimed : read;
        var readings = reader.Readings.ToDictionary(each => each.Key, each => Believed(each.Key, each.Value));
        return reader.Errors.Count > 0
            ? new(reader.Errors)
            : CaseRunner.Run(edition, provision, reader.Values, Phrase.Untranslated(stored.Title), readings);
    }

    private static List<FileChange> Changes(IReadOnlyList<HashedFile> stored, IReadOnlyList<HashedFile> current)
    {
        FileChangeKind KindOf(string name)
        {
            if (!stored.Any(file => file.Name == name))
            {
                return FileChangeKind.Added;
            }

            return current.Any(file => file.Name == name) ? FileChangeKind.Changed : FileChangeKind.Removed;
        }

        var inOnlyOne = stored.Select(file => (file.Name, file.Sha256)).ToHashSet();
        inOnlyOne.SymmetricExceptWith(current.Select(file => (file.Name, file.Sha256)));
        var names = inOnlyOne.Select(file => file.Name).Distinct().Order(StringComparer.Ordinal);
        return [.. names.Select(name => new FileChange(name, KindOf(name)))];
    }
}
