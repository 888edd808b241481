using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Testing;

/// <summary>The entries of the catalogue that a check of the rules or of their examples uses.</summary>
internal static class ExampleWords
{
    extension(Words words)
    {
        public string ErrataHeading => words.Say("report.reference.errata-heading");

        public string ErrataLead => words.Say("report.reference.errata-lead");

        public string[] ErrataColumns =>
            [
                words.Say("report.reference.errata-columns.example"),
                words.Say("report.reference.errata-columns.figure"),
                words.Say("report.reference.errata-columns.printed"),
                words.Say("report.reference.errata-columns.rules-give"),
                words.Say("report.reference.errata-columns.cause"),
            ];

        public string[] TallyColumns =>
            [
                words.Say("report.reference.tally-columns.edition"),
                words.Say("report.reference.tally-columns.examples"),
                words.Say("report.reference.tally-columns.printed"),
                words.Say("report.reference.tally-columns.wrong-figures"),
                words.Say("report.reference.tally-columns.wrong-verdicts"),
            ];

        public string FailingExamples => words.Say("report.reference.failing-examples");

        public string Linted(Phrase editions, int errors) =>
            errors == 0
                ? words.Say("report.reference.linted", ("editions", editions))
                : words.Of(Phrase.Plural("report.errors-found", errors));

        /// <summary>The two marks are of one width, so that what follows them lines up.</summary>
        public string ExampleMark(bool passed)
        {
            var good = words.Say("report.reference.example-mark.ok");
            var bad = words.Say("report.reference.example-mark.failed");
            return (passed ? good : bad).PadRight(Math.Max(good.Length, bad.Length));
        }

        public string Tally(int passed, int failed) =>
            words.Say("report.reference.tally", ("passed", passed), ("failed", failed));

        public string ErrataCount(int count) => words.Say("report.reference.errata-count", ("count", count));
    }
}
