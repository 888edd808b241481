using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Contents;

/// <summary>The section that ends a report: what the engineer must confirm, and how much of the source is not checked.</summary>
internal static class ConfirmBlocks
{
    public static Section Of(Trace trace, Words words) => Of(trace.Confirmations, [trace.Edition], words);

    /// <summary>With no condition and no clause to tell of, it is empty.</summary>
    public static Section Of(IEnumerable<Confirmation> confirmations, IEnumerable<Edition> editions, Words words)
    {
        var items = Items(confirmations, words);
        List<Block> clauses = [.. ClausesLeft(editions, words).Select(line => new Line(line))];
        return items.Count > 0
            ? new(words.ToConfirm, [new Line(words.NotCheckedHere), new Bullets(items), .. clauses])
            : new(words.ToConfirm, clauses.Count == 0 ? [] : [new Line(words.NoneToConfirm), .. clauses]);
    }

    /// <summary>For one page: the first <paramref name="most"/> run on in small type, and the rest are counted.</summary>
    public static Section Brief(IReadOnlyList<RichText> items, int most, Edition edition, Words words)
    {
        List<Block> clauses = [.. ClausesLeft([edition], words).Select(line => new Note(words.Notice, line))];
        if (items.Count == 0)
        {
            return new(words.ToConfirm, clauses.Count == 0 ? [] : [new Note(words.Notice, words.NoneToConfirm), .. clauses]);
        }

        var more = items.Count > most ? words.MoreToConfirm(items.Count - most) : "";
        var listed = RichText.Join(" ", [.. items.Take(most), more]);
        return new(words.ToConfirm, [new Note(words.NotCheckedLead, listed), .. clauses]);
    }

    public static List<RichText> Items(IEnumerable<Confirmation> confirmations, Words words) =>
        Confirmation.Lines(confirmations).ConvertAll(RichText (line) => words.Of(line));

    public static IEnumerable<RichText> ClausesLeft(IEnumerable<Edition> editions, Words words) =>
        editions.Where(edition => edition.Clauses.Count > 0).DistinctBy(edition => edition.Name).Select(words.ClausesLeft);

    /// <summary>The line beside a verdict. There is none when there is nothing to confirm.</summary>
    public static List<RichText> InBanner(IEnumerable<Confirmation> confirmations, Words words) =>
        Confirmation.Lines(confirmations).Count is > 0 and var count
            ? [$"{new Strong(words.ConfirmLead, Tone.Doubt)}: {words.CountToConfirm(count)}"]
            : [];
}
