using System.Runtime.CompilerServices;
using MasonryRules.Cases;
using MasonryRules.Checking;

namespace MasonryRules.Operations.Hosting;

/// <summary>A small rule that touches most of the engine, worked for a result that nobody reads.</summary>
internal static class WarmUpRun
{
    private const string Rule = """
        code warm edition up
        type K = a | b
        type R = { x : kN/m = 0 where x >= 0 }
        table t(k : K) : m
            | k | v |
            | a | 1 |
        let f(y) = if y > 0 and true then max(y, 1<cm>)^2 else 0
        provision q input y : m let z : m^2 = f(y) check c = z <= 2<m^2> end
        provision p
            input r : R list = [{ x = 0 }; { x = 1<kN/m> }]
            let w = running_sum(r.x)
            let s = w |> map(fun i -> q(y = t(a) * i / 1<kN/m>))
        end
        """;

    /// <summary>Loading the code of a format that is not wanted would take the core from the real work.</summary>
    public static void Work(bool forJson)
    {
        var edition = Checker.Check([new("", Rule)]).Value;
        var trace = CaseRunner.Run(edition, edition.Provisions[^1], WallCase.For("")).Value;
        if (forJson)
        {
            trace.ToJson();
        }
        else
        {
            WriteText(trace);
        }
    }

    /// <summary>A method of its own, so that the reports' assembly is not loaded before the grammar is built.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteText(Trace trace) => new CalculationReport(trace).Write(TextWriter.Null, ReportFormat.Text);
}
