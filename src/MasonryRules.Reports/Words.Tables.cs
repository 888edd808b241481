using MasonryRules.Bulk;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// Many walls: the summary of a batch, and the impact of an edition.
internal sealed partial class Words
{
    public string Wall => Say("report.tables.wall");

    public string Walls => Say("report.tables.walls");

    public string Notes => Say("report.tables.notes");

    public string RowWord => Say("report.tables.row-word");

    public string Total => Say("report.tables.total");

    public string Verdicts => Say("report.tables.verdicts");

    public string ShareOfAll => Say("report.tables.share-of-all");

    public string WhatDecides => Say("report.tables.what-decides");

    public string DecidedBy => Say("report.tables.decided-by");

    public string MostUtilised => Say("report.tables.most-utilised");

    public string RowsNotWorked => Say("report.tables.rows-not-worked");

    public string UtilisationSpread =>
        Say("report.tables.utilisation-spread");

    public string OuterBars =>
        Say("report.tables.outer-bars");

    public string ChangeInUtilisation => Say("report.tables.change-in-utilisation");

    public string ChangeSpread =>
        Say("report.tables.change-spread");

    public string NewLessOld => Say("report.tables.new-less-old");

    public string PerCentOfOld => Say("report.tables.per-cent-of-old");

    public string[] Quantiles =>
        [Say("report.tables.quantiles.least"), "5 %", "25 %", Say("report.tables.quantiles.median"), "75 %", "95 %", Say("report.tables.quantiles.most")];

    public string SameVerdict => Say("report.tables.same-verdict");

    public string ClausesResponsible => Say("report.tables.clauses-responsible");

    public string[] ShareColumns =>
        [
            Say("report.tables.share-columns.change"),
            Clause,
            Say("report.tables.share-columns.verdicts-that-turns"),
            Say("report.tables.share-columns.walls-moved"),
            Say("report.tables.share-columns.mean-effect"),
        ];

    public string NoLongerPass => Say("report.tables.no-longer-pass");

    public string MostAffected => Say("report.tables.most-affected");

    public string MainCause => Say("report.tables.main-cause");

    public string Combination => Say("report.tables.combination");

    /// <summary>A verdict in a word or two. A row that is refused has none.</summary>
    public string Short(Verdict? verdict) =>
        verdict is null ? Say("report.tables.short.error")
        : verdict == MasonryRules.Verdict.Computed ? Say("report.tables.short.computed")
        : Name(verdict);

    public string InColumn(string letters) => Say("report.tables.in-column", ("letters", letters)) + " ";

    public string RowOf(int row, string label) => Say("report.tables.row-of", ("row", row), ("label", label)).TrimEnd(':', ' ');

    public string WallsOf(string? file) =>
        file is null ? Say("report.tables.walls-of.generated-walls") : Say("report.tables.walls-of.walls", ("file", file));

    public RichText ForAll(RichText inputs) => SayRich("report.tables.for-all", ("inputs", inputs));

    public RichText AssumedForAll(RichText inputs) => SayRich("report.tables.assumed-for-all", ("inputs", inputs));

    public string MoreRefused(int count) =>
        count <= RefusedRows.MostListed
            ? ""
            : Say("report.tables.more-refused", ("mostListed", RefusedRows.MostListed), ("count", count));

    public string Tally(BatchSummary census)
    {
        Phrase? Part(int count, Func<int, Phrase> say) => count > 0 ? say(count) : null;
        Phrase?[] parts =
        [
            Part(census[MasonryRules.Verdict.Pass], count => Phrase.Plural("report.tables.tally.pass", count)),
            Part(census[MasonryRules.Verdict.Fail], count => Phrase.Plural("report.tables.tally.fail", count)),
            Part(census[MasonryRules.Verdict.OutOfScope], count => Phrase.Plural("report.tables.tally.out-of-scope", count)),
            Part(census[MasonryRules.Verdict.Computed], count => Phrase.Plural("report.tables.tally.computed", count)),
            Part(census.Refused.Count, count => Phrase.Plural("report.tables.tally.refused", count)),
        ];
        return $"{Counted(census.Rows)}: {Of(Phrase.Join(", ", parts.OfType<Phrase>()))}";
    }

    public string Tally(ImpactSummary census) =>
        Say("report.tables.tally.verdict-changes-for", ("turned", census.Turned), ("rows", Counted(census.Rows - census.Refused.Count)))
        + (
            census.Refused.Count == 0
                ? ""
                : Say("report.tables.tally.more-left-out", ("count", census.Refused.Count))
        );

    public RichText FromTo(RichText old, RichText @new, int count) => SayRich("report.tables.from-to", ("old", old), ("new", @new), ("count", $"{count}"));

    public RichText To(int count, RichText verdict) => SayRich("report.tables.to", ("count", $"{count}"), ("verdict", verdict));

    public string Arrow(Verdict old, Verdict @new) => $"{Short(old)} → {Short(@new)}";

    public string DownAndAcross(string old, string @new) =>
        Say("report.tables.down-and-across", ("old", old), ("new", @new));

    public string RisesAndFalls(int rises, int falls, int all) =>
        Say("report.tables.rises-and-falls", ("all", Counted(all)), ("rises", rises), ("falls", falls), ("all2", all - rises - falls));

    public string ScatterCaption(int shown, int all) =>
        Say("report.tables.scatter-caption.each-mark-wall")
        + (
            shown == all
                ? ""
                : " " + Say("report.tables.scatter-caption.shows-leaving-out", ("shown", shown), ("all", all))
        );

    public string SharesMean(int combined) =>
        Say("report.tables.shares-mean.each-change-made")
        + (
            combined == 0
                ? ""
                : " " + Say("report.tables.shares-mean.for-takes-several", ("combined", Counted(combined)))
        );

    public RichText NoEffectOnWalls(RichText changes) =>
        SayRich("report.tables.no-effect-on-walls", ("changes", changes));

    public string FirstOf(int shown, int all) =>
        shown == all
            ? ""
            : Say("report.tables.first-of", ("shown", shown), ("all", all));

    public string Counted(int walls) => Of(Phrase.Plural("count.walls", walls));
}
