using MasonryRules.Operations.Forms;
using MasonryRules.Workbench.Protocol;
using UnreachableException = System.Diagnostics.UnreachableException;

namespace MasonryRules.Workbench.Routes;

/// <summary>Someone's own figures for the case in the form, and the replay of a stored trace.</summary>
internal static class AuditingRoutes
{
    public static AuditResponse Audit(Job job, AuditRequest request) =>
        job.AnswerForCase(request, (form, calculation) => Audit(job, request, form, calculation.Trace));

    public static VerifyResponse Verify(Job job, VerifyRequest request) =>
        job.Answer(job.Saved.Verify(request.File, request.Content), report =>
            job.Deliver<VerifyResponse>(report, request, "replay")
        );

    /// <summary>The steps that take a figure, whatever is typed; and the marks, once every figure can be read.</summary>
    private static AuditResponse Audit(Job job, AuditRequest request, CaseForm form, Trace trace)
    {
        var audit = form.Audit(trace);
        var report = audit is { IsOk: true } ? audit.Value : null;
        if (report is not null && request.Format is not null)
        {
            return job.Deliver<AuditResponse>(report, request, "audit");
        }

        var fields = form.ClaimFields(trace, job.Language);
        return new()
        {
            Steps =
            [
                .. fields
                    .SkipLast(1)
                    .Select(step => new ClaimableStep(step.Name, step.Label, step.Symbol, step.Description, step.Unit)),
            ],
            Verdicts = [.. fields[^1].Choices.Select(verdict => new Described(verdict.Name, verdict.Label, verdict.Description))],
            Marks = (report?.Marks ?? [])
                .DistinctBy(mark => mark.Key)
                .ToDictionary(mark => mark.Key, mark => new ShownMark(ToneOf(mark.Status), mark.StatusText.In(job.Language))),
            Html = report is null ? null : job.Html(report, request.Width).Value,
            Errors = job.Faults(audit?.Errors ?? []),
        };
    }

    private static string ToneOf(MarkStatus status) =>
        status switch
        {
            MarkStatus.Agrees => "good",
            MarkStatus.Carried => "doubt",
            MarkStatus.Wrong => "bad",
            _ => throw new UnreachableException(),
        };
}
