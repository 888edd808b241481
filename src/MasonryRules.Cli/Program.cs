using System.Text;
using MasonryRules;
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
var language = CommonOptions.LanguageOf(args);
try
{
    return CommandLine.Run(
        args,
        new(output, messages, colour)
        {
            Language = language,
            IsWatched = !Console.IsErrorRedirected,
            IsOutputRedirected = Console.IsOutputRedirected,
        }
    );
}
catch (Exception failure)
{
    var cause = $"{failure.GetType().Name}: {failure.Message}";
    var excuse =
        failure is IOException
            ? Phrase.Say("program.main.result-could-not", ("message", failure.Message))
            : Phrase.Say("program.main.masonry-stopped-on", ("cause", cause));
    messages.WriteLine("error: " + excuse.In(language));
    return ExitStatus.BadInput;
}
