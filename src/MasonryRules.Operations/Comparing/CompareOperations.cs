using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>Working one wall under two editions.</summary>
public static class CompareOperations
{
    /// <summary>Works a wall under two provisions, and explains the difference. It is what <c>masonry compare</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="before">The old provision.</param>
    /// <param name="after">The new provision.</param>
    /// <param name="wall">The inputs, whatever provision it names. One that only one side takes goes to that side.</param>
    /// <param name="why">The value whose difference is explained, in place of the governing utilisation.</param>
    public static Result<ComparisonReport> Compare(
        this RuleLibrary library,
        RuleReference before,
        RuleReference after,
        WallCase wall,
        string? why = null
    )
    {
        ArgumentNullException.ThrowIfNull(wall);
        return SelectedPair
            .Find(library, before, after, needsProvisions: true)
            .Then(pair =>
                CaseComparison
                    .Of(pair.Old, pair.New, wall, why)
                    .Then<ComparisonReport>(comparison =>
                        new(
                            new ComparisonReport(comparison)
                            {
                                Notes = [.. pair.Notes, .. wall.FileNotes()],
                                SourceFiles = [wall.SourceFile()],
                            }
                        )
                    )
            );
    }
}
