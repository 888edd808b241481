using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Writing;

namespace MasonryRules.Operations.Batching;

/// <summary>Takes a table's rows through one provision. A batch and a sweep both do so.</summary>
internal static class BatchRows
{
    public static BatchSummary Summarise(RowCalculator calculator, RowPass pass)
    {
        var summary = new BatchSummary(calculator);
        Gather(calculator, pass, each => summary.Add(each.Row, each.Result));
        return summary;
    }

    public static void Gather(RowCalculator calculator, RowPass pass, Action<WorkedRow> gather) =>
        pass.Run(calculator.Table, row => new WorkedRow(row, calculator.Work(row)), LoadCases.Worse, gather);

    public static BatchSummary Write(
        RowCalculator calculator,
        RowPass pass,
        ReportFormat format,
        ReportStyle style,
        Func<List<string>, SheetWriter> start
    )
    {
        var summary = new BatchSummary(calculator);
        var sheet = new BatchSheet(calculator, style, format);
        pass.Run(
            calculator.Table,
            row => new WorkedRow(row, calculator.Work(row)),
            LoadCases.Worse,
            each => summary.Add(each.Row, each.Result),
            start(sheet.Titles),
            each => sheet.Cells(each.Row, each.Result)
        );
        return summary;
    }

    public static RowTotals Totals(this BatchSummary summary) =>
        new(summary.Refused, summary.Warnings, words => words.Tally(summary)) { Count = verdict => summary[verdict] };
}
