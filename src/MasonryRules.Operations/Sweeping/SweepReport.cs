using MasonryRules.Operations.Results;
using MasonryRules.Operations.Sweeping;
using MasonryRules.Reports.Wording;

namespace MasonryRules;

/// <summary>
/// A design table and its chart; as a spreadsheet, a row for each case. Its outcome is good whatever the verdicts. A
/// document takes fewer cases than a spreadsheet, and writing one that is too large gives an error.
/// </summary>
public sealed class SweepReport : TableReport
{
    private readonly SweepPlan plan;

    internal SweepReport(SweepPlan plan)
        : base(plan.Calculator) => this.plan = plan;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        ToDocument(Tabulate(options), options);

    /// <summary>A document marks each refused case and gives the reasons, so only the first error goes beside it.</summary>
    private protected override void Render(Destination output, ReportFormat format, ReportOptions options, Receipt receipt)
    {
        if (format.HasRows)
        {
            base.Render(output, format, options, receipt);
            return;
        }

        var table = Tabulate(options);
        output.Write(format.Write(ToDocument(table, options)));
        if (table.Curves.SelectMany(curve => curve.Results).SelectMany(result => result.Errors).FirstOrDefault() is { } first)
        {
            receipt.AddErrors([first.Problem.Anywhere()]);
            receipt.Outcome = Outcome.BadInput;
        }
    }

    private DesignTable Tabulate(ReportOptions options)
    {
        var table = plan.Run(options.Style.Display.Digits);
        return table.IsOk ? table.Value : throw new RefusedReportException(table.Errors);
    }

    private Document ToDocument(DesignTable table, ReportOptions options) =>
        new SweepDocument(table, options.Style).Write(Table.Shared.Title, NotesIn(options));
}
