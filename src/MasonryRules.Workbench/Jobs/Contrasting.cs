using MasonryRules.Cases;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Hosting;
using MasonryRules.Operations.Impacts;
using MasonryRules.Operations.Results;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Reading;
using MasonryRules.Tables.Writing;

namespace MasonryRules.Workbench.Jobs;

/// <summary>Two editions: their redline, the present case under each, and a spreadsheet of walls under each.</summary>
internal static class Contrasting
{
    public static object Redline(Job job) =>
        job.Answer(Sides(job, null), both =>
            job.Report(new DiffDocument(new(both[0], both[1]), job.Words).Write(Notices(job, both)), "redline")
        );

    public static object OneWall(Job job) =>
        job.Answer(
            Sides(job, job.Ask.Provision)
                .Then(both =>
                    job.Find().Then(shown => CaseComparison.Of(both[0], both[1], job.Form.Case(job.Ask.Title, shown.Provision), null))
                ),
            contrast =>
                job.Report(
                    new ComparisonDocument(contrast, job.Style).Write(Notices(job, [contrast.Diff.Old, contrast.Diff.New])),
                    "comparison"
                )
        );

    public static object ManyWalls(Job job)
    {
        var (file, sheet) = (
            TableFile.Of(job.Ask.File, job.Ask.Content),
            string.IsNullOrWhiteSpace(job.Ask.Sheet) ? null : job.Ask.Sheet
        );
        var mark = RawNumber.MarkNamed(job.Ask.Text);
        return job.Answer(
            Sides(job, job.Ask.Provision)
                .Then(both =>
                    file.Sheets(sheet)
                        .Then(sheets =>
                            InputTable.Of(
                                [.. sheets.Select(each => each with { Rows = Bounded(job, each.Rows) })],
                                both,
                                WallCase.For(both[1].Name).With(mark)
                            )
                        )
                        .Then(walls => TableComparer.Of(walls, both[0], both[1]))
                ),
            impact =>
            {
                var (census, walls) = (new ImpactSummary(impact), impact.Old.Walls);
                List<string> notices =
                [
                    .. Notices(job, [impact.Diff.Old, impact.Diff.New]),
                    .. walls.Notices.Select(job.Words.Of),
                ];
                var (titles, cells) = ImpactSheet.Of(impact, job.Style, Format.Excel);
                using var book = new MemoryStream();
                var writer =
                    job.Ask.Format == Format.Excel.Name
                        ? new WorkbookWriter(book, titles, job.Words.Walls, job.Words.Notes)
                        : null;
                foreach (var shifts in OrderedParallel.Map(walls.Rows, rows => Bounded(job, rows).Select(impact.Work).ToList()))
                {
                    shifts.ForEach(census.Add);
                    writer?.Prepare(shifts.ConvertAll(shift => cells(shift)))();
                }

                writer?.Finish(new SheetNotes(job.Style, notices, impact.Old, impact.New).All(job.Words.Tally(census)));
                return writer is null
                    ? job.Report(new ImpactDocument(census, job.Style).Write(notices), "impact")
                    : Job.File("impact", Format.Excel, book.ToArray());
            }
        );
    }

    private static IEnumerable<SheetRow> Bounded(Job job, IEnumerable<SheetRow> rows) =>
        rows.Select(
            (row, at) =>
                job.Deadline.IsCancellationRequested ? throw new OperationCanceledException(job.Deadline)
                : at > Limits.UploadedRows ? throw new SheetException(WorkbenchMessages.TooManyUploadedRows().Anywhere())
                : row
        );

    private static List<string> Notices(Job job, RuleSelection[] both) => job.Notices(both.Select(side => side.Edition));

    /// <summary>An edition against itself is its saved text against its unsaved text.</summary>
    private static Result<RuleSelection[]> Sides(Job job, string? provision)
    {
        Result<RuleSelection> Find(RuleLibrary library, string edition) =>
            provision is null
                ? library.FindEdition(edition, withExamples: false).Then<RuleSelection>(found => new(new RuleSelection(found)))
                : library.Find($"{edition}/{provision}").Then<RuleSelection>(found => new(new RuleSelection(found.Edition, found.Provision)));
        var isSame = job.Ask.Old == job.Ask.New;
        return Find(isSame ? job.Saved : job.Library, job.Ask.Old)
            .Then(old =>
                Find(job.Library, job.Ask.New)
                    .Then<RuleSelection[]>(@new => new([isSame ? old with { Name = job.Words.AsSaved(old.Name) } : old, @new]))
            );
    }
}
