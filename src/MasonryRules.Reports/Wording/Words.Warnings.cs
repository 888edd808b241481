using System.Diagnostics;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Wording;

// What a report says about warnings, usual ranges, and what the rules add to their source.
internal sealed partial class Words
{
    public string Warning => Say("report.warnings.warning");

    public string Warnings => Say("report.warnings.warnings");

    public string NotInSource => Say("report.warnings.not-in-source");

    public string UsualRange => Say("report.warnings.usual-range");

    public string FirstRow => Say("report.warnings.first-row");

    public string FirstWarning => Say("report.warnings.first-warning");

    public string SeeLastColumn => Say("report.warnings.see-last-column");

    public string AddedBecause => Say("report.warnings.added-because");

    public string Trend(Syntax.Trend trend) =>
        trend switch
        {
            Syntax.Trend.Helps => Say("report.warnings.trend.more-helps"),
            Syntax.Trend.Harms => Say("report.warnings.trend.more-harms"),
            Syntax.Trend.Unstated => "",
            _ => throw new UnreachableException(),
        };

    public RichText Between(Syntax.Expr low, Syntax.Expr high) =>
        SayRich("report.warnings.between", ("low", new Maths(low)), ("high", new Maths(high)));

    public string MayFlatter => Say("report.warnings.may-flatter");

    public string YesNoLimit => Say("report.warnings.yes-no-limit");

    public string WallsWarned(int count) => Of(Phrase.Plural("report.warnings.walls-warned", count));

    public string TurnedByAdditions(int count) => Say("report.warnings.turned-by-additions", ("count", CountOfWalls(count)));

    public string RangeIsUsual(string name) => Say("report.warnings.range-is-usual", ("name", name));
}
