using MasonryRules.Operations.Columns;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Writing;

namespace MasonryRules.Operations.Batching;

/// <summary>One pass over a table's rows, spread over the cores. Only a few rows are held, or one for each wall.</summary>
/// <param name="Progress">Is told the share of the rows that is done.</param>
/// <param name="Cancellation">Is asked before each row.</param>
internal sealed record RowPass(IProgress<double>? Progress, CancellationToken Cancellation)
{
    /// <summary>Works each row, and gives the results to <paramref name="gather"/> in the rows' order.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="work">Works one, on any thread.</param>
    /// <param name="worse">Makes one result of two, when rows are load cases of one wall.</param>
    /// <param name="gather">Adds a result to the totals.</param>
    /// <param name="writer">Takes a row of cells for each result, if a spreadsheet is wanted.</param>
    /// <param name="cellsOf">Makes those cells, on any thread.</param>
    public void Run<T>(
        InputTable table,
        Func<SheetRow, T> work,
        Func<T, T, T> worse,
        Action<T> gather,
        SheetWriter? writer = null,
        Func<T, Cell[]>? cellsOf = null
    )
    {
        var isGrouped = table.Groups.Count > 0;
        var batches = OrderedParallel.Map(table.Rows, rows =>
        {
            var results = rows.ConvertAll(row =>
            {
                Cancellation.ThrowIfCancellationRequested();
                return work(row);
            });
            return (Rows: rows, Results: results, Write: isGrouped ? null : Prepare(results));
        });

        // A wall's load cases may lie anywhere in the table, so no wall is known before the last row.
        var walls = new OrderedDictionary<string, T>();
        foreach (var (rows, results, write) in batches)
        {
            for (var at = 0; at < results.Count; at++)
            {
                if (isGrouped)
                {
                    var wall = LoadCases.WallOf(rows[at], table.Groups);
                    walls[wall] = walls.TryGetValue(wall, out var earlier) ? worse(earlier, results[at]) : results[at];
                }
                else
                {
                    gather(results[at]);
                }
            }

            write?.Invoke();
            Progress?.Report(rows[^1].Progress);
        }

        foreach (var some in walls.Values.Chunk(OrderedParallel.BatchRows))
        {
            Array.ForEach(some, gather);
            Prepare([.. some])?.Invoke();
        }

        Action? Prepare(List<T> results) => writer?.Prepare(results.ConvertAll(result => cellsOf!(result)));
    }
}
