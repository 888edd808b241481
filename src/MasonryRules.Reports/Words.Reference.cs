using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// The headings of the reference pages and of the register of errata.
internal sealed partial class Words
{
    public string Provision => Say("report.reference.provision");

    public string Purpose => Say("report.reference.purpose");

    public string Input => Say("report.reference.input");

    public string Field => Say("report.reference.field");

    public string Choice => Say("report.reference.choice");

    public string Meaning => Say("report.reference.meaning");

    public string UnitOrType => Say("report.reference.unit-or-type");

    public string Default => Say("report.reference.default");

    public string Condition => Say("report.reference.condition");

    public string Clause => Say("report.reference.clause");

    public string Formula => Say("report.reference.formula");

    public string VerdictWord => Say("report.reference.verdict-word");

    public string ErrataHeading => Say("report.reference.errata-heading");

    public string ErrataLead =>
        Say("report.reference.errata-lead");

    public string[] ErrataColumns =>
        [
            Say("report.reference.errata-columns.example"),
            Say("report.reference.errata-columns.figure"),
            Say("report.reference.errata-columns.printed"),
            Say("report.reference.errata-columns.rules-give"),
            Say("report.reference.errata-columns.cause"),
        ];

    public string[] TallyColumns =>
        [
            Say("report.reference.tally-columns.edition"),
            Say("report.reference.tally-columns.examples"),
            Say("report.reference.tally-columns.printed-figures-and"),
            Say("report.reference.tally-columns.wrong-figures"),
            Say("report.reference.tally-columns.wrong-verdicts"),
        ];

    public string FailingExamples => Say("report.reference.failing-examples");

    public string Linted(Phrase editions, int errors) =>
        errors == 0 ? Say("report.reference.linted", ("editions", editions)) : Of(Phrase.Plural("report.errors-found", errors));

    /// <summary>The two marks are of one width, so that what follows them lines up.</summary>
    public string ExampleMark(bool passed)
    {
        var (good, bad) = (Say("report.reference.example-mark.ok"), Say("report.reference.example-mark.failed"));
        return (passed ? good : bad).PadRight(Math.Max(good.Length, bad.Length));
    }

    public string Tally(int passed, int failed) =>
        Say("report.reference.tally", ("passed", passed), ("failed", failed));

    public string ErrataCount(int count) => Say("report.reference.errata-count", ("count", count));

    public RichText MadeBy(RichText command) =>
        SayRich("report.reference.made-by", ("command", command));
}
