using DiffPlex;
using DiffPlex.Chunkers;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Operations.Diffing;

/// <summary>Two texts with the words that differ marked: struck out of the old, and put into the new.</summary>
internal sealed record WordDiff(RichText Old, RichText New)
{
    public static WordDiff Of(string old, string @new)
    {
        var byWord = new CustomFunctionChunker(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var found = Differ.Instance.CreateDiffs(old, @new, ignoreWhiteSpace: false, ignoreCase: false, byWord);
        var deleted = found.DiffBlocks.Select(block => block.DeleteStartA..(block.DeleteStartA + block.DeleteCountA));
        var inserted = found.DiffBlocks.Select(block => block.InsertStartB..(block.InsertStartB + block.InsertCountB));
        return new(Mark(found.PiecesOld, deleted, Tone.Bad), Mark(found.PiecesNew, inserted, Tone.Good));
    }

    private static RichText Mark(IReadOnlyList<string> words, IEnumerable<Range> edits, Tone tone)
    {
        var parts = new List<RichText>();
        var next = 0;
        foreach (var edit in edits.Where(edit => edit.End.Value > edit.Start.Value))
        {
            parts.Add(string.Join(' ', words.Take(next..edit.Start)));
            parts.Add(new Edited(string.Join(' ', words.Take(edit)), tone));
            next = edit.End.Value;
        }

        parts.Add(string.Join(' ', words.Skip(next)));
        return RichText.Join(" ", parts);
    }
}
