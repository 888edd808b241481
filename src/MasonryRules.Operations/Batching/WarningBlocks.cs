using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Batching;

/// <summary>The warnings of many walls, as parts of a report.</summary>
internal static class WarningBlocks
{
    /// <summary>For the banner of a report on many walls.</summary>
    public static List<string> Summary(int turnedByAdditions, WarningCounts warnings, Words words) =>
        [
            .. turnedByAdditions == 0 ? [] : (string[])[words.TurnedByAdditions(turnedByAdditions)],
            .. warnings.Rows == 0 ? [] : (string[])[words.WallsWarned(warnings.Rows)],
        ];

    /// <summary>A line for each kind of warning and input. Generated rows have no numbers that a reader could look up.</summary>
    public static List<Block> Table(WarningCounts warnings, Words words, bool hasRowNumbers) =>
        Sections.Titled(
            words.Warnings,
            hasRowNumbers
                ? Sections.Table(
                    [words.Walls, words.FirstRow, words.FirstWarning],
                    [11, 14, 75],
                    warnings.All.Select(each => (RichText[])[$"{each.Rows}", $"{each.FirstRow}", words.Of(each.First.Text)])
                )
                : Sections.Table(
                    [words.Cases, words.FirstWarning],
                    [12, 88],
                    warnings.All.Select(each => (RichText[])[$"{each.Rows}", words.Of(each.First.Text)])
                )
        );
}
