using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>The JSON of <c>audit</c>.</summary>
internal sealed class AuditJson(Json json, Words words)
{
    public static string Write(Audit audit, Words words) => Json.Document(json => new AuditJson(json, words).Members(audit));

    public static string Write(IReadOnlyList<MarkedFile> files, Words words) =>
        Json.Document(json =>
            json.Put("ok", files.All(file => file.Audit is { IsOk: true, Value.Errors: [] }))
                .Objects("cases", files, new AuditJson(json, words).File)
        );

    private static string? VerdictText(Verdict? verdict) => verdict is { } known ? Verdicts.Write(known) : null;

    private void File(MarkedFile file)
    {
        json.Put("file", file.File);
        ErrorsJson.Write(json, "errors", file.Audit.Errors, words);
        if (file.Audit.IsOk)
        {
            Members(file.Audit.Value);
        }
    }

    private void Members(Audit audit) =>
        json.Put("ok", audit.Errors.Count == 0)
            .Put("provision", audit.Trace.Provision)
            .Put("title", audit.Trace.Title)
            .Put("verdict", VerdictText(audit.Trace.Verdict))
            .Put("source_verdict", VerdictText(audit.Trace.SourceVerdict))
            .Warnings(audit.Trace.Warnings, words.Language)
            .Put("their_verdict", VerdictText(audit.TheirVerdict))
            .Put("verdict_changes", audit.VerdictChanges)
            .Put("first_error", audit.Errors is [var first, ..] ? first.Claim.Name : null)
            .Object("claims", _ =>
                json.Each(audit.Marks.GroupBy(mark => mark.Claim.Key), group => json.Object(group.Key, _ => Claim([.. group])))
            )
            .Put("blank", audit.Blanks)
            .Put("tolerance", audit.Tolerance.Share)
            .Put("caveats", audit.Trace.Caveats.Select(caveat => words.Of(caveat.Text)))
            .Confirm(audit.Trace.Confirmations, words.Language)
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
            .Put("verdict_alone", VerdictText(mark.Effect?.Turns))
            .Put("slip", mark.Slip is null ? null : Json.Word(mark.Slip.Kind));
    }

    private void Entry(string name, Value? value, Claim claim)
    {
        var shown = value is not null && ValueLiterals.Fit(value, claim.Type) ? new TraceValue(value, claim.Type) : null;
        json.Object(name, _ => json.Entry(shown));
    }
}
