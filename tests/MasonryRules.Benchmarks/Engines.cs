using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MasonryRules.Cases;
using MasonryRules.Tracing;
using MasonryRules.Values;
using Perfolizer.Horology;

namespace MasonryRules.Benchmarks;

/// <summary>The time for one wall, five ways, on the same walls.</summary>
public class Engines
{
    private const int Count = 256;

    private readonly Dictionary<string, InputReading> noReadings = [];
    private readonly RuleLibrary library = RuleLibrary.Load();
    private double[][] walls = [];
    private double[] values = [];
    private IReadOnlyDictionary<string, Value>[] given = [];
    private CompiledProvision compiled = null!;
    private ByHandRoutine byHand = null!;
    private Func<double[], double> ncalc = null!;
    private Func<double[], double> rulesEngine = null!;
    private Func<IReadOnlyDictionary<string, Value>, Trace> trace = null!;

    [Params(0, 1, 2)]
    public int Which { get; set; }

    public static void Report()
    {
        var job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(150))
            .WithWarmupCount(6)
            .WithIterationCount(15);
        var config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddLogger(NullLogger.Instance)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Join(Path.GetTempPath(), "masonry-benchmarks"));
        var reports = BenchmarkRunner
            .Run<Engines>(config)
            .Reports.ToDictionary(report =>
                ((int)report.BenchmarkCase.Parameters[nameof(Which)], report.BenchmarkCase.Descriptor.WorkloadMethod.Name)
            );
        Console.WriteLine(
            "| provision | by hand | compiled | allocated | NCalc | RulesEngine | trace | compiled / by hand | NCalc / compiled | RulesEngine / compiled | trace / NCalc |\n|---|---|---|---|---|---|---|---|---|---|---|"
        );
        foreach (var (at, subject) in Subject.All.Index())
        {
            double Time(string name) => reports[(at, name)].ResultStatistics!.Median;
            var (hand, fast, one, other, full) = (
                Time(nameof(Hand)),
                Time(nameof(Compiled)),
                Time(nameof(NCalc)),
                Time(nameof(RulesEngine)),
                Time(nameof(Traced))
            );
            var bytes = reports[(at, nameof(Compiled))]
                .GcStats.GetBytesAllocatedPerOperation(reports[(at, nameof(Compiled))].BenchmarkCase);
            Console.WriteLine(
                $"| `{subject.Provision}` | {hand:F0} ns | {fast:F0} ns | {bytes} B | {one / 1000:F1} µs | {other / 1000:F1} µs | {full / 1000:F1} µs | {fast / hand:F1} | {one / fast:F0} | {other / fast:F0} | {full / one:F1} |"
            );
        }
    }

    /// <summary>It stops unless all five give the same utilisation for every wall.</summary>
    [GlobalSetup]
    public void Prepare()
    {
        var subject = Subject.All[Which];
        var found = library.Find(subject.Provision).Value;
        (compiled, byHand) = (library.Compile(WallCase.For(subject.Provision)).Value, subject.ByHand);

        // The inputs after the subject's own take their defaults.
        var defaults = Enumerable.Repeat(double.NaN, compiled.Inputs.Count - subject.Inputs.Length);
        walls = [.. subject.Walls(Count).Select(wall => wall.Concat(defaults).ToArray())];
        (values, ncalc, rulesEngine) = (
            new double[compiled.Values.Count],
            Rivals.InNCalc(subject),
            Rivals.InRulesEngine(subject)
        );
        given = Array.ConvertAll(walls, wall =>
            new InputReader(
                subject
                    .Inputs.Index()
                    .Aggregate(WallCase.For(subject.Provision), (each, input) =>
                        each.With(input.Item.Name, FormattableString.Invariant($"{wall[input.Index]} {input.Item.Unit}"))
                    ),
                found.Provision
            ).Values
        );
        trace = inputs => CaseRunner.Run(found.Edition, found.Provision, inputs, null, noReadings).Value;
        foreach (var (wall, inputs) in walls.Zip(given))
        {
            double[] ratios =
            [
                trace(inputs).Governing!.Utilisation!.Value,
                compiled.Evaluate(wall, values).Utilisation!.Value,
                byHand(wall, values),
                ncalc(wall),
                rulesEngine(wall),
            ];
            if (!Array.TrueForAll(ratios, ratio => Math.Abs((ratio / ratios[0]) - 1) < 1e-8))
            {
                throw new InvalidOperationException(
                    $"{subject.Provision} differs between the engines: {string.Join(", ", ratios)}"
                );
            }
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Hand()
    {
        var sum = 0.0;
        foreach (var wall in walls)
        {
            sum += byHand(wall, values);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Compiled()
    {
        var sum = 0.0;
        foreach (var wall in walls)
        {
            sum += compiled.Evaluate(wall, values).Utilisation.GetValueOrDefault();
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double NCalc() => walls.Sum(ncalc);

    [Benchmark(OperationsPerInvoke = Count)]
    public double RulesEngine() => walls.Sum(rulesEngine);

    [Benchmark(OperationsPerInvoke = Count)]
    public double Traced() => given.Sum(inputs => trace(inputs).Governing!.Utilisation!.Value);
}
