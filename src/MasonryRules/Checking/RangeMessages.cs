using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in usual ranges, flattering defaults and added checks.</summary>
internal static class RangeMessages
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
}
