using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Verifying;

/// <summary>The rules that a stored trace names, put together again after they have changed.</summary>
/// <param name="Edition">Its edition as it was.</param>
/// <param name="Release">The release whose shipped rules were needed, if any were.</param>
/// <param name="Carried">The editions whose text was taken from the trace itself.</param>
internal sealed record EarlierRules(Edition Edition, int? Release, IReadOnlyList<string> Carried)
{
    /// <summary>Null unless every file is found: unchanged in the library, among the releases, or in the trace.</summary>
    public static EarlierRules? Find(RuleLibrary library, StoredTrace stored, string name)
    {
        var builder = new Builder(library, stored, name);
        var edition = builder.Check(name, Span.None);
        return edition.IsOk && Fingerprint.Of(edition.Value) == stored.Fingerprint
            ? new(edition.Value, builder.Release, builder.Carried)
            : null;
    }

    /// <summary>Checks an edition and those that it uses, noting where the text of each was found.</summary>
    private sealed class Builder(RuleLibrary library, StoredTrace stored, string ownEdition)
    {
        /// <summary>A trace writes another edition's file as <c>code@edition/file</c>.</summary>
        private readonly ILookup<string, HashedFile> files = stored.Files.ToLookup(
            file => file.Name.Split('/', 2) is [var edition, _] ? edition : ownEdition,
            file => file with { Name = file.Name.Split('/', 2)[^1] }
        );

        private readonly Dictionary<string, Result<Edition>> editions = [];

        public int? Release { get; private set; }

        public List<string> Carried { get; } = [];

        public Result<Edition> Check(string name, Span at)
        {
            // Entered as missing first, so that editions that wait for each other end in an error.
            var isFirstTime = editions.TryAdd(name, new(EditionMessages.UnknownEdition(name, []).At(at)));
            if (isFirstTime && Sources(name) is { } sources)
            {
                editions[name] = Recursion.Guard(() => Checker.Check(sources, withExamples: false, Check));
            }

            return editions[name];
        }

        private IReadOnlyList<SourceText>? Sources(string name)
        {
            var storedFiles = files[name].ToList();
            var sources = library.Copies(name) is [var folder, ..] ? folder.Sources : null;
            var currentFiles = sources?.Select(HashedFile.Of).ToList();

            // A trace does not list the editions that a used edition uses in turn, so those are taken as they are today.
            if (storedFiles.Count == 0)
            {
                return sources;
            }

            if (currentFiles is not null && Fingerprint.Of(currentFiles) == Fingerprint.Of(storedFiles))
            {
                return sources;
            }

            // Someone who has edited their copy of a shipped edition is asking about that copy, and is told that it differs.
            bool IsEditedCopy() => currentFiles is not null && Releases.FirstHolding(currentFiles) is null;
            if (Releases.FirstHolding(storedFiles) is { } release && !IsEditedCopy())
            {
                Release = Math.Max(release, Release ?? 0);
                return storedFiles.ConvertAll(Releases.Source);
            }

            if (storedFiles.Exists(file => file.Text is null))
            {
                return null;
            }

            Carried.Add(name);
            return storedFiles.ConvertAll(file => new SourceText(file.Name, file.Text!));
        }
    }
}
