// Cold start: whole processes, timed in turn so that the machine's moods fall on all alike. Run it from the repository's root.
using System.Diagnostics;

const int Rounds = 40;
const string GnuTime = "/usr/bin/time";

var root = Directory.GetCurrentDirectory();
var work = Directory.CreateTempSubdirectory("masonry-benchmark-").FullName;
try
{
    var cli = Path.Join(root, "src", "MasonryRules.Cli");
    var wall = Path.Join(root, "rules", "cirsoc103", "2006", "cases", "example-1.json");
    Run("dotnet", "new", "console", "-o", "empty");
    File.WriteAllText(Path.Join(work, "empty", "Program.cs"), "return 0;");
    Run("dotnet", "publish", "empty", "-o", "baseline");
    Run("dotnet", "publish", cli, "-o", "published");
    Run("dotnet", "publish", cli, "-o", "portable", "-p:PublishReadyToRun=false");

    (string Name, string[] Command, List<double> Times)[] subjects =
    [
        ("empty console program", [Path.Join(work, "baseline", "empty")], []),
        ("published, text", [Path.Join(work, "published", "masonry"), "run", wall], []),
        ("published, JSON", [Path.Join(work, "published", "masonry"), "run", wall, "--format", "json"], []),
        ("not precompiled (the .NET tool), text", [Path.Join(work, "portable", "masonry"), "run", wall], []),
    ];
    for (var round = 0; round < Rounds; round++)
    {
        foreach (var (_, command, times) in subjects)
        {
            var start = Stopwatch.GetTimestamp();
            Run(command);
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
    }

    Console.WriteLine("| program | median | ratio | peak memory |\n|---|---|---|---|");
    foreach (var (name, command, times) in subjects)
    {
        var memory =
            OperatingSystem.IsLinux()
            && File.Exists(GnuTime)
            && int.TryParse(Run([GnuTime, "-f", "%M", .. command]), out var kilobytes)
                ? $"{kilobytes / 1024} MB"
                : "needs GNU time";
        Console.WriteLine(
            FormattableString.Invariant(
                $"| {name} | {Median(times):F0} ms | {Median(times) / Median(subjects[0].Times):F1} | {memory} |"
            )
        );
    }
}
finally
{
    Directory.Delete(work, recursive: true);
}

static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

// Gives what the command wrote to standard error.
string Run(params string[] command)
{
    using var process = Process.Start(
        new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = work,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        }
    )!;
    var messages = process.StandardError.ReadToEndAsync();
    var output = process.StandardOutput.ReadToEnd();
    process.WaitForExit();
    return process.ExitCode == 0
        ? messages.Result
        : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}{messages.Result}");
}
