using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Drafting;

/// <summary>The entries of the catalogue that the start of an amendment uses.</summary>
internal static class DraftWords
{
    extension(Words words)
    {
        public string Drafted(string name, string file, string folder, string parent) =>
            words.Say("report.comparing.drafted", ("name", name), ("file", file), ("parent", parent), ("folder", folder)) + "\n";
    }
}
