using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>Spreads rows over the cores, and gives their results back in order. Only a few batches are held at a time.</summary>
internal static class OrderedParallel
{
    public const int BatchRows = 256;
    private const int BatchCells = 16_384;

    public static IEnumerable<T> Map<T>(IEnumerable<SheetRow> rows, Func<List<SheetRow>, T> work)
    {
        var running = new Queue<Task<T>>();
        foreach (var batch in Batches(rows))
        {
            running.Enqueue(Task.Run(() => work(batch)));
            while (running.Count > 2 * Environment.ProcessorCount || (running.Count > 0 && running.Peek().IsCompleted))
            {
                yield return running.Dequeue().GetAwaiter().GetResult();
            }
        }

        while (running.Count > 0)
        {
            yield return running.Dequeue().GetAwaiter().GetResult();
        }
    }

    private static IEnumerable<List<SheetRow>> Batches(IEnumerable<SheetRow> rows)
    {
        var batch = new List<SheetRow>(BatchRows);
        var cells = 0;
        foreach (var row in rows)
        {
            batch.Add(row);
            cells += row.Cells.Length;
            if (batch.Count == BatchRows || cells >= BatchCells)
            {
                yield return batch;
                batch = new(BatchRows);
                cells = 0;
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }
}
