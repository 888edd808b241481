using MasonryRules.Cases;
using MasonryRules.Replaying;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Data;

/// <summary>The JSON of <c>verify</c>.</summary>
internal static class ReplayJson
{
    public static string Write(Replay replay, Words words) =>
        Json.Document(json =>
        {
            json.Put("outcome", Json.Word(replay.Outcome))
                .Put("provision", replay.Stored.Provision.Text)
                .Put("verdict", replay.Now is null ? null : Verdicts.Write(replay.Now.Verdict))
                .Put("fingerprint", Fingerprint.Of(replay.Edition))
                .Objects("files", replay.Files, file => json.Put("name", file.Name).Put("kind", Json.Word(file.Change)))
                .Objects("differences", replay.Comparison.Differences, difference =>
                    json.Put("section", difference.Section)
                        .Put("name", difference.Name)
                        .Put("member", difference.Member)
                        .Put("line", difference.Stored?.Json.Span?.Line)
                        .Put("stored", Text(difference.Stored))
                        .Put("now", Text(difference.Now))
                )
                .Put("not_compared", replay.Comparison.Unchecked);
            ResultsJson.Errors(json, "refusals", replay.Refusals, words);
        });

    private static string? Text(Stated? side) =>
        side?.Json switch
        {
            null => null,
            TypedText text => $"{text.Text} {side.Unit}".TrimEnd(),
            TypedNull => "null",
            _ => "...",
        };
}
