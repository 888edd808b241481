using MasonryRules.Workbench.Protocol;

namespace MasonryRules.Workbench.Routes;

/// <summary>Two editions: their redline, the case in the form under each, and a spreadsheet of walls under each.</summary>
internal static class ComparingRoutes
{
    public static RedlineResponse Redline(Job job, RedlineRequest request) =>
        job.Answer(job.Library.Diff(Old(job, request.Old, request.New, ""), request.New), report =>
            job.Deliver<RedlineResponse>(report, request, "redline")
        );

    public static CompareResponse OneWall(Job job, CompareRequest request)
    {
        var provision = "/" + request.Provision;
        return job.Answer(job.Form(request), form =>
            job.Answer(
                job.Library.Compare(Old(job, request.Old, request.New, provision), request.New + provision, form.Case),
                report => job.Deliver<CompareResponse>(report, request, "comparison")
            )
        );
    }

    public static ImpactResponse ManyWalls(Job job, ImpactRequest request)
    {
        var provision = "/" + request.Provision;
        var shared = BatchingRoutes.Shared(request.New + provision, request);
        return BatchingRoutes.WithTable(job, request, table =>
            job.Answer(
                job.Library.Impact(Old(job, request.Old, request.New, provision), request.New + provision, shared, table),
                report => job.Deliver<ImpactResponse>(report, request, "impact")
            )
        );
    }

    /// <summary>The old edition, followed by <paramref name="provision"/>: a slash and a name, or nothing.</summary>
    private static RuleReference Old(Job job, string old, string @new, string provision) =>
        old == @new ? RuleReference.AsSaved(old + provision, job.Language) : old + provision;
}
