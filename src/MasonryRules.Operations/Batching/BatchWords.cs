using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Batching;

/// <summary>The entries of the catalogue that a report on many walls uses.</summary>
internal static class BatchWords
{
    extension(Words words)
    {
        public string Wall => words.Say("report.tables.wall");

        public string RowWord => words.Say("report.tables.row-word");

        public string ShareOfAll => words.Say("report.tables.share-of-all");

        public string WhatDecides => words.Say("report.tables.what-decides");

        public string DecidedBy => words.Say("report.tables.decided-by");

        public string MostUtilised => words.Say("report.tables.most-utilised");

        public string RowsNotWorked => words.Say("report.tables.rows-not-worked");

        public string UtilisationSpread => words.Say("report.tables.utilisation-spread");

        public string HowRead => words.Say("report.tables.how-read");

        public string ColumnWord => words.Say("report.tables.column-word");

        public string TitleWord => words.Say("report.tables.title-word");

        public string ReadingWord => words.Say("report.tables.reading-word");

        public string OuterBars => words.Say("report.tables.outer-bars");

        public string InColumn(string letters) => words.Say("report.tables.in-column", ("letters", letters)) + " ";

        public string RowOf(int row, string label) =>
            words.Say("report.tables.row-of", ("row", row), ("label", label)).TrimEnd(':', ' ');

        public string WallsOf(string? file) =>
            file is null
                ? words.Say("report.tables.walls-of.generated-walls")
                : words.Say("report.tables.walls-of.walls", ("file", file));

        public RichText ForAll(RichText inputs) => words.SayRich("report.tables.for-all", ("inputs", inputs));

        public RichText AssumedForAll(RichText inputs) => words.SayRich("report.tables.assumed-for-all", ("inputs", inputs));

        public string MoreRefused(int count) =>
            count <= RefusedRows.MostListed
                ? ""
                : words.Say("report.tables.more-refused", ("mostListed", RefusedRows.MostListed), ("count", count));

        public string Tally(BatchSummary summary)
        {
            Phrase? Part(int count, Func<int, Phrase> say) => count > 0 ? say(count) : null;
            Phrase?[] parts =
            [
                Part(summary[Verdict.Pass], count => Phrase.Plural("report.tables.tally.pass", count)),
                Part(summary[Verdict.Fail], count => Phrase.Plural("report.tables.tally.fail", count)),
                Part(summary[Verdict.OutOfScope], count => Phrase.Plural("report.tables.tally.out-of-scope", count)),
                Part(summary[Verdict.Computed], count => Phrase.Plural("report.tables.tally.computed", count)),
                Part(summary.Refused.Count, count => Phrase.Plural("report.tables.tally.refused", count)),
            ];
            return $"{words.CountOfWalls(summary.Rows)}: {words.Of(Phrase.Join(", ", parts.OfType<Phrase>()))}";
        }
    }
}
