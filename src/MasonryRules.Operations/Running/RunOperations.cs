using MasonryRules.Analysis;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>Working one wall.</summary>
public static class RunOperations
{
    /// <summary>Works a wall through a provision, for a report of its derivation. It is what <c>masonry run</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="wall">The provision and its inputs.</param>
    /// <param name="why">A value or a check. The documents then keep only the steps that lead to it.</param>
    public static Result<CalculationReport> Calculate(this RuleLibrary library, WallCase wall, string? why = null)
    {
        ArgumentNullException.ThrowIfNull(library);
        var run = library.Run(wall);
        if (!run.IsOk)
        {
            return new(run.Errors);
        }

        var slice = why is null ? null : DerivationSlice.Of(run.Value, why);
        if (slice is { IsOk: false })
        {
            return new(slice.Errors);
        }

        return new(
            new CalculationReport(run.Value, slice?.Value)
            {
                Notes = [.. RuleNotes.On(library, run.Value.Edition), .. wall.FileNotes()],
                SourceFiles = [wall.SourceFile()],
            }
        );
    }
}
