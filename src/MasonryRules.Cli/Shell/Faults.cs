using MasonryRules.Operations.Hosting;

namespace MasonryRules.Cli.Shell;

/// <summary>Tells the user of an exception that no command expected.</summary>
internal static class Faults
{
    /// <summary>The environment variable that asks for the details.</summary>
    public const string DetailsVariable = "MASONRY_DEBUG";

    /// <summary>Gives the exit status. A full disk or a closed pipe is not the program's fault.</summary>
    public static int Report(Exception failure, Terminal terminal)
    {
        var isOwn = failure is not IOException;
        var message = isOwn
            ? HostText.Say("command.own-fault", ("cause", CauseOf(failure)), ("variable", DetailsVariable))
            : HostText.Say("command.not-written", ("message", failure.Message));
        terminal.Messages.Write(HostText.Say("command.failure", ("message", message)).In(terminal.Language) + "\n");
        if (terminal.ShowsFaultDetails)
        {
            terminal.Messages.Write($"{failure}\n");
        }

        return isOwn ? ExitStatus.OwnFault : ExitStatus.BadInput;
    }

    private static string CauseOf(Exception failure) => HostText.Harmless($"{failure.GetType().Name}: {failure.Message}");
}
