using System.Text;
using MasonryRules.Cli;
using MasonryRules.Cli.Shell;
using MasonryRules.Operations.Hosting;

// The command line is not parsed yet, so the format is a guess. A wrong one costs only a little time.
var endsInJsonFile = args is [.., "-o", var file] && file.EndsWith(".json", StringComparison.Ordinal);
HostServices.WarmUp(forJson: endsInJsonFile || Array.IndexOf(args, "json") >= 0);

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = utf8;
}

using var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true };
using var messages = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
var colour =
    !Console.IsOutputRedirected
    && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
    && Environment.GetEnvironmentVariable("TERM") != "dumb"
    && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
var terminal = new Terminal(output, messages, colour)
{
    IsWatched = !Console.IsErrorRedirected,
    IsOutputRedirected = Console.IsOutputRedirected,
    ShowsFaultDetails = Environment.GetEnvironmentVariable(Faults.DetailsVariable) == "1",
};
return CommandLine.Run(args, terminal);
