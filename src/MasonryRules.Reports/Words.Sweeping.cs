using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports;

// Design tables and their charts.
internal sealed partial class Words
{
    public string Boundary => Say("report.sweeping.boundary");

    public string BoundaryHeading => Say("report.sweeping.boundary-heading");

    public string BoundaryMeans =>
        Say("report.sweeping.boundary-means");

    public string WhyNoResult => Say("report.sweeping.why-no-result");

    public string Cases => Say("report.sweeping.cases");

    public string FirstReason => Say("report.sweeping.first-reason");

    public string DesignTable(string? title) => Say("report.sweeping.design-table") + (title is null ? "" : $": {title}");

    public RichText AgainstInput(RichText shown, RichText input) => SayRich("report.sweeping.against-input", ("shown", shown), ("input", input));

    public string SweepKey(bool fails, bool isOutOfScope, bool isRefused) =>
        string.Join(
            " ",
            new[]
            {
                fails ? Say("report.sweeping.sweep-key.marks-case-that") : null,
                isOutOfScope ? Say("report.sweeping.sweep-key.stands-for-one") : null,
                isRefused
                    ? Say("report.sweeping.sweep-key.stands-for-one-whose")
                    : null,
            }.OfType<string>()
        );

    public string SweepCaption(string shown, string input, bool hasBoundary) =>
        Say("report.sweeping.sweep-caption.chart-against", ("shown", shown), ("input", input))
        + (
            hasBoundary
                ? " " + Say("report.sweeping.sweep-caption.diamond-marks-where")
                : ""
        );

    public string Throughout(bool passes) =>
        passes ? Say("report.sweeping.throughout.passes-in-every") : Say("report.sweeping.throughout.passes-in-no");

    public string PassesFrom(string value, bool above) =>
        above ? Say("report.sweeping.passes-from.passes-from", ("value", value)) : Say("report.sweeping.passes-from.passes-up-to", ("value", value));
}
