using System.Diagnostics;
using System.Text;
using MasonryRules.Operations.Forms;
using MasonryRules.Workbench.Protocol;
using MasonryRules.Workbench.Refusals;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Routes;

/// <summary>A spreadsheet of walls under the present provision: how it is read, its verdicts, and one row's derivation.</summary>
internal static class BatchingRoutes
{
    public static BatchResponse Batch(Job job, BatchRequest request)
    {
        if (request.Format == "mapping")
        {
            return job.Answer(Mapping(request), mapping => new BatchResponse
            {
                File = Job.FileName(request.Provision + "-mapping", ReportFormat.Json),
                Content = Encoding.UTF8.GetBytes(mapping.ToJson()),
            });
        }

        var shared = Shared($"{request.Edition}/{request.Provision}", request);
        return WithTable(job, request, table =>
            request is { Row: null, Format: null }
                ? AllWalls(job, request, shared, table)
                : job.Answer(job.Library.Batch(shared, table), report => Deliver(job, request, report))
        );
    }

    public static OpenMappingResponse OpenMapping(Job job, OpenMappingRequest request) =>
        job.Answer(ColumnMapping.FromBytes(request.File, request.Content), mapping => new OpenMappingResponse
        {
            Mapping = JObject.Parse(mapping.ToJson()),
        });

    /// <summary>The inputs for all rows.</summary>
    public static WallCase Shared(string provision, TableRequest request)
    {
        var mark = request.Text switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };
        return request
            .Values.Where(value => !string.IsNullOrWhiteSpace(value.Value))
            .Aggregate(WallCase.For(provision).With(mark), (wall, value) => wall.With(value.Key, value.Value!));
    }

    /// <summary>Answers a request with the table that it sends, unless its mapping cannot be read.</summary>
    public static TResponse WithTable<TResponse>(Job job, TableRequest request, Func<WallTable, TResponse> answer)
        where TResponse : Response, new()
    {
        static WallTable Sent(string file, byte[] content, string? sheet) =>
            WallTable.FromBytes(file, content, string.IsNullOrWhiteSpace(sheet) ? null : sheet);

        var table = Sent(request.File, request.Content, request.Sheet)
            .WithLimits(RequestLimits.Rows, WorkbenchMessages.TooManyRows(), job.Deadline);
        var joined = request.Second is { } second ? table.JoinedTo(Sent(second.File, second.Content, second.Sheet)) : table;
        return job.Answer(Mapping(request), mapping => answer(joined.With(mapping)));
    }

    private static Result<ColumnMapping> Mapping(TableRequest request) =>
        ColumnMapping.FromBytes("mapping", Encoding.UTF8.GetBytes(request.Mapping?.ToString() ?? ColumnMapping.None.ToJson()));

    private static BatchResponse Deliver(Job job, BatchRequest request, BatchReport report) =>
        request.Row is { } row
            ? job.Answer(report.Explain(row, job.Language), derivation =>
                job.Deliver<BatchResponse>(derivation, request, request.Provision)
            )
            : job.Deliver<BatchResponse>(
                report,
                request,
                $"{Path.GetFileNameWithoutExtension(request.File)}-{request.Provision}"
            );

    /// <summary>The columns come with any errors, since it is in them that those are put right.</summary>
    private static BatchResponse AllWalls(Job job, BatchRequest request, WallCase shared, WallTable table) =>
        job.Answer(job.Library.ReadLayout(shared, table), layout =>
        {
            var worked = job.Answer(job.Library.Batch(shared, table), report => Verdicts(job, report));
            var form = job.Library.Form(new FormState { Edition = request.Edition, Provision = request.Provision });
            return worked with
            {
                Fields = form.IsOk ? form.Value.Fields(job.Language) : [],
                InColumns = layout.Inputs,
                Sheets = layout.Sheets,
                Columns =
                [
                    .. layout.Columns.Select(each => new ShownColumn(
                        each.Letters,
                        each.Title,
                        each.Name,
                        each.Input,
                        each.Use.In(job.Language)
                    )),
                ],
            };
        });

    private static BatchResponse Verdicts(Job job, BatchReport report) =>
        job.Answer(report.Walls(), walls => new BatchResponse
        {
            Walls = [.. walls.Select(wall => Shown(wall, job.Language))],
            Notes = [.. report.Notes.Concat(report.Caveats).Select(note => note.In(job.Language))],
            ToConfirm = [.. report.ToConfirm.Select(condition => condition.In(job.Language))],
        });

    private static ShownWall Shown(WallResult wall, Language language)
    {
        var verdict = wall.Outcome.Verdict switch
        {
            null => "error",
            Verdict.Pass => "pass",
            Verdict.Fail => "fail",
            Verdict.OutOfScope => "out-of-scope",
            Verdict.Computed => "computed",
            _ => throw new UnreachableException(),
        };
        var utilisation = wall.Outcome.Utilisation is { } ratio && double.IsFinite(ratio) ? ratio : (double?)null;
        return new(wall.Row, wall.Label, verdict, utilisation, wall.Outcome.Governing, wall.Remarks.In(language))
        {
            GoverningLabel = wall.GoverningLabel?.In(language),
        };
    }
}
