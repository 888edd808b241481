using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Results;

/// <summary>The document of a result that is only a few lines, which must not be wrapped since they may be copied.</summary>
internal static class PlainDocument
{
    public static Document Of(string title, string lines, ReportOptions options) =>
        new(title, options.Style.Words, [.. lines.TrimEnd('\n').Split('\n').Select(line => new UnwrappedLine(line))]);
}
