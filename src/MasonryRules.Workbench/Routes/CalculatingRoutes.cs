using System.Text;
using MasonryRules.Operations.Editing;
using MasonryRules.Operations.Forms;
using MasonryRules.Workbench.Protocol;

namespace MasonryRules.Workbench.Routes;

/// <summary>The case in the form: its fields and derivation, its files, and the value of an input at which it passes.</summary>
internal static class CalculatingRoutes
{
    /// <summary>All that follows a keystroke, in a form's field or in a rule file.</summary>
    public static CalculateResponse Calculate(Job job, CalculateRequest request)
    {
        var problems = ProblemsInEditor(job, request);
        var response = new CalculateResponse { Problems = job.Faults(problems) };
        var form = job.Form(request);
        if (!form.IsOk)
        {
            return response with { Errors = job.Faults(problems.Count > 0 ? problems : form.Errors) };
        }

        var run = job.Library.Calculate(form.Value.Case);
        response = response with { Fields = form.Value.Fields(job.Language), Errors = job.Faults(run.Errors) };
        if (!run.IsOk)
        {
            return response;
        }

        var report = run.Value;
        return response with
        {
            Verdict = report.VerdictLine.In(job.Language),
            Warnings = [.. report.Warnings.Select(warning => new FieldWarning(warning.Input, warning.In(job.Language)))],
            Html = job.Html(report, request.Width).Value,
            Places = report.StepSources().ToDictionary(step => step.Key, step => job.PlaceOf(step.Value)),
        };
    }

    public static DownloadResponse Download(Job job, DownloadRequest request) =>
        job.AnswerForCase(request, (form, report) => request.Format switch
            {
                "case" => new DownloadResponse
                {
                    File = Job.FileName(request.Provision, ReportFormat.Json),
                    Content = Encoding.UTF8.GetBytes(form.ToCaseFile(report.Trace)),
                },
                "json" => job.Download<DownloadResponse>(report, ReportFormat.Json, request.Provision + "-trace"),
                "json-with-rules" => job.Download<DownloadResponse>(
                    report,
                    ReportFormat.Json,
                    request.Provision + "-trace",
                    withRules: true
                ),
                _ => job.Deliver<DownloadResponse>(report, request, request.Provision),
            });

    public static SolveResponse Solve(Job job, SolveRequest request) =>
        job.Answer(job.Form(request), form =>
            job.Answer(form.Solve(request.Name, request.Low, request.High, request.Step), report => new SolveResponse
            {
                Html = job.Html(report, request.Width).Value,
                Value = report.Value?.ToForm(job.Language),
            })
        );

    /// <summary>The file in the editor may be of another edition than the case, or of one that has lost its name.</summary>
    private static List<Diagnostic> ProblemsInEditor(Job job, CalculateRequest request)
    {
        var path = job.Workspace.PathOf(request.File);
        bool IsOpen(EditionInfo edition) =>
            edition.Files.Contains(path) || (edition.Name is null && job.NameOf(edition) == request.Edition);

        return [.. job.Library.DescribeFolders().Where(IsOpen).SelectMany(edition => edition.Errors)];
    }
}
