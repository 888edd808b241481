using MasonryRules.Operations.Results;
using MasonryRules.Operations.Solving;

namespace MasonryRules;

/// <summary>Finding the value of an input at which a wall passes.</summary>
public static class SolveOperations
{
    /// <summary>
    /// Searches a range of one input for where the verdict turns to pass. It is what <c>masonry solve</c> does.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="wall">The provision and its other inputs.</param>
    /// <param name="input">The input to find: a number, or one inside a list, as in <c>storeys[2].f_Mk</c>.</param>
    /// <param name="low">One end of the range, with its unit. Null takes it from the input's usual range.</param>
    /// <param name="high">The other end.</param>
    /// <param name="step">The answer is rounded to a multiple of this, on the safe side, and checked again.</param>
    public static Result<SolveReport> Solve(
        this RuleLibrary library,
        WallCase wall,
        string input,
        string? low = null,
        string? high = null,
        string? step = null
    )
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(wall);
        ArgumentNullException.ThrowIfNull(input);
        return SolveProblem
            .Read(library, wall, input, low, high, step)
            .Then(SolutionSearch.Solve)
            .Then<SolveReport>(solution =>
                new(
                    new SolveReport(solution)
                    {
                        Notes = [.. RuleNotes.On(library, solution.Problem.Edition), .. wall.FileNotes()],
                        SourceFiles = [wall.SourceFile()],
                    }
                )
            );
    }
}
