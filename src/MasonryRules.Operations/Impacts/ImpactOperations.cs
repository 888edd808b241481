using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Impacts;
using MasonryRules.Operations.Results;
using MasonryRules.Operations.Sweeping;

namespace MasonryRules;

/// <summary>Finding what a new edition does to many walls.</summary>
public static class ImpactOperations
{
    /// <summary>Works each row of a table under two provisions. It is what <c>masonry compare --cases</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="before">The old provision.</param>
    /// <param name="after">The new provision.</param>
    /// <param name="shared">Any inputs for all rows, whatever provision it names.</param>
    /// <param name="table">The walls.</param>
    public static Result<ImpactReport> Impact(
        this RuleLibrary library,
        RuleReference before,
        RuleReference after,
        WallCase shared,
        WallTable table
    )
    {
        ArgumentNullException.ThrowIfNull(shared);
        ArgumentNullException.ThrowIfNull(table);
        return SelectedPair
            .Find(library, before, after, needsProvisions: true)
            .Then(pair => table.Read(pair.Both, shared).AsResult().Then(walls => Report(pair, walls, table)));
    }

    /// <summary>The same, on every combination of some inputs' values. It is what <c>masonry compare --vary</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="before">The old provision.</param>
    /// <param name="after">The new provision.</param>
    /// <param name="shared">The other inputs, whatever provision it names.</param>
    /// <param name="vary">Inputs with their values, as <c>--vary</c> takes them: <c>L=1m..8m:0.5m</c>.</param>
    /// <exception cref="ArgumentException"><paramref name="vary"/> is empty.</exception>
    public static Result<ImpactReport> Impact(
        this RuleLibrary library,
        RuleReference before,
        RuleReference after,
        WallCase shared,
        IReadOnlyList<string> vary
    )
    {
        ArgumentNullException.ThrowIfNull(shared);
        SweepOperations.RequireSome(vary);
        return SelectedPair
            .Find(library, before, after, needsProvisions: true)
            .Then(pair =>
                Variation
                    .Read(vary, pair.Both, shared)
                    .Then(varied => TableReader.Generated(Variation.Combine(varied), pair.Both, shared))
                    .Then(walls => Report(pair, walls, null))
            );
    }

    private static Result<ImpactReport> Report(SelectedPair pair, InputTable walls, WallTable? table) =>
        TableComparer
            .Of(walls, pair.Old, pair.New)
            .Then<ImpactReport>(comparer =>
                new(
                    new ImpactReport(comparer)
                    {
                        Notes = [.. pair.Notes, .. walls.Notices],
                        SourceFiles = [.. table?.Paths ?? [], walls.Shared.SourceFile()],
                        Cancellation = table?.Cancellation ?? default,
                    }
                )
            );
}
