using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>Working a table of walls.</summary>
public static class BatchOperations
{
    /// <summary>Works each row of a table through a provision. It is what <c>masonry batch</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="shared">The provision, and any inputs for all rows. One given by <c>With</c> prevails over a column.</param>
    /// <param name="table">The walls.</param>
    /// <returns>The report, or the errors that concern the whole table. A row with errors does not stop the others.</returns>
    public static Result<BatchReport> Batch(this RuleLibrary library, WallCase shared, WallTable table)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(shared);
        ArgumentNullException.ThrowIfNull(table);
        var found = library.Find(shared);
        if (!found.IsOk)
        {
            return new(found.Errors);
        }

        var rules = new RuleSelection(found.Value.Edition, found.Value.Provision);
        return table
            .Read([rules], shared)
            .AsResult()
            .Then(walls => RowCalculator.Of(walls, rules, shared))
            .Then<BatchReport>(calculator =>
                new(
                    new BatchReport(calculator)
                    {
                        Notes = [.. RuleNotes.On(library, rules.Edition), .. calculator.Table.Notices],
                        SourceFiles = [.. table.Paths, shared.SourceFile()],
                        Cancellation = table.Cancellation,
                    }
                )
            );
    }

    /// <summary>Says how <see cref="Batch"/> would read a table, so that a user can correct that. No wall is worked.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="shared">The provision, and any inputs for all rows.</param>
    /// <param name="table">The walls.</param>
    /// <returns>The layout, with the table's own errors in it; or the errors in finding the provision.</returns>
    public static Result<WallTableLayout> ReadLayout(this RuleLibrary library, WallCase shared, WallTable table)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(shared);
        ArgumentNullException.ThrowIfNull(table);
        return library
            .Find(shared)
            .Then<WallTableLayout>(found => new(table.Read([new(found.Edition, found.Provision)], shared)));
    }
}
