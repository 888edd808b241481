using System.Diagnostics;
using MasonryRules.Cases;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Verifying;

/// <summary>The JSON of <c>verify</c>.</summary>
internal static class ReplayJson
{
    public static string Write(Replay replay, Words words) =>
        Json.Document(json =>
        {
            var latest = replay.Today ?? replay.Main;
            json.Put("outcome", Json.Word(replay.Outcome))
                .Put("provision", replay.Stored.Provision.Text)
                .Put("verdict", latest.Trace is null ? null : Verdicts.Write(latest.Trace.Verdict))
                .Put("stored_verdict", replay.Stored.Verdict)
                .Put("verdict_changes", replay.VerdictChanges)
                .Warnings(latest.Trace?.Warnings ?? [], words.Language)
                .Put("fingerprint", Fingerprint.Of(latest.Edition))
                .Put("release", replay.Earlier?.Release)
                .Put("carried", replay.Earlier?.Carried ?? [])
                .Objects("files", replay.Files, file => json.Put("name", file.Name).Put("kind", Json.Word(file.Change)));
            Differences(json, "differences", replay.Main.Comparison.Differences);
            Differences(json, "differences_today", replay.Today?.Comparison.Differences ?? []);
            json.Put("not_compared", replay.Main.Comparison.Unchecked);
            ErrorsJson.Write(json, "refusals", replay.Main.Trace is null ? replay.Main.Refusals : latest.Refusals, words);
        });

    private static void Differences(Json json, string name, IEnumerable<Difference> differences) =>
        json.Objects(name, differences, difference =>
            json.Put("section", difference.Section)
                .Put("name", difference.Name)
                .Put("member", difference.Member)
                .Put("line", difference.Stored?.Json.Span?.Line)
                .Put("stored", Text(difference.Stored))
                .Put("now", Text(difference.Now))
        );

    private static string? Text(TraceFragment? side) =>
        side?.Json switch
        {
            null => null,
            RawText text => $"{text.Text} {side.Unit}".TrimEnd(),
            RawNull => "null",
            RawList or RawRecord => "...",
            _ => throw new UnreachableException(),
        };
}
