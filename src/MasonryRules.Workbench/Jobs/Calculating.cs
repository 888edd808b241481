using System.Text;
using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Results;
using MasonryRules.Operations.Solving;
using MasonryRules.Operations.Sweeping;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Tracing;
using MasonryRules.Workbench.Forms;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Jobs;

/// <summary>The present case: its form and derivation, its files, and the value of an input at which it passes.</summary>
internal static class Calculating
{
    /// <summary>All that follows a keystroke, in a form's field or in a rule file.</summary>
    public static object Calculate(Job job)
    {
        // The file in the editor may be of another edition than the case, or of one that has lost its name.
        var path = job.Workspace.PathOf(job.Ask.File);
        var open = job.Library.Folders.Where(folder =>
            Browsing.NameOf(job, folder) == job.Ask.Edition && folder.Name is null || folder.Paths.Contains(path)
        );
        var problems = open.SelectMany(folder => folder.Edition.Errors).ToList();
        var (found, run) = (job.Find(), job.Case().Then(job.Library.Run));
        return new
        {
            problems = job.Faults(problems),
            errors = job.Faults(problems.Count > 0 && !found.IsOk ? problems : run.Errors),
            fields = found.IsOk ? FormFields.Of(found.Value.Provision.Signature, job.Words) : null,
            verdict = run.IsOk ? job.Words.Verdict(run.Value.Verdict) : null,
            warnings = (run.IsOk ? run.Value.Warnings : []).Select(warning => new
            {
                field = warning.Input,
                message = job.Words.Of(warning.Text),
            }),
            html = run.IsOk ? job.Html(TraceDocument.Live(Of(job, run.Value))) : null,
            places = run.IsOk
                ? new StepIndex(run.Value.Derivation).Sites.ToDictionary(
                    site => Markup.Id(Anchors.Step(site.Kind, site.Path)),
                    site => job.PlaceOf(site.Worked.Step.Syntax.Id.Span)
                )
                : null,
        };
    }

    public static object Download(Job job) => job.Answer(job.Case().Then(job.Library.Run), trace =>
        {
            var name = trace.Derivation.Provision.Name;
            return job.Ask.Format switch
            {
                "case" => Job.File(name, Format.Json, Encoding.UTF8.GetBytes(CaseFile(job, trace))),
                "json" or "json-with-rules" => Job.File(
                    name + "-trace",
                    Format.Json,
                    Encoding.UTF8.GetBytes(TraceJson.Write(trace, job.Style.Language, withRules: job.Ask.Format != "json"))
                ),
                "text" => Job.File(name, Format.Text, Encoding.UTF8.GetBytes(TextReport.Write(Of(job, trace)))),
                _ => job.Report(TraceDocument.Of(Of(job, trace)), name),
            };
        });

    public static object Solve(Job job) =>
        job.Answer(
            job.Case()
                .Then(wall =>
                    InputPath
                        .Read(job.Ask.Name, job.Find().Value.Provision)
                        .Then(path =>
                        {
                            string? Typed(string text) =>
                                string.IsNullOrWhiteSpace(text) ? null : FormReader.WithUnit(text, path.Type.Unit);
                            return SolveProblem.Read(
                                job.Library,
                                wall,
                                path.Name,
                                Typed(job.Ask.Low),
                                Typed(job.Ask.High),
                                Typed(job.Ask.Step)
                            );
                        })
                )
                .Then(SolutionSearch.Solve),
            solution =>
            {
                var (question, report) = (solution.Question, new SolutionDocument(solution, job.Style));
                var side = new RuleSelection(question.Edition, question.Provision);
                var wall = InputFormatter.Case(question.Provision, new(question.Given));
                var sweep = SweepPlan
                    .Of(
                        side,
                        wall,
                        [Variation.Across(question.Unknown.Name, question.Unknown.Type, question.Low.Si, question.High.Si)],
                        []
                    )
                    .Then(plan => plan.Run(job.Style.Display.Digits));
                var opening = report.Opening(solution.Warnings);
                Block[] blocks =
                [
                    opening[0],
                    .. sweep.IsOk ? new SweepDocument(sweep.Value, job.Style).Charts() : [],
                    .. opening.Skip(1),
                    Provenance.Listed(
                        Provenance.Lines(question.Edition, report.Caveats, job.Notices(question.Edition), job.Words)
                    ),
                ];
                return new
                {
                    html = job.Html(new("", job.Words, blocks)),
                    value = solution.Value is { } value
                        ? FormValues.ForForm(value, question.Unknown.Type, job.Style.Language)
                        : null,
                };
            }
        );

    private static Calculation Of(Job job, Trace trace) => new(trace, job.Style) { Notices = job.Notices(trace.Edition) };

    private static string CaseFile(Job job, Trace trace)
    {
        var file = new JObject
        {
            ["provision"] = trace.Provision,
            ["title"] = trace.Title ?? "",
            ["inputs"] = FormValues.ForFile(trace.Derivation.Inputs, trace.Derivation.Provision.Signature.AsRecord()),
        };
        if (Marking.ForFile(job, trace) is { Count: > 0 } claims)
        {
            file["claims"] = claims;
        }

        return file.ToString().ReplaceLineEndings("\n") + "\n";
    }
}
