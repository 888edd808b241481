using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Impacts;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Writing;

namespace MasonryRules;

/// <summary>
/// Many walls under two provisions: the verdicts that turn, and why. Its outcome is good whatever the verdicts.
/// </summary>
public sealed class ImpactReport : TableReport
{
    private readonly TableComparer comparer;

    internal ImpactReport(TableComparer comparer)
        : base(comparer.Old, comparer.New) => this.comparer = comparer;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        var summary = Summarise(new(options.Progress, Cancellation));
        Remember(TotalsOf(summary));
        return new ImpactDocument(summary, options.Style).Write(NotesIn(options));
    }

    private protected override RowTotals WorkRows(RowPass pass) => TotalsOf(Summarise(pass));

    private protected override RowTotals WriteRows(
        RowPass pass,
        ReportFormat format,
        ReportStyle style,
        Func<List<string>, SheetWriter> start
    )
    {
        var summary = new ImpactSummary(comparer);
        var sheet = new ImpactSheet(comparer, style, format);
        pass.Run(Table, comparer.Work, RowComparison.Worse, summary.Add, start(sheet.Titles), sheet.Cells);
        return TotalsOf(summary);
    }

    private static RowTotals TotalsOf(ImpactSummary summary) =>
        new(summary.Refused, summary.Warnings, words => words.Tally(summary))
        {
            Count = after => Enum.GetValues<Verdict>().Sum(before => summary[before, after]),
        };

    private ImpactSummary Summarise(RowPass pass)
    {
        var summary = new ImpactSummary(comparer);
        pass.Run(Table, comparer.Work, RowComparison.Worse, summary.Add);
        return summary;
    }
}
