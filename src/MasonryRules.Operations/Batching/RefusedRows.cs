using MasonryRules.Operations.Columns;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Batching;

/// <summary>The rows that were refused: how many, and the errors of the first of them.</summary>
internal sealed class RefusedRows(InputTable table)
{
    public const int MostListed = 20;

    public int Count { get; private set; }

    public List<Diagnostic> First { get; } = [];

    public void Add(SheetRow row, IEnumerable<RowError> errors)
    {
        Count++;
        if (Count <= MostListed)
        {
            First.AddRange(errors.Select(error => table.At(row, error)));
        }
    }
}
