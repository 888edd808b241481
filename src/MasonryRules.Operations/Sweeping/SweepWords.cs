using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Sweeping;

/// <summary>The entries of the catalogue that a design table uses.</summary>
internal static class SweepWords
{
    extension(Words words)
    {
        public string Boundary => words.Say("report.sweeping.boundary");

        public string BoundaryHeading => words.Say("report.sweeping.boundary-heading");

        public string BoundaryMeans => words.Say("report.sweeping.boundary-means");

        public string WhyNoResult => words.Say("report.sweeping.why-no-result");

        public string FirstReason => words.Say("report.sweeping.first-reason");

        public string DesignTable(string? title) =>
            words.Say("report.sweeping.design-table") + (title is null ? "" : $": {title}");

        public RichText AgainstInput(RichText shown, RichText input) =>
            words.SayRich("report.sweeping.against-input", ("shown", shown), ("input", input));

        /// <summary>What the signs in a table of figures mean, for those that occur in it.</summary>
        public string SweepKey(bool fails, bool isOutOfScope, bool isRefused)
        {
            string?[] sentences =
            [
                fails ? words.Say("report.sweeping.sweep-key.fails") : null,
                isOutOfScope ? words.Say("report.sweeping.sweep-key.out-of-scope") : null,
                isRefused ? words.Say("report.sweeping.sweep-key.refused") : null,
            ];
            return string.Join(" ", sentences.OfType<string>());
        }

        public string SweepCaption(string shown, string input, bool hasBoundary)
        {
            var caption = words.Say("report.sweeping.sweep-caption.chart", ("shown", shown), ("input", input));
            return hasBoundary ? caption + " " + words.Say("report.sweeping.sweep-caption.diamond") : caption;
        }

        public string Throughout(bool passes) =>
            passes
                ? words.Say("report.sweeping.throughout.passes")
                : words.Say("report.sweeping.throughout.never-passes");

        public string PassesFrom(string value, bool above) =>
            above
                ? words.Say("report.sweeping.passes-from.passes-from", ("value", value))
                : words.Say("report.sweeping.passes-from.passes-up-to", ("value", value));
    }
}
