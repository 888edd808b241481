using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

// 250 to 259 and 556: usual ranges, defaults that flatter, and checks that are added or have no utilisation.
internal static partial class Messages
{
    public static Problem UsualNeedsNumber(string name) =>
        new(
            250,
            Say("error.ranges.usual-needs-number", ("name", name)),
            Say("error.ranges.usual-needs-number.fix")
        );

    public static Problem UsualNeedsFigure() =>
        new(
            251,
            Say("error.ranges.usual-needs-figure"),
            Write("usual 9<cm> to 60<cm>")
        );

    public static Problem UsualReversed(string name) =>
        new(
            252,
            Say("error.ranges.usual-reversed", ("name", name)),
            Say("error.ranges.usual-reversed.fix")
        );

    public static Problem TrendNeedsRange(string name) =>
        new(
            253,
            Say("error.ranges.trend-needs-range", ("name", name)),
            Write("usual 9<cm> to 60<cm> helps")
        );

    public static Problem NothingFlatters(string name) =>
        new(
            254,
            Say("error.ranges.nothing-flatters", ("name", name)),
            Say("error.ranges.nothing-flatters.fix")
        );

    public static Problem NothingToTry(string name) =>
        new(
            255,
            Say("error.ranges.nothing-to-try", ("name", name)),
            Say("error.ranges.nothing-to-try.fix")
        );

    public static Problem NoUtilisationToLeave() =>
        new(
            256,
            Say("error.ranges.no-utilisation-to-leave"),
            Say("error.ranges.no-utilisation-to-leave.fix")
        );

    public static Problem AddedWithoutReason(string name) =>
        new(
            257,
            Say("error.ranges.added-without-reason", ("name", name)),
            Say("error.ranges.added-without-reason.fix")
        );

    public static Problem NoRangeToSearch(string name) =>
        new(
            556,
            Say("error.ranges.no-range-to-search", ("name", name)),
            Say("error.ranges.no-range-to-search.fix")
        );
}
