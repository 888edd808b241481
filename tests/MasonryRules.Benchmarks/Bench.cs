using System.Diagnostics;

namespace MasonryRules.Benchmarks;

/// <summary>A scratch folder in which whole processes are run and timed.</summary>
internal sealed class Bench : IDisposable
{
    private const string GnuTime = "/usr/bin/time";

    private readonly string root = Directory.GetCurrentDirectory();
    private readonly string work = Directory.CreateTempSubdirectory("masonry-benchmark-").FullName;

    /// <summary>The command as <c>dotnet publish</c> makes it.</summary>
    public string Published => field ??= Publish("published");

    public string InRepository(string path) => Path.Join(root, path);

    public string At(string path) => Path.Join(work, path);

    public string Publish(string folder, params string[] options)
    {
        Run(["dotnet", "publish", InRepository("src/MasonryRules.Cli"), "-o", folder, .. options]);
        return At($"{folder}/masonry");
    }

    /// <summary>Each command's median in milliseconds. They are timed in turn, so that the machine's moods fall on all alike.</summary>
    public double[] Medians(int rounds, params string[][] commands)
    {
        double Time(string[] command)
        {
            var start = Stopwatch.GetTimestamp();
            Run(command);
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        var times = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(commands, Time)).ToList();
        return [.. commands.Select((_, at) => times.Select(round => round[at]).Order().ElementAt(rounds / 2))];
    }

    public string PeakMemory(string[] command) =>
        OperatingSystem.IsLinux()
        && File.Exists(GnuTime)
        && int.TryParse(Run([GnuTime, "-f", "%M", .. command]).TrimEnd().Split('\n')[^1], out var kilobytes)
            ? $"{kilobytes / 1024} MB"
            : "needs GNU time";

    /// <summary>Gives what the command wrote to standard error. A wall that fails is no failure of the command.</summary>
    public string Run(params string[] command)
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
        return process.ExitCode == 0 || (process.ExitCode == 1 && command[0] != "dotnet")
            ? messages.Result
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}{messages.Result}");
    }

    public void Dispose() => Directory.Delete(work, recursive: true);
}
