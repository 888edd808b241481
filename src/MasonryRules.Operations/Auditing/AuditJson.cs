using MasonryRules.Operations.Results;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>The JSON of <c>audit</c>.</summary>
internal sealed class AuditJson(Json json, Words words)
{
    public static string Write(Audit audit, Words words) => Json.Document(json => new AuditJson(json, words).Members(audit));

    public static string Write(IReadOnlyList<MarkedFile> papers, Words words) =>
        Json.Document(json =>
            json.Put("ok", papers.All(paper => paper.Audit is { IsOk: true, Value.Errors: [] }))
                .Objects("cases", papers, paper =>
                {
                    ErrorsJson.Write(json.Put("file", paper.File), "errors", paper.Audit.Errors, words);
                    json.Each(paper.Audit.IsOk ? [paper.Audit.Value] : Array.Empty<Audit>(), new AuditJson(json, words).Members);
                })
        );

    private static string? Word(Verdict? verdict) => verdict is { } known ? Verdicts.Write(known) : null;

    private void Members(Audit audit) =>
        json.Put("ok", audit.Errors.Count == 0)
            .Put("provision", audit.Trace.Provision)
            .Put("title", audit.Trace.Title)
            .Put("verdict", Word(audit.Trace.Verdict))
            .Put("source_verdict", Word(audit.Trace.SourceVerdict))
            .Warnings(audit.Trace.Warnings, words.Language)
            .Put("their_verdict", Word(audit.TheirVerdict))
            .Put("verdict_changes", audit.VerdictChanges)
            .Put("first_error", audit.Errors is [var first, ..] ? first.Claim.Name : null)
            .Object("claims", _ =>
                json.Each(audit.Marks.GroupBy(mark => mark.Claim.Key), group => json.Object(group.Key, _ => Claim([.. group])))
            )
            .Put("blank", audit.Blanks)
            .Put("tolerance", audit.Tolerance.Share)
            .Put("caveats", audit.Trace.Caveats.Select(caveat => words.Of(caveat.Text)))
            .Put("fingerprint", Fingerprint.Of(audit.Trace.Edition));

    /// <summary>A list or an object of figures has the worst status among them.</summary>
    private void Claim(List<Mark> marks)
    {
        if (marks is [var only] && (only.Claim.Part is null || only.Claim.Name == only.Claim.Key.Trim()))
        {
            Figure(only);
            return;
        }

        json.Put("status", Json.Word(marks.Max(mark => mark.Status))).Objects("parts", marks, Figure);
    }

    private void Figure(Mark mark)
    {
        json.Put("status", Json.Word(mark.Status)).Put("name", mark.Claim.Name).Put("step", mark.Claim.Part?.Path);
        Entry("claimed", mark.Claim.Value, mark.Claim);
        Entry("right", mark.Right, mark.Claim);
        Entry("from_their_figures", mark.Own, mark.Claim);
        json.Put("carried_from", mark.Origins.Select(origin => origin.Name))
            .Put("from_rounding", mark.IsFromRounding)
            .Put("side", mark.Effect is null ? null : Json.Word(mark.Effect.Side))
            .Put("verdict_alone", Word(mark.Effect?.Turns))
            .Put("slip", mark.Slip is null ? null : Json.Word(mark.Slip.Kind));
    }

    private void Entry(string name, Value? value, Claim claim) =>
        json.Object(name, _ => json.Entry(value is null || !ValueLiterals.Fit(value, claim.Type) ? null : new(value, claim.Type)));
}
