using MasonryRules.Units;

namespace MasonryRules.Operations.Solving;

/// <summary>Neighbouring trials with one verdict.</summary>
internal sealed record TrialRun(IReadOnlyList<TrialResult> Probes)
{
    /// <summary>Two comparisons with the same limit can turn a hair apart, since each has its own tolerance.</summary>
    private const double Hair = 1e-7;

    public TrialResult First => Probes[0];

    public TrialResult Last => Probes[^1];

    public Verdict? Verdict => First.Verdict;

    /// <summary>Whatever fails, or puts the case out of scope, anywhere in it.</summary>
    public IReadOnlyList<string> Causes => [.. Probes.SelectMany(probe => probe.Causes).Distinct()];

    public static IReadOnlyList<TrialRun> Of(IReadOnlyList<TrialResult> probes, bool whole)
    {
        var all = Group(probes);
        return Group(all.Where((_, at) => whole || !IsSliver(all, at)).SelectMany(stretch => stretch.Probes));
    }

    /// <summary>A hair of out-of-scope between a pass and a fail says nothing about the wall.</summary>
    private static bool IsSliver(List<TrialRun> all, int at) =>
        at > 0
        && at + 1 < all.Count
        && all[at].Verdict == MasonryRules.Verdict.OutOfScope
        && (all[at - 1].Verdict == MasonryRules.Verdict.Fail || all[at + 1].Verdict == MasonryRules.Verdict.Fail)
        && Numbers.Same(all[at].First.X, all[at].Last.X, Hair);

    private static List<TrialRun> Group(IEnumerable<TrialResult> probes)
    {
        var groups = new List<List<TrialResult>>();
        foreach (var probe in probes)
        {
            if (groups.Count == 0 || groups[^1][0].Verdict != probe.Verdict)
            {
                groups.Add([]);
            }

            groups[^1].Add(probe);
        }

        return groups.ConvertAll(group => new TrialRun(group));
    }
}
