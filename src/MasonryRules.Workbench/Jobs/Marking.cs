using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Files;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Verifying;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Jobs;

/// <summary>Someone's own figures for the present case, and the replay of a stored trace.</summary>
internal static class Marking
{
    private const string VerdictKey = "verdict";

    /// <summary>The steps that take a figure, whatever is typed; and the marks, once every figure can be read.</summary>
    public static object Audit(Job job) => job.Answer(job.Case().Then(job.Library.Run), trace =>
        {
            var index = new StepIndex(trace.Derivation);
            var steps = index
                .Sites.Where(site => site is { Kind: StepKind.Let, Worked.Value: not NoValue })
                .DistinctBy(site => site.IsConstant ? site.Worked.Name : site.Path)
                .SelectMany(site =>
                    site.Worked.Value is ListValue list
                        ? list.Items.Select(
                            (_, at) => new StepPart(site, [Paths.Item("", at)], ((ListType)site.Worked.Step.Type).Item)
                        )
                        : [new(site, [], site.Worked.Step.Type)]
                )
                .Where(part => part.Type is not (ListType or RecordType))
                .Select(part => (Key: part.Path, Part: (StepPart?)part))
                .Take(Limits.Claims)
                .ToList();

            // A figure from a file may go by a shorter name, or be for what is no step.
            steps.AddRange([
                .. job
                    .Ask.Claims.Keys.Except(steps.Select(step => step.Key))
                    .Except([VerdictKey])
                    .Take(Limits.Claims)
                    .Select(key => (key, index.Find(key) is { IsOk: true } part ? part.Value : null)),
            ]);
            var audit = Claims(job, index) is { Fields.Count: > 0 } claims
                ? ClaimMarker.Audit(job.Library, job.Case().Value.WithClaims(claims), Tolerance.Printed)
                : null;
            var report = audit is { IsOk: true }
                ? new AuditDocument(audit.Value, job.Style).Write(job.Notices(trace.Edition))
                : null;
            return report is not null && job.Ask.Format is not null
                ? job.Report(report, "audit")
                : new
                {
                    steps = steps.Select(step => new
                    {
                        path = step.Key,
                        description = job.Words.Of(step.Part?.Site.Worked.Step.Syntax.Description ?? Phrase.None),
                        unit = step.Part?.Type.ShownUnit.Text ?? "",
                    }),
                    verdicts = Enum.GetValues<Verdict>()
                        .Select(verdict => new { name = Verdicts.Write(verdict), description = job.Words.Short(verdict) }),
                    marks = (audit is { IsOk: true } ? audit.Value.Marks : [])
                        .DistinctBy(mark => mark.Claim.Key)
                        .ToDictionary(
                            mark => mark.Claim.Key,
                            mark => new
                            {
                                tone = Json.Word(AuditDocument.ToneOf(mark.Status)),
                                word = job.Words.Name(mark.Status),
                            }
                        ),
                    html = report is null ? null : job.Html(report),
                    errors = job.Faults(audit?.Errors ?? []),
                };
        });

    public static object Verify(Job job) =>
        job.Answer(
            TextFiles
                .Decode(job.Ask.File, ReplayMessages.TraceFile, job.Ask.Content)
                .Then(StoredTrace.Parse)
                .Then(stored => Replay.Of(job.Saved, stored)),
            replay => job.Report(new ReplayDocument(replay, job.Words).Write(job.Ask.File, []), "replay")
        );

    /// <summary>The figures as a case file holds them: with their units, and with a point where the form's mark would be in doubt.</summary>
    public static JObject ForFile(Job job, Trace trace) =>
        new(
            Claims(job, new(trace.Derivation))
                .Fields.Select(field =>
                {
                    var typed = (RawText)field.Value;
                    var number = RawNumber.Read(typed.Text);
                    var digits = number?.Under(() => typed.Column!.Mark.Value);
                    return new JProperty(
                        field.Name,
                        digits is null
                            ? typed.Text
                            : $"{digits} {(number!.Rest.Length > 0 ? number.Rest : typed.Column!.Unit?.Text)}".TrimEnd()
                    );
                })
        );

    private static RawRecord Claims(Job job, StepIndex index) =>
        new(
            [
                .. job
                    .Ask.Claims.Where(claim => !string.IsNullOrWhiteSpace(claim.Value))
                    .Take(Limits.Claims + 1)
                    .Select(claim =>
                        (
                            claim.Key,
                            Text: job.Form.Text(
                                claim.Value!,
                                "claim:" + claim.Key,
                                index.Find(claim.Key) is { IsOk: true, Value.Type: NumberType type } ? type.Unit : null
                            )
                        )
                    )
                    .Select(each => new RawField(each.Key, each.Text, each.Text.Span)),
            ],
            null
        );
}
