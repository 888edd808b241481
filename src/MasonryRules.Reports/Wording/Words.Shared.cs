namespace MasonryRules.Reports.Wording;

// Headings and short answers that the reports of several jobs share.
internal sealed partial class Words
{
    public string Unchanged => Say("report.auditing.unchanged");

    public string YesOrNo(bool yes) => yes ? Say("report.yes") : Say("report.no");

    public string Notes => Say("report.tables.notes");

    public string Input => Say("report.reference.input");

    public string Meaning => Say("report.reference.meaning");

    public string Clause => Say("report.reference.clause");

    public string VerdictWord => Say("report.reference.verdict-word");

    public string Cases => Say("report.sweeping.cases");

    public string Walls => Say("report.tables.walls");

    /// <summary>A verdict in a word or two. A row that is refused has none.</summary>
    public string Short(Verdict? verdict) =>
        verdict switch
        {
            null => Say("report.tables.short.error"),
            MasonryRules.Verdict.Computed => Say("report.tables.short.computed"),
            _ => Name(verdict),
        };

    public string CountOfWalls(int walls) => Of(Phrase.Plural("count.walls", walls));
}
