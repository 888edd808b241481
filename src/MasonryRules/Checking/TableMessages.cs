using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in a rule file's tables.</summary>
internal static class TableMessages
{
    public static Problem NoRows() =>
        new(
            401,
            Say("error.tables.no-rows"),
            Say("error.tables.no-rows.fix")
        );

    public static Problem BadHeading(IReadOnlyList<string> keys, IEnumerable<string>? results)
    {
        var heading = string.Join(" | ", results is null ? keys.SkipLast(1) : keys.Concat(results));
        var fix =
            results is not null ? Say("error.tables.bad-heading.fix.several-results", ("heading", heading))
            : keys.Count == 1 ? Say("error.tables.bad-heading.fix.one-key", ("keys", keys[0]))
            : Say("error.tables.bad-heading.fix.several-keys", ("keys", keys[^1]), ("heading", heading));
        return new(402, Say("error.tables.bad-heading"), fix);
    }

    public static Problem RowLength(int cells, int heading) =>
        new(
            403,
            Say("error.tables.row-length", ("cells", Plural("count.cells", cells)), ("heading", heading)),
            Say("error.tables.row-length.fix")
        );

    public static Problem BadCell(RuleType type, bool isBand) =>
        new(
            404,
            Say("error.tables.bad-cell", ("type", TypeMessages.WithUnit(type))),
            isBand
                ? Say("error.tables.bad-cell.fix.band")
                : Say("error.tables.bad-cell.fix.check-against-table")
        );

    public static Problem Overlap(int line) =>
        new(
            405,
            Say("error.tables.overlap", ("line", line)),
            Say("error.tables.overlap.fix")
        );

    public static Problem OutOfOrder(string key) =>
        new(
            406,
            Say("error.tables.out-of-order", ("key", key)),
            Say("error.tables.out-of-order.fix")
        );

    public static Problem EmptyBand() =>
        new(
            407,
            Say("error.tables.empty-band"),
            Say("error.tables.empty-band.fix")
        );

    public static Problem BadKeyType() =>
        new(
            408,
            Say("error.tables.bad-key-type"),
            Say("error.tables.bad-key-type.fix")
        );

    public static Problem BadResultType() =>
        new(
            409,
            Say("error.tables.bad-result-type"),
            Say("error.tables.bad-result-type.fix")
        );

    public static Problem BadOpenEnd() => new(411, Say("error.tables.bad-open-end"), Say("error.tables.bad-open-end.fix"));

    public static Problem NotATable() =>
        new(
            410,
            Say("error.tables.not-a-table", ("listItems", Thousands(Limits.ListItems))),
            Say("error.tables.not-a-table.fix")
        );
}
