using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Results;

/// <summary>All that the writer of any spreadsheet format may need before the first row.</summary>
internal sealed record SheetTarget(Destination Output, List<string> Titles, char CsvSeparator, DecimalMark Mark, Words Words);
