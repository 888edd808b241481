using MasonryRules.Diagnostics;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>An amendment that was started, and what to do with it next.</summary>
public sealed class DraftReport : Report
{
    private readonly string amends;
    private readonly string folder;

    internal DraftReport(string edition, string amends, string folder, string file)
    {
        Edition = edition;
        this.amends = amends;
        this.folder = folder;
        File = file;
    }

    /// <summary>Its name, as <c>code@edition</c>.</summary>
    public string Edition { get; }

    /// <summary>The rule file that was written.</summary>
    public string File { get; }

    private protected override Outcome Judge() => Outcome.Good;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => [];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        // The folder goes into a command to be copied, where a space needs quotes.
        var argument = PlainText.Of(folder.Contains(' ') ? $"\"{folder}\"" : folder);
        var text = Phrase.Say(
            "draft.started",
            ("name", Edition),
            ("file", PlainText.Of(File)),
            ("parent", amends),
            ("folder", argument)
        );
        return PlainDocument.Of(Edition, text.In(options.Language), options);
    }

    private protected override string ToJson(ReportOptions options) =>
        Json.Document(json => json.Put("edition", Edition).Put("amends", amends).Put("file", File));
}
