using System.Diagnostics;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Verifying;

/// <summary>The entries of the catalogue that the replay of a stored trace uses.</summary>
internal static class ReplayWords
{
    extension(Words words)
    {
        public string[] DifferenceColumns =>
            [
                words.Say("report.replaying.difference-columns.where"),
                words.Say("report.replaying.difference-columns.what"),
                words.Say("report.replaying.difference-columns.in-trace"),
                words.Say("report.replaying.difference-columns.rules-give"),
            ];

        public string ChangedFiles => words.Say("report.replaying.changed-files");

        public string Differences => words.Say("report.replaying.differences");

        public string Absent => words.Say("report.replaying.absent");

        public string Present => words.Say("report.replaying.present");

        public string AllFollows => words.Say("report.replaying.all-follows");

        public string AllFollowedThen => words.Say("report.replaying.all-followed-then");

        public string DifferencesToday => words.Say("report.replaying.differences-today");

        public string NoRulesToday => words.Say("report.replaying.no-rules-today");

        public string ReplayedWithRelease(int release) =>
            words.Say("report.replaying.replayed-with-release", ("release", release));

        public string ReplayedWithCarried(IEnumerable<string> editions) =>
            words.Say("report.replaying.replayed-with-carried", ("editions", MessageParts.Listed(editions)));

        public string UnderTodaysRules(Verdict? verdict, bool changes) =>
            changes
                ? words.Say("report.replaying.under-todays-rules.changed", ("verdict", words.Name(verdict)))
                : words.Say("report.replaying.under-todays-rules.same", ("verdict", words.Name(verdict)));

        public string SameRules => words.Say("report.replaying.same-rules");

        public string NoStepDiffers => words.Say("report.replaying.no-step-differs");

        public string InputsRefused => words.Say("report.replaying.inputs-refused");

        public string UseOldRules => words.Say("report.replaying.use-old-rules");

        public string NotASignature => words.Say("report.replaying.not-a-signature");

        public string ReplayOf(string file) => words.Say("report.replaying.replay-of", ("file", file));

        public string Name(ReplayOutcome outcome) =>
            outcome switch
            {
                ReplayOutcome.Reproduced => words.Say("report.replaying.name.reproduced"),
                ReplayOutcome.RulesChanged => words.Say("report.replaying.name.rules-have-changed"),
                ReplayOutcome.DoesNotFollow => words.Say("report.replaying.name.does-not-follow"),
                _ => throw new UnreachableException(),
            };

        public string Name(FileChangeKind change) =>
            change switch
            {
                FileChangeKind.Added => words.Say("report.replaying.name.added"),
                FileChangeKind.Removed => words.Say("report.replaying.name.removed"),
                FileChangeKind.Changed => words.Say("report.replaying.name.changed"),
                _ => throw new UnreachableException(),
            };

        /// <summary>A member of a trace's JSON in the reader's words. One with no entry keeps its own name.</summary>
        public string Member(string name) =>
            name switch
            {
                "inputs" => words.Say("report.replaying.member.input"),
                "steps" => words.Say("report.replaying.member.step"),
                "values" or "value" => words.Say("report.replaying.member.value"),
                "checks" => words.Say("report.replaying.member.check"),
                "requirements" => words.Say("report.replaying.member.requirement"),
                "formula" => words.Say("report.replaying.member.formula"),
                "substituted" => words.Say("report.replaying.member.values-put-in"),
                "description" => words.Say("report.replaying.member.description"),
                "clause" => words.Say("report.replaying.member.clause"),
                "caveats" => words.Say("report.replaying.member.caveats"),
                "confirm" => words.Say("report.replaying.member.confirm"),
                "page" => words.Say("report.replaying.member.page"),
                "warnings" => words.Say("report.replaying.member.warnings"),
                "source_verdict" => words.Say("report.replaying.member.verdict-by-source"),
                "governing" => words.Say("report.replaying.member.governing-check"),
                "utilisation" => words.Utilisation,
                "verdict" => words.VerdictWord,
                _ => name,
            };

        public RichText FirstOff(RichText what, int? line) =>
            line is { } number
                ? words.SayRich("report.replaying.first-off.with-line", ("what", what), ("number", $"{number}"))
                : words.SayRich("report.replaying.first-off.without-line", ("what", what));

        public string VerdictNow(Verdict verdict) => words.Say("report.replaying.verdict-now", ("verdict", words.Name(verdict)));

        public string MoreDifferences(int count) => words.Say("report.replaying.more-differences", ("count", count));

        public string NotCompared(IEnumerable<string> members) =>
            words.Say("report.replaying.not-compared", ("members", MessageParts.Listed(members)));
    }
}
