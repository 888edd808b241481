using MasonryRules.Files;
using MasonryRules.Operations.Results;
using MasonryRules.Operations.Verifying;

namespace MasonryRules;

/// <summary>Replaying a stored trace.</summary>
public static class VerifyOperations
{
    /// <summary>
    /// Works a stored trace again from its own inputs, and compares every step. It is what <c>masonry verify</c> does.
    /// </summary>
    /// <param name="library">Today's rules.</param>
    /// <param name="path">The trace's file.</param>
    public static Result<ReplayReport> Verify(this RuleLibrary library, string path)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(path);
        return Verify(library, StoredTrace.Read(path), Path.GetFileName(path), path);
    }

    /// <summary>The same, from the file's bytes.</summary>
    /// <param name="library">Today's rules.</param>
    /// <param name="name">What the report and the errors call it.</param>
    /// <param name="content">The bytes.</param>
    public static Result<ReplayReport> Verify(this RuleLibrary library, string name, byte[] content)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        var stored = TextFiles.Decode(name, ReplayMessages.TraceFile, content, Limits.TraceFileBytes).Then(StoredTrace.Parse);
        return Verify(library, stored, name, null);
    }

    private static Result<ReplayReport> Verify(RuleLibrary library, Result<StoredTrace> stored, string name, string? path) =>
        stored
            .Then(trace => Replay.Of(library, trace))
            .Then<ReplayReport>(replay =>
                new(
                    new ReplayReport(replay, name)
                    {
                        Notes = replay.Today is { } today ? RuleNotes.On(library, today.Edition) : [],
                        SourceFiles = [path],
                    }
                )
            );
}
