using System.Diagnostics;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Writing;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// A report on many walls. A spreadsheet format or JSON gives a row for each, and a document sums them up. The rows are
/// worked as it is written, so that a table of any size fits in memory. Write it first: asking for its outcome, counts,
/// errors, warnings or notes before that works them all once more.
/// </summary>
public abstract class TableReport : Report
{
    private RowTotals? totals;
    private Diagnostic? breakdown;

    private protected TableReport(params RowCalculator[] calculators) => Calculators = calculators;

    /// <summary>
    /// The spreadsheet format that is nearest to the file that was read: TSV for one with tabs, and otherwise CSV.
    /// </summary>
    public ReportFormat SameFormat => Table.Sheet.Separator == '\t' ? ReportFormat.Tsv : ReportFormat.Csv;

    /// <summary>How many rows have errors. <see cref="Report.Errors"/> has those of the first twenty.</summary>
    public int RefusedCount => Totals?.Refused.Count ?? 0;

    /// <summary>How each column of the table was read. Empty when the walls are generated.</summary>
    public IReadOnlyList<ColumnReading> Columns => Table.Readings.AsReadOnly();

    internal CancellationToken Cancellation { get; init; }

    private protected override bool HasRows => true;

    /// <summary>One for each provision that the rows are worked under.</summary>
    private protected RowCalculator[] Calculators { get; }

    private protected InputTable Table => Calculators[0].Table;

    /// <summary>Null when the file turns out to be unreadable before its end.</summary>
    private RowTotals? Totals
    {
        get
        {
            try
            {
                return breakdown is null ? totals ??= WorkRows(new(null, Cancellation)) : null;
            }
            catch (SheetException failure)
            {
                breakdown = failure.Error;
                return null;
            }
        }
    }

    /// <summary>How many walls have a verdict; under the new provision, when there are two.</summary>
    /// <param name="verdict">The verdict.</param>
    public int Count(Verdict verdict) => Totals?.Count(verdict) ?? 0;

    private protected override Outcome Judge() => Totals is { Refused.Count: 0 } ? JudgeVerdicts() : Outcome.BadInput;

    /// <summary>The outcome when no row has errors.</summary>
    private protected virtual Outcome JudgeVerdicts() => Outcome.Good;

    private protected override IReadOnlyList<Diagnostic> AllErrors() => Totals?.Refused.First.AsReadOnly() ?? new([breakdown!]);

    private protected override IReadOnlyList<Phrase> LaterNotes() =>
        Table.Sheet.File is null || Totals is null ? [] : Table.RowNotices;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => Calculators.SelectMany(TableBlocks.Caveats);

    private protected override IEnumerable<Confirmation> AllConfirmations() => TableBlocks.Confirmations(Calculators);

    private protected override IEnumerable<Edition> Subjects() => Calculators.Select(each => each.Selection.Edition);

    private protected override IEnumerable<TraceWarning> AllWarnings() => Totals?.Warnings.All.Select(each => each.First) ?? [];

    private protected override string ToJson(ReportOptions options) =>
        throw new UnreachableException("Its JSON is written by rows.");

    /// <summary>Works every row, for the totals alone. A report on two provisions has its own way.</summary>
    private protected virtual RowTotals WorkRows(RowPass pass) => BatchRows.Summarise(Calculators.Single(), pass).Totals();

    /// <summary>Works every row, and writes it to the writer that <paramref name="start"/> gives for the titles.</summary>
    private protected virtual RowTotals WriteRows(
        RowPass pass,
        ReportFormat format,
        ReportStyle style,
        Func<List<string>, SheetWriter> start
    ) => BatchRows.Write(Calculators.Single(), pass, format, style, start).Totals();

    /// <summary>Keeps the totals of a pass that made a document, so that no other is needed for them.</summary>
    private protected void Remember(RowTotals found) => totals = found;

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options)
    {
        receipt.AddErrors(Errors);
        if (RefusedCount > RefusedRows.MostListed)
        {
            receipt.AddNotes(options.Style.Words.MoreRefused(RefusedCount));
        }
    }

    private protected override void Render(Destination output, ReportFormat format, ReportOptions options, Receipt receipt)
    {
        if (!format.HasRows)
        {
            base.Render(output, format, options, receipt);
            return;
        }

        var style = options.Style;
        SheetWriter? writer = null;
        var found = totals = WriteRows(new(options.Progress, Cancellation), format, style, titles =>
            writer = format.Start(new(output, titles, CsvSeparator(), Table.WrittenMark, style.Words))
        );
        var notes = new SheetNotes(style, NotesIn(options), Calculators);
        var tally = found.Tally(style.Words);
        writer!.Finish(notes.All(tally));

        // Rows have no place for what holds for them all, so it goes beside them.
        foreach (var line in notes.Common)
        {
            receipt.AddLine(line);
        }

        AddMessages(receipt, format, options);
        if (found.Warnings.Rows > 0)
        {
            receipt.AddLine($"{style.Words.WallsWarned(found.Warnings.Rows)} {style.Words.SeeLastColumn}");
        }

        receipt.AddLine(tally + ".");
        receipt.Outcome = Outcome;
    }

    /// <summary>That of the file that was read, unless it is a tab; otherwise one that is not the decimal mark.</summary>
    private char CsvSeparator()
    {
        if (Table.Sheet.Separator is { } own and not '\t')
        {
            return own;
        }

        return Table.WrittenMark == DecimalMark.Comma ? ';' : ',';
    }
}
