using MasonryRules.Diagnostics;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Impacts;
using MasonryRules.Reports.Wording;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Cli.Commands;

/// <summary>Works a table under one provision or two, and delivers a spreadsheet or a report.</summary>
internal sealed class ManyWalls(Invocation call, ReportStyle style, List<string> notices, params string?[] sources)
{
    /// <summary>Gives the status for bad input if a row had any, and otherwise what <paramref name="judge"/> makes of the verdicts.</summary>
    public int Deliver(RowCalculator calculator, Func<BatchSummary, int> judge)
    {
        var (census, output) = (new BatchSummary(calculator), new SheetOutput(call, calculator.Walls));
        (SheetRow Row, RowResult Result) Work(SheetRow row) => (row, calculator.Work(row));
        void Gather((SheetRow Row, RowResult Result) each) => census.Add(each.Row, each.Result);
        if (!output.IsWanted)
        {
            output.Gather(Work, Gather);
            return call.Deliver(new BatchDocument(census, style).Write(notices), Report(census.Refused, judge(census)), sources);
        }

        var (titles, cells) = new ResultSheet(calculator.Walls, style, call.Format).Of(calculator);
        var notes = new SheetNotes(style, notices, calculator);
        return output.Write(
            Work,
            Gather,
            titles,
            each => cells(each.Row, each.Result),
            () => notes.All(call.Words.Tally(census)),
            sources
        ) ?? Conclude(notes, call.Words.Tally(census), census.Refused, census.Warnings, judge(census));
    }

    public int Deliver(TableComparer impact)
    {
        var (census, output) = (new ImpactSummary(impact), new SheetOutput(call, impact.Old.Walls));
        if (!output.IsWanted)
        {
            output.Gather(impact.Work, census.Add);
            return call.Deliver(
                new ImpactDocument(census, style).Write(notices),
                Report(census.Refused, ExitStatus.Good),
                sources
            );
        }

        var (titles, cells) = ImpactSheet.Of(impact, style, call.Format);
        var notes = new SheetNotes(style, notices, impact.Old, impact.New);
        return output.Write(impact.Work, census.Add, titles, cells, () => notes.All(call.Words.Tally(census)), sources)
            ?? Conclude(notes, call.Words.Tally(census), census.Refused, census.Warnings, ExitStatus.Good);
    }

    private int Report(RefusedRows refused, int status)
    {
        if (refused.Count == 0)
        {
            return status;
        }

        call.Terminal.Refuse(refused.First);
        call.Mention(refused.Count > RefusedRows.MostListed ? [call.Words.MoreRefused(refused.Count)] : []);
        return ExitStatus.BadInput;
    }

    /// <summary>Rows have no place for what holds for them all, so it goes beside them.</summary>
    private int Conclude(SheetNotes notes, string tally, RefusedRows refused, WarningCounts warnings, int status)
    {
        call.Terminal.Messages.Write(string.Concat(notes.Common.Select(line => PlainText.Of(line) + "\n")));
        status = Report(refused, status);
        if (warnings.Rows > 0)
        {
            call.Terminal.Messages.Write($"{call.Words.WallsWarned(warnings.Rows)} {call.Words.SeeLastColumn}\n");
        }

        call.Terminal.Messages.Write(tally + ".\n");
        return status;
    }
}
