using System.Diagnostics;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Browsing;

/// <summary>The entries of the catalogue that say what became of a source's clauses.</summary>
internal static class CoverageWords
{
    extension(Words words)
    {
        public string CoverageHeading => words.Say("report.coverage.heading");

        public string[] CoverageColumns =>
            [words.Clause, words.Say("report.coverage.column.title"), words.Say("report.coverage.column.status")];

        public string[] CountColumns =>
            [words.Say("report.coverage.column.status"), words.Say("report.coverage.column.count"), words.Meaning];

        public string OnlyWhatIsListed => words.Say("report.coverage.only-what-is-listed");

        public string OtherConditions => words.Say("report.coverage.other-conditions");

        public string RulesNamed => words.Say("report.coverage.rules-named");

        public string CoverageOf(string subject) => words.Say("report.coverage.title", ("subject", subject));

        public string ListsNoClauses(string edition) => words.Say("report.coverage.lists-none", ("edition", edition));

        public string ClausesListed(int count) => words.Of(Phrase.Plural("report.coverage.listed", count));

        public string ClausesBearing(int count, int total) =>
            words.Say("report.coverage.bearing", ("count", count), ("total", total));

        public string Name(ClauseStatus status) =>
            status switch
            {
                ClauseStatus.Encoded => words.Say("report.coverage.status.encoded"),
                ClauseStatus.PartlyEncoded => words.Say("report.coverage.status.partly-encoded"),
                ClauseStatus.Confirm => words.Say("report.coverage.status.confirm"),
                ClauseStatus.Prose => words.Say("report.coverage.status.prose"),
                ClauseStatus.Uncovered => words.Say("report.coverage.status.uncovered"),
                _ => throw new UnreachableException(),
            };

        public string MeaningOf(ClauseStatus status) =>
            status switch
            {
                ClauseStatus.Encoded => words.Say("report.coverage.means.encoded"),
                ClauseStatus.PartlyEncoded => words.Say("report.coverage.means.partly-encoded"),
                ClauseStatus.Confirm => words.Say("report.coverage.means.confirm"),
                ClauseStatus.Prose => words.Say("report.coverage.means.prose"),
                ClauseStatus.Uncovered => words.Say("report.coverage.means.uncovered"),
                _ => throw new UnreachableException(),
            };

        /// <summary>What is left out of a clause or why it is not covered, and which of its rules are repealed.</summary>
        public IEnumerable<string> RemarksOn(SourceClause clause)
        {
            if (clause.Syntax.Remark is { IsEmpty: false } remark)
            {
                yield return clause.Syntax.Status == ClauseStatus.PartlyEncoded
                    ? words.Say("report.coverage.left-out", ("what", remark))
                    : words.Of(remark);
            }

            if (clause.Missing.Count > 0)
            {
                var names = string.Join(", ", clause.Missing.Select(name => name.Text));
                yield return words.Say("report.coverage.repealed", ("names", names));
            }
        }
    }
}
