using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

internal enum SafetySide
{
    /// <summary>It makes the wall look safer than it is.</summary>
    Unsafe,
    Safe,

    /// <summary>Some check looks better, though not the governing one, and another worse.</summary>
    Both,

    /// <summary>No check depends on it.</summary>
    None,

    /// <summary>There is no check to judge it by.</summary>
    Unknown,
}

/// <summary>What one error, put in alone, does to the checks: which it makes look better, and which worse.</summary>
internal sealed record ErrorEffect(SafetySide Side, IReadOnlyList<string> Eased, IReadOnlyList<string> Strained)
{
    /// <summary>The verdict with this error alone, when that is not the right one.</summary>
    public Verdict? Turns { get; init; }

    /// <param name="right">The calculation as the rules make it.</param>
    /// <param name="alone">The same with the error put in; null if that passes a limit.</param>
    public static ErrorEffect Of(Trace right, Trace? alone)
    {
        var turns = alone is null || alone.Verdict == right.Verdict ? (Verdict?)null : alone.Verdict;
        if (
            alone is null
            || right.Verdict == Verdict.OutOfScope
            || alone.Verdict == Verdict.OutOfScope
            || (right.Verdict == Verdict.Computed && turns is null)
        )
        {
            return new(right.Verdict == Verdict.OutOfScope && turns is not null ? SafetySide.Unsafe : SafetySide.Unknown, [], [])
            {
                Turns = turns,
            };
        }

        var (before, after) = (Made(right), Made(alone));
        var changes = before
            .Keys.Union(after.Keys)
            .ToLookup(name => Direction(before.GetValueOrDefault(name), after.GetValueOrDefault(name)));
        List<string> eased = [.. changes[-1]];
        List<string> strained = [.. changes[1]];
        var side =
            eased.Count == 0
                ? strained.Count == 0
                    ? SafetySide.None
                    : SafetySide.Safe
                : strained.Count == 0 || eased.Contains(right.Governing?.Name ?? "")
                    ? SafetySide.Unsafe
                    : SafetySide.Both;
        return new(side, eased, strained) { Turns = turns };
    }

    /// <summary>For a verdict or a utilisation, which nothing later uses.</summary>
    public static ErrorEffect Of(Value claimed, Value? right) =>
        new(
            (claimed, right) switch
            {
                (NumberValue figure, NumberValue ratio) => figure.Si < ratio.Si ? SafetySide.Unsafe : SafetySide.Safe,
                (NamedValue said, NamedValue verdict)
                    when said.Name == Verdicts.Write(Verdict.Pass) || verdict.Name == Verdicts.Write(Verdict.Pass) => said.Name
                == Verdicts.Write(Verdict.Pass)
                    ? SafetySide.Unsafe
                    : SafetySide.Safe,
                _ => SafetySide.Unknown,
            },
            [],
            []
        );

    private static Dictionary<string, TraceCheck> Made(Trace trace) =>
        trace.Checks.Where(check => check.Passed is not null).ToDictionary(check => check.Name);

    /// <summary>-1 when a check looks better, or is no longer made; +1 when it looks worse, or is made only now.</summary>
    private static int Direction(TraceCheck? before, TraceCheck? after) =>
        (before, after) switch
        {
            (null, _) => 1,
            (_, null) => -1,
            _ when before.Passed != after.Passed => after.Passed == true ? -1 : 1,
            ({ Utilisation: { } was }, { Utilisation: { } now }) => Numbers.Compare(now, was),
            _ => 0,
        };
}
