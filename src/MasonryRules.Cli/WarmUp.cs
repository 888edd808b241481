using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Reports.Text;

namespace MasonryRules.Cli;

/// <summary>
/// Most of a cold run is the runtime loading the engine's code. A spare core does that ahead of the main thread,
/// by working a small rule whose result nobody reads, while the command line is parsed and the files are read.
/// </summary>
internal static class WarmUp
{
    private const string Rule = """
        code warm edition up
        type K = a | b
        type R = { x : kN/m = 0 where x >= 0 }
        table t(k : K) : m
            | k | v |
            | a | 1 |
        let f(y) = if y > 0 and true then max(y, 1<cm>)^2 else 0
        provision q input y : m let z = f(y) check c = z <= 2<m^2> end
        provision p input r : R list = [{ x = 0 }] let s = r |> map(fun i -> q(y = t(a)).z) |> sum end
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => Work()) { IsBackground = true }.Start();
        }
    }

    private static void Work()
    {
        var edition = Checker.Check([new("", Rule)]).Value;
        var trace = CaseRunner.Run(edition, edition.Provisions[^1], WallCase.For("")).Value;
        TextReport.Write(trace, new(Language.English));
        trace.ToJson();
    }
}
