namespace MasonryRules.Reports;

// The workbench. Its page has words of its own, for its controls.
internal sealed partial class Words
{
    public string Serving(string address, string folder) =>
        Say("report.serving.serving", ("address", address), ("folder", folder)) + "\n";

    public string Unsaved(string edition) =>
        Say("report.serving.unsaved", ("edition", edition));

    public string AsSaved(string name) => Say("report.serving.as-saved", ("name", name));
}
