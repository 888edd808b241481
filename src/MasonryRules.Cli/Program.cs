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
            ? Phrase.Say(
                $"The result could not be written: {failure.Message}",
                $"No se pudo escribir el resultado: {failure.Message}"
            )
            : Phrase.Say(
                $"masonry stopped on a fault of its own ({cause}). No result was given.\n  Fix: Report it, with the command and its files.",
                $"masonry se detuvo por un fallo propio ({cause}). No se dio ningún resultado.\n  Solución: Comuníquelo, con la orden y sus archivos."
            );
    messages.WriteLine("error: " + excuse.In(language));
    return ExitStatus.BadInput;
}
