using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Writing;

/// <summary>Writes a table as its rows come, without holding them.</summary>
internal abstract class SheetWriter
{
    /// <summary>
    /// Formats some rows, on any thread, and gives the action that writes them. The actions must be run in order.
    /// </summary>
    public abstract Action Prepare(List<Cell[]> rows);

    /// <param name="notes">What a reader should know about the table, for a format that has a place for it.</param>
    public virtual void Finish(IEnumerable<string> notes) { }
}
