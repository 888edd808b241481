using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Writing;

namespace MasonryRules.Operations.Batching;

/// <summary>One pass over a table's rows, spread over the cores. Only a few rows are held at a time.</summary>
/// <param name="Progress">Is told the share of the rows that is done.</param>
/// <param name="Cancellation">Is asked before each row.</param>
internal sealed record RowPass(IProgress<double>? Progress, CancellationToken Cancellation)
{
    /// <summary>Works each row, and gives the results to <paramref name="gather"/> in the rows' order.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="work">Works one, on any thread.</param>
    /// <param name="gather">Adds a result to the totals.</param>
    /// <param name="writer">Takes a row of cells for each result, if a spreadsheet is wanted.</param>
    /// <param name="cellsOf">Makes those cells, on any thread.</param>
    public void Run<T>(
        InputTable table,
        Func<SheetRow, T> work,
        Action<T> gather,
        SheetWriter? writer = null,
        Func<T, Cell[]>? cellsOf = null
    )
    {
        var batches = OrderedParallel.Map(table.Rows, rows =>
        {
            var results = rows.ConvertAll(row =>
            {
                Cancellation.ThrowIfCancellationRequested();
                return work(row);
            });
            var write = writer?.Prepare(results.ConvertAll(result => cellsOf!(result)));
            return (Results: results, Write: write, rows[^1].Progress);
        });
        foreach (var batch in batches)
        {
            batch.Results.ForEach(gather);
            batch.Write?.Invoke();
            Progress?.Report(batch.Progress);
        }
    }
}
