using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace MasonryRules.Cli.Tests;

/// <summary>What the real program did, run as its own process in some folder.</summary>
internal sealed partial record Masonry(int Status, string Output, string Messages)
{
    /// <summary>Splits a command line as a shell would, at spaces outside double quotes.</summary>
    public static IEnumerable<string> Words(string commandLine) =>
        Word().Matches(commandLine).Select(word => word.Value.Replace("\"", ""));

    public static Masonry Run(string folder, string commandLine)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [Path.Join(AppContext.BaseDirectory, "masonry.dll"), .. Words(commandLine)]
        )
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "tr_TR.ISO-8859-9" },
        };
        using var process = Process.Start(start)!;
        var messages = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output.ReplaceLineEndings("\n"), messages.Result.ReplaceLineEndings("\n"));
    }

    [GeneratedRegex("""("[^"]*"|\S)+""")]
    private static partial Regex Word();
}
