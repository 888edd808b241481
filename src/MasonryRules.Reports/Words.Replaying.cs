using MasonryRules.Diagnostics;
using MasonryRules.Replaying;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// What the replay of a stored trace says.
internal sealed partial class Words
{
    public string[] DifferenceColumns =>
        [
            Say("report.replaying.difference-columns.where"),
            Say("report.replaying.difference-columns.what"),
            Say("report.replaying.difference-columns.in-trace"),
            Say("report.replaying.difference-columns.rules-give"),
        ];

    public string ChangedFiles => Say("report.replaying.changed-files");

    public string Differences => Say("report.replaying.differences");

    public string Absent => Say("report.replaying.absent");

    public string Present => Say("report.replaying.present");

    public string AllFollows =>
        Say("report.replaying.all-follows");

    public string AllFollowedThen =>
        Say("report.replaying.all-followed-then");

    public string DifferencesToday => Say("report.replaying.differences-today");

    public string NoRulesToday =>
        Say("report.replaying.no-rules-today");

    public string ReplayedWithRelease(int release) =>
        Say("report.replaying.replayed-with-release", ("release", release));

    public string ReplayedWithCarried(IEnumerable<string> editions) =>
        Say("report.replaying.replayed-with-carried", ("editions", MessageParts.Listed(editions)));

    public string UnderTodaysRules(Verdict? verdict, bool changes) =>
        changes
            ? Say("report.replaying.under-todays-rules.verdict-has-changed", ("verdict", Name(verdict)))
            : Say("report.replaying.under-todays-rules.today-rules-give", ("verdict", Name(verdict)));

    public string SameRules =>
        Say("report.replaying.same-rules");

    public string NoStepDiffers =>
        Say("report.replaying.no-step-differs");

    public string InputsRefused =>
        Say("report.replaying.inputs-refused");

    public string UseOldRules =>
        Say("report.replaying.use-old-rules");

    public string NotASignature =>
        Say("report.replaying.not-a-signature");

    public string ReplayOf(string file) => Say("report.replaying.replay-of", ("file", file));

    public string Name(Replaying.ReplayOutcome outcome) =>
        outcome switch
        {
            Replaying.ReplayOutcome.Reproduced => Say("report.replaying.name.reproduced"),
            Replaying.ReplayOutcome.RulesChanged => Say("report.replaying.name.rules-have-changed"),
            _ => Say("report.replaying.name.trace-does-not"),
        };

    public string Name(FileChangeKind change) =>
        change switch
        {
            FileChangeKind.Added => Say("report.replaying.name.added"),
            FileChangeKind.Removed => Say("report.replaying.name.removed"),
            _ => Say("report.replaying.name.changed"),
        };

    /// <summary>A member of a trace, where a reader needs no knowledge of its JSON.</summary>
    public string Member(string name) =>
        name switch
        {
            "inputs" => Say("report.replaying.member.input"),
            "steps" => Say("report.replaying.member.step"),
            "values" or "value" => Say("report.replaying.member.value"),
            "checks" => Say("report.replaying.member.check"),
            "requirements" => Say("report.replaying.member.requirement"),
            "formula" => Say("report.replaying.member.formula"),
            "substituted" => Say("report.replaying.member.values-put-in"),
            "description" => Say("report.replaying.member.description"),
            "clause" => Say("report.replaying.member.clause"),
            "caveats" => Say("report.replaying.member.caveats"),
            "warnings" => Say("report.replaying.member.warnings"),
            "source_verdict" => Say("report.replaying.member.verdict-by-source"),
            "governing" => Say("report.replaying.member.governing-check"),
            "utilisation" => Utilisation,
            "verdict" => VerdictWord,
            _ => name,
        };

    public RichText FirstOff(RichText what, int? line) =>
        line is { } number
            ? SayRich("report.replaying.first-off.first-that-off", ("what", what), ("number", $"{number}"))
            : SayRich("report.replaying.first-off.first-that-off-2", ("what", what));

    public string VerdictNow(Verdict verdict) =>
        Say("report.replaying.verdict-now", ("verdict", Name(verdict)));

    public string MoreDifferences(int count) =>
        Say("report.replaying.more-differences", ("count", count));

    public string NotCompared(IEnumerable<string> members) =>
        Say("report.replaying.not-compared", ("members", MessageParts.Listed(members)));
}
