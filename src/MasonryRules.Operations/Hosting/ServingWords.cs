using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Hosting;

/// <summary>The entries of the catalogue that x uses.</summary>
internal static class ServingWords
{
    extension(Words words)
    {
        public string Serving(string address, string folder) =>
            words.Say("report.serving.serving", ("address", address), ("folder", folder)) + "\n";

        public string Unsaved(string edition) =>
            words.Say("report.serving.unsaved", ("edition", edition));

        public string AsSaved(string name) => words.Say("report.serving.as-saved", ("name", name));
    }
}
