using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Writing;

/// <summary>Writes a table as its rows come, without holding them.</summary>
internal abstract class SheetWriter
{
    /// <summary>Does on any thread what it can for some rows. The actions that it gives write them, and must be run in order.</summary>
    public abstract Action Prepare(List<Cell[]> rows);

    /// <param name="notes">What a reader should know about the table, for a format that has a place for it.</param>
    public virtual void Finish(IEnumerable<string> notes) { }
}
