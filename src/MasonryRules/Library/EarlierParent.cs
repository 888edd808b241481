using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Library;

/// <summary>
/// Keeps a stored amendment working when a later release adds to the shipped edition that it amends. The amendment may
/// repeal what a new rule needs, or use a name that a new rule takes. It is then applied to the edition as an earlier
/// release shipped it, and a caveat says so.
/// </summary>
internal static class EarlierParent
{
    /// <summary>
    /// The amendment over the latest release of its parent that it fits; failing that, <paramref name="overCurrent"/>.
    /// </summary>
    public static Result<Edition> FallBack(
        Result<Edition> overCurrent,
        IReadOnlyList<SourceText> sources,
        string parent,
        bool withExamples,
        EditionFinder find
    )
    {
        if (overCurrent.IsOk || find(parent, Span.None) is not { IsOk: true, Value: var current })
        {
            return overCurrent;
        }

        // A parent that the user has edited has no earlier release.
        var holders = current.WithOthers.Select(each => Releases.AllHolding(each.Files.Select(HashedFile.Of))).ToList();
        if (holders.Exists(releases => releases.Count == 0))
        {
            return overCurrent;
        }

        // A release that shipped the current parent would only give the same errors again.
        foreach (var release in Releases.Numbers.Reverse().Where(each => !holders.TrueForAll(same => same.Contains(each))))
        {
            Result<Edition> Find(string name, Span at) => name == parent ? AsOf(release, name, at) : find(name, at);
            if (Checker.Check(sources, withExamples, Find) is { IsOk: true, Value: var edition })
            {
                return new(
                    edition with
                    {
                        Caveats = [LibraryMessages.OverEarlierParent(parent), .. edition.Caveats],
                        ParentConflicts = overCurrent.Errors,
                    }
                );
            }
        }

        return overCurrent;
    }

    private static Result<Edition> AsOf(int release, string name, Span at) =>
        Releases.Sources(release, name) is [_, ..] sources
            ? Checker.Check(sources, withExamples: false, (other, place) => AsOf(release, other, place))
            : new(EditionMessages.UnknownEdition(name, []).At(at));
}
