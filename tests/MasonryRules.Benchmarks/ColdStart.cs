namespace MasonryRules.Benchmarks;

/// <summary>One wall as a new process, against an empty program.</summary>
internal static class ColdStart
{
    private const int Rounds = 40;

    public static void Report(Bench bench)
    {
        var wall = bench.InRepository("rules/cirsoc103/2006/cases/example-1.json");
        bench.Run("dotnet", "new", "console", "-o", "empty");
        File.WriteAllText(bench.At("empty/Program.cs"), "return 0;");
        bench.Run("dotnet", "publish", "empty", "-o", "baseline");
        (string Name, string[] Command)[] subjects =
        [
            ("empty console program", [bench.At("baseline/empty")]),
            ("published, text", [bench.Published, "run", wall]),
            ("published, JSON", [bench.Published, "run", wall, "--format", "json"]),
            ("not precompiled (the .NET tool), text", [bench.Publish("portable", "-p:PublishReadyToRun=false"), "run", wall]),
        ];
        var times = bench.Medians(Rounds, [.. subjects.Select(each => each.Command)]);
        Console.WriteLine("| program | median | ratio | peak memory |\n|---|---|---|---|");
        foreach (var ((name, command), time) in subjects.Zip(times))
        {
            Console.WriteLine($"| {name} | {time:F0} ms | {time / times[0]:F1} | {bench.PeakMemory(command)} |");
        }
    }
}
