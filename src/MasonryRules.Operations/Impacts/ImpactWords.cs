using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Impacts;

/// <summary>The entries of the catalogue that a report on the impact of an edition uses.</summary>
internal static class ImpactWords
{
    extension(Words words)
    {
        public string ChangeInUtilisation => words.Say("report.tables.change-in-utilisation");

        public string ChangeSpread => words.Say("report.tables.change-spread");

        public string NewLessOld => words.Say("report.tables.new-less-old");

        public string PerCentOfOld => words.Say("report.tables.per-cent-of-old");

        public string[] Quantiles =>
            [
                words.Say("report.tables.quantiles.least"),
                "5 %",
                "25 %",
                words.Say("report.tables.quantiles.median"),
                "75 %",
                "95 %",
                words.Say("report.tables.quantiles.most"),
            ];

        public string SameVerdict => words.Say("report.tables.same-verdict");

        public string ClausesResponsible => words.Say("report.tables.clauses-responsible");

        public string[] ShareColumns =>
            [
                words.Say("report.tables.share-columns.change"),
                words.Clause,
                words.Say("report.tables.share-columns.verdicts-turned"),
                words.Say("report.tables.share-columns.walls-moved"),
                words.Say("report.tables.share-columns.mean-effect"),
            ];

        public string NoLongerPass => words.Say("report.tables.no-longer-pass");

        public string MostAffected => words.Say("report.tables.most-affected");

        public string MainCause => words.Say("report.tables.main-cause");

        public string Combination => words.Say("report.tables.combination");

        public string Tally(ImpactSummary summary)
        {
            var refused = summary.Refused.Count;
            var worked = words.CountOfWalls(summary.Rows - refused);
            var tally = words.Say("report.tables.tally.verdicts-changed", ("turned", summary.Turned), ("rows", worked));
            return refused == 0 ? tally : tally + words.Say("report.tables.tally.more-left-out", ("count", refused));
        }

        public RichText FromTo(RichText old, RichText @new, int count) =>
            words.SayRich("report.tables.from-to", ("old", old), ("new", @new), ("count", $"{count}"));

        public RichText To(int count, RichText verdict) =>
            words.SayRich("report.tables.to", ("count", $"{count}"), ("verdict", verdict));

        public string Arrow(Verdict old, Verdict @new) => $"{words.Short(old)} → {words.Short(@new)}";

        public string DownAndAcross(string old, string @new) =>
            words.Say("report.tables.down-and-across", ("old", old), ("new", @new));

        public string RisesAndFalls(int rises, int falls, int all) =>
            words.Say(
                "report.tables.rises-and-falls",
                ("all", words.CountOfWalls(all)),
                ("rises", rises),
                ("falls", falls),
                ("unchanged", all - rises - falls)
            );

        public string ScatterCaption(int shown, int all)
        {
            var caption = words.Say("report.tables.scatter-caption.meaning");
            return shown == all
                ? caption
                : caption + " " + words.Say("report.tables.scatter-caption.thinned", ("shown", shown), ("all", all));
        }

        public string SharesMean(int combined)
        {
            var text = words.Say("report.tables.shares-mean.meaning");
            return combined == 0
                ? text
                : text + " " + words.Say("report.tables.shares-mean.combined", ("combined", words.CountOfWalls(combined)));
        }

        public RichText NoEffectOnWalls(RichText changes) =>
            words.SayRich("report.tables.no-effect-on-walls", ("changes", changes));

        public string FirstOf(int shown, int all) =>
            shown == all ? "" : words.Say("report.tables.first-of", ("shown", shown), ("all", all));

        public string Total => words.Say("report.tables.total");

        public string Verdicts => words.Say("report.tables.verdicts");
    }
}
