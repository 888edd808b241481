using System.Diagnostics;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Auditing;

/// <summary>The entries of the catalogue that the marking of someone's figures uses.</summary>
internal static class AuditWords
{
    extension(Words words)
    {
        public string[] MarkColumns =>
            [
                words.Say("report.auditing.mark-columns.figure"),
                words.Say("report.auditing.mark-columns.claimed"),
                words.Say("report.auditing.mark-columns.by-rules"),
                words.Say("report.auditing.mark-columns.mark"),
                words.Say("report.auditing.mark-columns.side"),
            ];

        public string[] ClassColumns =>
            [
                words.Say("report.auditing.class-columns.file"),
                words.Say("report.auditing.class-columns.agree"),
                words.Say("report.auditing.class-columns.wrong"),
                words.Say("report.auditing.class-columns.carried"),
                words.Say("report.auditing.class-columns.first-error"),
                words.Say("report.auditing.class-columns.unsafe"),
                words.Say("report.auditing.class-columns.verdict"),
            ];

        public string Audit => words.Say("report.auditing.audit");

        public string ClassHeading => words.Say("report.auditing.class-heading");

        public string TheErrors => words.Say("report.auditing.the-errors");

        public string FromTheirFigures => words.Say("report.auditing.from-their-figures");

        public string ByTheRules => words.Say("report.auditing.by-the-rules");

        public string NotMarked => words.Say("report.auditing.not-marked");

        public string FilesNotMarked => words.Say("report.auditing.files-not-marked");

        public string CommonErrors => words.Say("report.auditing.common-errors");

        public string Changes => words.Say("report.auditing.changes");

        public string MarksMean => words.Say("report.auditing.marks-mean");

        public string FromRounding => words.Say("report.auditing.from-rounding");

        public string Name(MarkStatus status) =>
            status switch
            {
                MarkStatus.Agrees => words.Say("report.auditing.name.agrees"),
                MarkStatus.Carried => words.Say("report.auditing.name.carried"),
                MarkStatus.Wrong => words.Say("report.auditing.name.wrong"),
                _ => throw new UnreachableException(),
            };

        public string Name(SafetySide side) =>
            side switch
            {
                SafetySide.Unsafe => words.Say("report.auditing.name.unsafe"),
                SafetySide.Safe => words.Say("report.auditing.name.safe"),
                SafetySide.Both => words.Say("report.auditing.name.both"),
                SafetySide.None => words.Say("report.auditing.name.neither"),
                SafetySide.Unknown => words.Say("report.auditing.name.not-known"),
                _ => throw new UnreachableException(),
            };

        public string Tally(Audit audit) =>
            audit.Errors.Count == 0
                ? words.Say("report.auditing.tally.all-agree")
                : words.Say(
                    "report.auditing.tally.counts",
                    ("wrong", audit.Count(MarkStatus.Wrong)),
                    ("carried", audit.Count(MarkStatus.Carried)),
                    ("agrees", audit.Count(MarkStatus.Agrees))
                );

        public string ClassTally(int clean, int flawed, int refused) =>
            words.Say("report.auditing.class-tally", ("clean", clean), ("flawed", flawed), ("refused", refused));

        public RichText FirstError(RichText name) => words.SayRich("report.auditing.first-error", ("name", name));

        public RichText WrongIn(RichText name, int files) =>
            words.SayRich("report.auditing.wrong-in", ("name", name), ("files", $"{files}"));

        public string VerdictOf(Audit audit)
        {
            var right = words.Name(audit.Trace.Verdict);
            if (audit.Errors.Count == 0)
            {
                return words.Say("report.auditing.verdict-of.no-errors", ("verdict", right));
            }

            if (audit.TheirVerdict is null)
            {
                return words.Say("report.auditing.verdict-of.theirs-has-none", ("verdict", right));
            }

            var theirs = words.Name(audit.TheirVerdict);
            return audit.VerdictChanges
                ? words.Say("report.auditing.verdict-of.changes", ("theirVerdict", theirs), ("verdict", right))
                : words.Say("report.auditing.verdict-of.unchanged", ("verdict", right));
        }

        public RichText CarriedFrom(RichText origins) => words.SayRich("report.auditing.carried-from", ("origins", origins));

        public RichText Claimed(RichText theirs, RichText right) =>
            words.SayRich("report.auditing.claimed", ("theirs", theirs), ("right", right));

        public RichText WouldFollow(RichText own) => words.SayRich("report.auditing.would-follow", ("own", own));

        public string Explain(ErrorEffect effect, Provision provision)
        {
            var text = effect.Side switch
            {
                SafetySide.Unsafe => words.Say("report.auditing.explain.on-unsafe-side"),
                SafetySide.Safe => words.Say("report.auditing.explain.on-safe-side"),
                SafetySide.Both => words.Say("report.auditing.explain.on-both-sides"),
                SafetySide.None => words.Say("report.auditing.explain.changes-no-check"),
                SafetySide.Unknown => words.Say("report.auditing.explain.side-unknown"),
                _ => throw new UnreachableException(),
            };
            if (effect.Eased.Count > 0)
            {
                var eased = MessageParts.Listed(effect.Eased.Select(path => PathLabels.OfCheck(provision, path)));
                text += " " + words.Say("report.auditing.explain.makes-look-better", ("eased", eased));
            }

            if (effect.Strained.Count > 0)
            {
                var strained = MessageParts.Listed(effect.Strained.Select(path => PathLabels.OfCheck(provision, path)));
                text += " " + words.Say("report.auditing.explain.makes-look-worse", ("strained", strained));
            }

            if (effect.Turns is not null)
            {
                text += " " + words.Say("report.auditing.explain.turns-verdict", ("turns", words.Name(effect.Turns)));
            }

            return text;
        }

        public RichText Likely(Slip slip, RichText factor) =>
            slip.Kind switch
            {
                SlipKind.PowerOfTen => words.SayRich("report.auditing.likely.power-of-ten", ("factor", factor)),
                SlipKind.KgfForNewton => words.SayRich("report.auditing.likely.kgf-for-newton", ("factor", factor)),
                SlipKind.KgfAsDecanewton => words.Say("report.auditing.likely.kgf-as-ten-newtons"),
                SlipKind.Sign => words.Say("report.auditing.likely.sign"),
                SlipKind.SwappedDigits => words.Say("report.auditing.likely.swapped-digits"),
                _ => throw new UnreachableException(),
            };

        public RichText Tolerance(RichText share, bool allowsLastDigit) =>
            allowsLastDigit
                ? words.SayRich("report.auditing.tolerance.share-or-last-digit", ("share", share))
                : words.SayRich("report.auditing.tolerance.share", ("share", share));

        public RichText OnlyByRounding(RichText name, RichText share) =>
            words.SayRich("report.auditing.only-by-rounding", ("name", name), ("share", share));

        public string LeftBlank(IEnumerable<string> names) =>
            words.Say("report.auditing.left-blank", ("names", MessageParts.Listed(names)));
    }
}
