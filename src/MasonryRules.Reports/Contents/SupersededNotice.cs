using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Reports.Contents;

/// <summary>Says that an edition is no longer law, where a reader sees it before any result.</summary>
internal static class SupersededNotice
{
    public static List<RichText> Lines(IEnumerable<Edition> editions, Words words) =>
        [
            .. editions
                .Where(edition => edition.Country is { IsInForce: false })
                .DistinctBy(edition => edition.Name)
                .Select(RichText (edition) => $"{new Strong(words.Superseded, Tone.Doubt)}: {words.NoLongerInForce(edition)}"),
        ];

    /// <summary>It goes under the title and the lines that name the subject, or first when there is no title.</summary>
    public static Document AtHeadOf(Document document, IEnumerable<Edition> editions)
    {
        var notices = Lines(editions, document.Words).ConvertAll(line => new Line(line));
        var at = document.Blocks switch
        {
            [Heading, Line, Line, Banner, ..] => 3,
            [Heading, Line, ..] => 2,
            [Heading, ..] => 1,
            _ => 0,
        };
        return document with { Blocks = [.. document.Blocks.Take(at), .. notices, .. document.Blocks.Skip(at)] };
    }
}
