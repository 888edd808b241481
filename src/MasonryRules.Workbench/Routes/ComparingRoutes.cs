using MasonryRules.Operations.Forms;
using MasonryRules.Workbench.Protocol;
using MasonryRules.Workbench.Refusals;

namespace MasonryRules.Workbench.Routes;

/// <summary>Two editions: their redline, the case in the form under each, and a spreadsheet of walls under each.</summary>
internal static class ComparingRoutes
{
    public static RedlineResponse Redline(Job job, RedlineRequest request) =>
        job.Answer(job.Library.Diff(Old(job, request, ""), request.New), report =>
            job.Deliver<RedlineResponse>(report, request, "redline")
        );

    public static CompareResponse OneWall(Job job, CompareRequest request)
    {
        var provision = "/" + request.Provision;
        return job.Answer(job.Library.Form(request.ToState()), form =>
            job.Answer(job.Library.Compare(Old(job, request, provision), request.New + provision, form.Case), report =>
                job.Deliver<CompareResponse>(report, request, "comparison")
            )
        );
    }

    public static ImpactResponse ManyWalls(Job job, ImpactRequest request)
    {
        var provision = "/" + request.Provision;
        var table = WallTable
            .FromBytes(request.File, request.Content, string.IsNullOrWhiteSpace(request.Sheet) ? null : request.Sheet)
            .WithLimits(RequestLimits.Rows, WorkbenchMessages.TooManyRows(), job.Deadline);
        var mark = request.Text switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };
        var shared = WallCase.For(request.New + provision).With(mark);
        return job.Answer(job.Library.Impact(Old(job, request, provision), request.New + provision, shared, table), report =>
            job.Deliver<ImpactResponse>(report, request, "impact")
        );
    }

    /// <summary>The old edition, followed by <paramref name="provision"/>: a slash and a name, or nothing.</summary>
    private static RuleReference Old(Job job, TwoEditionsRequest request, string provision) =>
        request.Old == request.New ? RuleReference.AsSaved(request.Old + provision, job.Language) : request.Old + provision;
}
