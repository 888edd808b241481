using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 400: tables.
internal static partial class Messages
{
    public static Problem NoRows() =>
        new(
            401,
            "This table needs a heading and at least one row.",
            "Write each on a line of its own, with '|' around the cells."
        );

    public static Problem BadHeading(IReadOnlyList<string> keys, IEnumerable<string>? results) =>
        new(
            402,
            "This heading does not fit the table's keys and results.",
            results is not null ? $"Name the keys and then the results: | {string.Join(" | ", keys.Concat(results))} |."
                : keys.Count == 1 ? $"Name the key and then the result: | {keys[0]} | value |."
                : $"Name the keys that run down the rows, then list the values of {keys[^1]}: | {string.Join(" | ", keys.SkipLast(1))} | ... |."
        );

    public static Problem RowLength(int cells, int heading) =>
        new(
            403,
            $"This row has {Count(cells, "cell")}, but the heading has {heading}.",
            "Check its '|' signs. Write '-' for an empty cell."
        );

    public static Problem BadCell(RuleType type, bool isBand) =>
        new(
            404,
            $"This cell should hold {WithUnit(type)}.",
            isBand
                ? "For ranges, write 'band' after the key's unit."
                : "Check it against the table's first line. A result may be '-' when it is unknown."
        );

    public static Problem Overlap(int line) =>
        new(
            405,
            $"These keys repeat or overlap those on line {line}, so one lookup could give two results.",
            "Remove one. Where two bands meet, leave one end open: [110, 180) and then [180, 250]."
        );

    public static Problem OutOfOrder(string key) =>
        new(
            406,
            $"The values of '{key}' are out of order here.",
            "List them rising or falling, and check for a mistyped figure."
        );

    public static Problem EmptyBand() => new(407, "This band holds no value.", "Write the lower end first.");

    public static Problem BadKeyType() =>
        new(408, "A key is a choice, a bool or a number, and only a number can be 'linear' or 'band'.", "Change the key's type.");

    public static Problem BadResultType() =>
        new(
            409,
            "A table's results are numbers, choices or bools, and only numbers can be interpolated.",
            "Change the result's type, or use a 'band' key."
        );

    public static Problem NotATable() =>
        new(
            410,
            $"rows takes the name of a table with no band key and at most {Thousands(Limits.ListItems)} cells.",
            "Give such a table, with no key named 'value' or named as one of its results."
        );
}
