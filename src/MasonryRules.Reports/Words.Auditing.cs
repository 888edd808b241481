using MasonryRules.Auditing;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// What the marking of someone's figures says.
internal sealed partial class Words
{
    public string[] MarkColumns =>
        [
            Say("report.auditing.mark-columns.figure"),
            Say("report.auditing.mark-columns.claimed"),
            Say("report.auditing.mark-columns.by-rules"),
            Say("report.auditing.mark-columns.mark"),
            Say("report.auditing.mark-columns.side"),
        ];

    public string[] ClassColumns =>
        [
            Say("report.auditing.class-columns.file"),
            Say("report.auditing.class-columns.agree"),
            Say("report.auditing.class-columns.wrong"),
            Say("report.auditing.class-columns.carried"),
            Say("report.auditing.class-columns.first-error"),
            Say("report.auditing.class-columns.unsafe"),
            Say("report.auditing.class-columns.verdict"),
        ];

    public string Audit => Say("report.auditing.audit");

    public string ClassHeading => Say("report.auditing.class-heading");

    public string TheErrors => Say("report.auditing.the-errors");

    public string FromTheirFigures => Say("report.auditing.from-their-figures");

    public string ByTheRules => Say("report.auditing.by-the-rules");

    public string NotMarked => Say("report.auditing.not-marked");

    public string FilesNotMarked => Say("report.auditing.files-not-marked");

    public string CommonErrors => Say("report.auditing.common-errors");

    public string Changes => Say("report.auditing.changes");

    public string Unchanged => Say("report.auditing.unchanged");

    public string MarksMean =>
        Say("report.auditing.marks-mean");

    public string FromRounding =>
        Say("report.auditing.from-rounding");

    public string YesOrNo(bool yes) => yes ? Say("report.auditing.yes-or-no") : "no";

    public string Name(MarkStatus status) =>
        status switch
        {
            MarkStatus.Agrees => Say("report.auditing.name.agrees"),
            MarkStatus.Carried => Say("report.auditing.name.carried"),
            _ => Say("report.auditing.name.wrong"),
        };

    public string Name(SafetySide side) =>
        side switch
        {
            SafetySide.Unsafe => Say("report.auditing.name.unsafe"),
            SafetySide.Safe => Say("report.auditing.name.safe"),
            SafetySide.Both => Say("report.auditing.name.both"),
            SafetySide.None => Say("report.auditing.name.neither"),
            _ => Say("report.auditing.name.not-known"),
        };

    public string Tally(Audit audit) =>
        audit.Errors.Count == 0
            ? Say("report.auditing.tally.audit-every-figure")
            : Say("report.auditing.tally.audit-wrong-carried", ("wrong", audit.Count(MarkStatus.Wrong)), ("carried", audit.Count(MarkStatus.Carried)), ("agrees", audit.Count(MarkStatus.Agrees)));

    public string ClassTally(int clean, int flawed, int refused) =>
        Say("report.auditing.class-tally", ("clean", clean), ("flawed", flawed), ("refused", refused));

    public RichText FirstError(RichText name) => SayRich("report.auditing.first-error", ("name", name));

    public RichText WrongIn(RichText name, int files) =>
        SayRich("report.auditing.wrong-in", ("name", name), ("files", $"{files}"));

    public string VerdictOf(Audit audit) =>
        audit.Errors.Count == 0
            ? Say("report.auditing.verdict-of.rules-verdict", ("verdict", Name(audit.Trace.Verdict)))
        : audit.TheirVerdict is null
            ? Say("report.auditing.verdict-of.rules-verdict-their", ("verdict", Name(audit.Trace.Verdict)))
        : audit.VerdictChanges
            ? Say("report.auditing.verdict-of.verdict-changes-their", ("theirVerdict", Name(audit.TheirVerdict)), ("verdict", Name(audit.Trace.Verdict)))
        : Say("report.auditing.verdict-of.their-figures-do", ("verdict", Name(audit.Trace.Verdict)));

    public RichText CarriedFrom(RichText origins) => SayRich("report.auditing.carried-from", ("origins", origins));

    public RichText Claimed(RichText theirs, RichText right) =>
        SayRich("report.auditing.claimed", ("theirs", theirs), ("right", right));

    public RichText WouldFollow(RichText own) =>
        SayRich("report.auditing.would-follow", ("own", own));

    public string Explain(ErrorEffect effect)
    {
        var (eased, strained) = (MessageParts.Listed(effect.Eased), MessageParts.Listed(effect.Strained));
        var side = effect.Side switch
        {
            SafetySide.Unsafe => Say("report.auditing.explain.on-unsafe-side"),
            SafetySide.Safe => Say("report.auditing.explain.on-safe-side"),
            SafetySide.Both => Say("report.auditing.explain.unsafe-for-some"),
            SafetySide.None => Say("report.auditing.explain.changes-no-check"),
            _ => Say("report.auditing.explain.no-check-shows"),
        };
        return side
            + (effect.Eased.Count == 0 ? "" : " " + Say("report.auditing.explain.makes-look-better", ("eased", eased)))
            + (effect.Strained.Count == 0 ? "" : " " + Say("report.auditing.explain.makes-look-worse", ("strained", strained)))
            + (
                effect.Turns is null
                    ? ""
                    : " " + Say("report.auditing.explain.by-itself-turns", ("turns", Name(effect.Turns)))
            );
    }

    public RichText Likely(Slip slip, RichText factor) =>
        slip.Kind switch
        {
            SlipKind.PowerOfTen => SayRich("report.auditing.likely.likely-slip-power", ("factor", factor)),
            SlipKind.KgfForNewton => SayRich("report.auditing.likely.likely-slip-kgf", ("factor", factor)),
            SlipKind.KgfAsDecanewton => Say("report.auditing.likely.likely-slip-kgf-taken"),
            SlipKind.Sign => Say("report.auditing.likely.likely-slip-sign"),
            _ => Say("report.auditing.likely.likely-slip-two"),
        };

    public RichText Tolerance(RichText share, bool allowsLastDigit) =>
        allowsLastDigit
            ? SayRich("report.auditing.tolerance.figure-agrees-within", ("share", share))
            : SayRich("report.auditing.tolerance.figure-agrees-within-2", ("share", share));

    public RichText OnlyByRounding(RichText name, RichText share) =>
        SayRich("report.auditing.only-by-rounding", ("name", name), ("share", share));

    public string LeftBlank(IEnumerable<string> names) =>
        Say("report.auditing.left-blank", ("names", MessageParts.Listed(names)));
}
