using System.Text;
using MasonryRules.Cli;

WarmUp.Start();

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
try
{
    return CommandLine.Run(args, new(output, messages, colour));
}
catch (IOException failure)
{
    messages.WriteLine($"error: The result could not be written: {failure.Message}");
    return ExitStatus.BadInput;
}
catch (Exception failure)
{
    messages.WriteLine(
        $"error: masonry stopped on a fault of its own ({failure.GetType().Name}: {failure.Message}). No result was given."
    );
    messages.WriteLine("  Fix: Report it, with the command and its files.");
    return ExitStatus.BadInput;
}
