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
    private const int LooksBetter = -1;
    private const int LooksWorse = 1;

    /// <summary>The verdict with this error alone, when that is not the right one.</summary>
    public Verdict? Turns { get; init; }

    /// <param name="right">The calculation as the rules make it.</param>
    /// <param name="alone">The same with the error put in; null if that passes a limit.</param>
    public static ErrorEffect Of(Trace right, Trace? alone)
    {
        if (alone is null)
        {
            return new(SafetySide.Unknown, [], []);
        }

        Verdict? turns = alone.Verdict == right.Verdict ? null : alone.Verdict;
        if (right.Verdict == Verdict.OutOfScope)
        {
            // An error that brings a wall into the method's scope hides that the method does not apply.
            return new(turns is null ? SafetySide.Unknown : SafetySide.Unsafe, [], []) { Turns = turns };
        }

        if (alone.Verdict == Verdict.OutOfScope || (right.Verdict == Verdict.Computed && turns is null))
        {
            return new(SafetySide.Unknown, [], []) { Turns = turns };
        }

        var before = ChecksMade(right);
        var after = ChecksMade(alone);
        var byDirection = before
            .Keys.Union(after.Keys)
            .ToLookup(name => Direction(before.GetValueOrDefault(name), after.GetValueOrDefault(name)));
        List<string> eased = [.. byDirection[LooksBetter]];
        List<string> strained = [.. byDirection[LooksWorse]];
        return new(SideOfChecks(eased, strained, right.Governing?.Name), eased, strained) { Turns = turns };
    }

    /// <summary>For a verdict or a utilisation, which nothing later uses.</summary>
    public static ErrorEffect Of(Value claimed, Value? right) => new(SideOfResult(claimed, right), [], []);

    private static SafetySide SideOfResult(Value claimed, Value? right)
    {
        var pass = Verdicts.Write(Verdict.Pass);
        return (claimed, right) switch
        {
            (NumberValue figure, NumberValue ratio) => figure.Si < ratio.Si ? SafetySide.Unsafe : SafetySide.Safe,
            (NamedValue theirs, NamedValue) when theirs.Name == pass => SafetySide.Unsafe,
            (NamedValue, NamedValue verdict) when verdict.Name == pass => SafetySide.Safe,
            _ => SafetySide.Unknown,
        };
    }

    private static SafetySide SideOfChecks(List<string> eased, List<string> strained, string? governing)
    {
        if (eased.Count == 0)
        {
            return strained.Count == 0 ? SafetySide.None : SafetySide.Safe;
        }

        return strained.Count == 0 || eased.Contains(governing ?? "") ? SafetySide.Unsafe : SafetySide.Both;
    }

    private static Dictionary<string, TraceCheck> ChecksMade(Trace trace) =>
        trace.Checks.Where(check => check.Passed is not null).ToDictionary(check => check.Name);

    /// <summary>A check that the error skips looks better, and one that it brings in looks worse. 0 for no change.</summary>
    private static int Direction(TraceCheck? before, TraceCheck? after) =>
        (before, after) switch
        {
            (null, _) => LooksWorse,
            (_, null) => LooksBetter,
            _ when before.Passed != after.Passed => after.Passed == true ? LooksBetter : LooksWorse,
            ({ Utilisation: { } was }, { Utilisation: { } now }) => Numbers.Compare(now, was),
            _ => 0,
        };
}
