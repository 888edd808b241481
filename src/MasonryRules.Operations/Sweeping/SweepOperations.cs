using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Results;
using MasonryRules.Operations.Sweeping;

namespace MasonryRules;

/// <summary>Making a design table.</summary>
public static class SweepOperations
{
    /// <summary>Varies up to three inputs of a wall. It is what <c>masonry sweep</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="wall">The provision, and its other inputs.</param>
    /// <param name="vary">One to three inputs with their values, as <c>--vary</c> takes them: <c>t=10cm..30cm:5cm</c>.</param>
    /// <param name="show">The values to tabulate, in place of the utilisation.</param>
    /// <exception cref="ArgumentException"><paramref name="vary"/> is empty.</exception>
    public static Result<SweepReport> Sweep(
        this RuleLibrary library,
        WallCase wall,
        IReadOnlyList<string> vary,
        IReadOnlyList<string>? show = null
    )
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(wall);
        RequireSome(vary);
        if (vary.Count > DesignTable.MostVaried)
        {
            return new(SweepMessages.TooManyVaried(DesignTable.MostVaried).Anywhere());
        }

        return library
            .Find(wall)
            .Then(found => SweepPlan.Of(new RuleSelection(found.Edition, found.Provision), wall, vary, show ?? []))
            .Then<SweepReport>(plan =>
                new(
                    new SweepReport(plan)
                    {
                        Notes = [.. RuleNotes.On(library, plan.Calculator.Selection.Edition), .. plan.Calculator.Table.Notices],
                        SourceFiles = [wall.SourceFile()],
                    }
                )
            );
    }

    internal static void RequireSome(IReadOnlyList<string> vary)
    {
        ArgumentNullException.ThrowIfNull(vary);
        if (vary.Count == 0)
        {
            throw new ArgumentException("At least one input must be varied.", nameof(vary));
        }
    }
}
