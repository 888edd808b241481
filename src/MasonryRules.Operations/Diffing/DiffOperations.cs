using MasonryRules.Operations.Diffing;

namespace MasonryRules;

/// <summary>Comparing the text of two editions.</summary>
public static class DiffOperations
{
    /// <summary>
    /// Finds what changed in meaning between two editions, or two provisions. It is what <c>masonry diff</c> does.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="before">The old side.</param>
    /// <param name="after">The new side.</param>
    public static Result<DiffReport> Diff(this RuleLibrary library, RuleReference before, RuleReference after) =>
        SelectedPair
            .Find(library, before, after, needsProvisions: false)
            .Then<DiffReport>(pair => new(new DiffReport(new(pair.Old, pair.New)) { Notes = pair.Notes }));
}
