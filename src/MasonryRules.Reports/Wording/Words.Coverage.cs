using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Wording;

// What a report says about all that its rules do not check.
internal sealed partial class Words
{
    public string ToConfirm => Say("report.confirm.title");

    public string NotCheckedHere => Say("report.confirm.not-checked");

    public string NotCheckedLead => Say("report.confirm.not-checked-lead");

    public string NoneToConfirm => Say("report.confirm.none");

    public string ConfirmLead => Say("report.confirm.lead");

    public string Superseded => Say("report.standing.superseded");

    public string NoLongerInForce(Edition edition) =>
        Say("report.standing.no-longer-in-force", ("edition", edition.Name), ("country", edition.Country!.Name));

    /// <summary>Where an edition is in force or was, in a few words. Empty when it does not say.</summary>
    public string Standing(Edition edition) =>
        edition.Country switch
        {
            null => "",
            { IsInForce: true } country => Say("report.standing.in-force-in", ("country", country.Name)),
            var country => Say("report.standing.superseded-in", ("country", country.Name)),
        };

    public string CountToConfirm(int count) => Of(Phrase.Plural("report.confirm.count", count));

    public string MoreToConfirm(int count) => Of(Phrase.Plural("report.confirm.more", count));

    /// <summary>How many of an edition's clauses no rule checks, and the command that lists them.</summary>
    public RichText ClausesLeft(Edition edition)
    {
        RichText Count(ClauseStatus status) => $"{edition.Clauses.Count(clause => clause.Status == status)}";
        return SayRich(
            "report.confirm.clauses-left",
            ("edition", edition.Name),
            ("uncovered", Count(ClauseStatus.Uncovered)),
            ("partly", Count(ClauseStatus.PartlyEncoded)),
            ("confirm", Count(ClauseStatus.Confirm)),
            ("command", new Code($"masonry show {edition.Name} --coverage"))
        );
    }
}
