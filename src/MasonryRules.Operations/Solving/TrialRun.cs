using MasonryRules.Units;

namespace MasonryRules.Operations.Solving;

/// <summary>Neighbouring trials with one verdict.</summary>
internal sealed record TrialRun(IReadOnlyList<TrialResult> Trials)
{
    /// <summary>Two comparisons with one limit can turn this share apart, since each has its own tolerance.</summary>
    private const double SliverWidth = 1e-7;

    public TrialResult First => Trials[0];

    public TrialResult Last => Trials[^1];

    public Verdict? Verdict => First.Verdict;

    /// <summary>Whatever fails, or puts the case out of scope, anywhere in it.</summary>
    public IReadOnlyList<string> Causes => [.. Trials.SelectMany(trial => trial.Causes).Distinct()];

    public static IReadOnlyList<TrialRun> Of(IReadOnlyList<TrialResult> trials, bool isCount)
    {
        var runs = Group(trials);
        return Group(runs.Where((_, at) => isCount || !IsSliver(runs, at)).SelectMany(run => run.Trials));
    }

    /// <summary>A very narrow run that is out of scope, beside one that fails, says nothing about the wall.</summary>
    private static bool IsSliver(List<TrialRun> runs, int at) =>
        at > 0
        && at + 1 < runs.Count
        && runs[at].Verdict == MasonryRules.Verdict.OutOfScope
        && (runs[at - 1].Verdict == MasonryRules.Verdict.Fail || runs[at + 1].Verdict == MasonryRules.Verdict.Fail)
        && Numbers.Same(runs[at].First.X, runs[at].Last.X, SliverWidth);

    private static List<TrialRun> Group(IEnumerable<TrialResult> trials)
    {
        var groups = new List<List<TrialResult>>();
        foreach (var trial in trials)
        {
            if (groups.Count == 0 || groups[^1][0].Verdict != trial.Verdict)
            {
                groups.Add([]);
            }

            groups[^1].Add(trial);
        }

        return groups.ConvertAll(group => new TrialRun(group));
    }
}
