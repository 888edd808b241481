using System.Globalization;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Columns;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Cells;

namespace MasonryRules;

/// <summary>A table of walls under one provision. Its outcome is a failure if any wall fails or is out of scope.</summary>
public sealed class BatchReport : TableReport
{
    internal BatchReport(RowCalculator calculator)
        : base(calculator) { }

    private RowCalculator Calculator => Calculators[0];

    /// <summary>Works every row, and holds a result for each wall. To write a large table needs less memory.</summary>
    /// <returns>The walls in the table's order; or errors, if it could not be read to its end.</returns>
    public Result<IReadOnlyList<WallResult>> Walls()
    {
        var summary = new BatchSummary(Calculator);
        var walls = new List<WallResult>();
        var provision = Calculator.Selection.Provision!;
        try
        {
            BatchRows.Gather(Calculator, new(null, Cancellation), each =>
            {
                summary.Add(each.Row, each.Result);
                var label = TableBlocks.Label(Table, each.Row);
                walls.Add(new(each.Row.Number, label, each.Result.Outcome, RemarksOn(each.Result), provision));
            });
        }
        catch (SheetException failure)
        {
            return new(failure.Error);
        }

        Remember(summary.Totals());
        return new(walls.AsReadOnly());
    }

    /// <summary>The derivation of one row.</summary>
    /// <param name="row">Its number, as a spreadsheet shows it.</param>
    /// <param name="language">The language of its title, which names the row.</param>
    public Result<CalculationReport> Explain(int row, Language? language = null) =>
        Explain(row.ToString(CultureInfo.InvariantCulture), language);

    /// <summary>The same, for a number as someone typed it.</summary>
    /// <param name="row">Its number. Any other text is an error in the result.</param>
    /// <param name="language">The language of its title.</param>
    public Result<CalculationReport> Explain(string row, Language? language = null)
    {
        ArgumentNullException.ThrowIfNull(row);
        try
        {
            var isNumber = int.TryParse(row, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
            var found = isNumber ? Table.Rows.FirstOrDefault(each => each.Number >= number) : null;
            if (found is null || found.Number != number)
            {
                return new(RowMessages.NoSuchRow(row).In(Table.Sheet.File!));
            }

            var label = Table.LabelColumn is null && Table.Groups.Count == 0 ? "" : TableBlocks.Label(Table, found);
            var (trace, errors) = Calculator.Trace(found, new Words(language ?? Language.English).RowOf(number, label));
            return trace is null
                ? new(errors.Select(error => Table.At(found, error)))
                : new(new CalculationReport(trace) { Notes = NotesOn(found), SourceFiles = SourceFiles });
        }
        catch (SheetException failure)
        {
            return new(failure.Error);
        }
    }

    private static Phrase RemarksOn(RowResult result) =>
        new(language =>
            ResultSheet.Message(
                new(language),
                result.Errors,
                [.. result.Obstacles, .. result.Additions, .. result.Warnings.Select(each => each.Text)]
            )
        );

    /// <summary>A derivation has no list of the columns, so it says which were not read as their titles stand.</summary>
    private List<Phrase> NotesOn(SheetRow row) =>
        [
            .. FirstNotes,
            .. Table.Readings.Where(column => column.MaySurprise).Select(column => column.Line),
            .. Calculator.FormatWarnings(row).Select(warning => warning.Text),
        ];

    private protected override Outcome JudgeVerdicts() =>
        Count(Verdict.Fail) + Count(Verdict.OutOfScope) > 0 ? Outcome.Failed : Outcome.Good;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        var summary = BatchRows.Summarise(Calculator, new(options.Progress, Cancellation));
        Remember(summary.Totals());
        return new BatchDocument(summary, options.Style).Write(NotesIn(options));
    }
}
