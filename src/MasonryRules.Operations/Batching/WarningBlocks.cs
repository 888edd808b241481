using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Batching;

/// <summary>The warnings of many walls, as parts of a report.</summary>
internal static class WarningBlocks
{
    /// <summary>For the banner of a report on many walls.</summary>
    public static List<string> Summary(int turnedByAdditions, WarningCounts warnings, Words words)
    {
        var lines = new List<string>();
        if (turnedByAdditions > 0)
        {
            lines.Add(words.TurnedByAdditions(turnedByAdditions));
        }

        if (warnings.Rows > 0)
        {
            lines.Add(words.WallsWarned(warnings.Rows));
        }

        return lines;
    }

    /// <summary>A line for each kind of warning and input. Generated rows have no numbers that a reader could look up.</summary>
    public static List<Block> Table(WarningCounts warnings, Words words, bool hasRowNumbers)
    {
        RichText[] WithRowNumber(WarningCount count) => [$"{count.Rows}", $"{count.FirstRow}", words.Of(count.First.Text)];
        RichText[] WithoutRowNumber(WarningCount count) => [$"{count.Rows}", words.Of(count.First.Text)];

        var table = hasRowNumbers
            ? Sections.Table([words.Walls, words.FirstRow, words.FirstWarning], [11, 14, 75], warnings.All.Select(WithRowNumber))
            : Sections.Table([words.Cases, words.FirstWarning], [12, 88], warnings.All.Select(WithoutRowNumber));
        return Sections.Titled(words.Warnings, table);
    }
}
