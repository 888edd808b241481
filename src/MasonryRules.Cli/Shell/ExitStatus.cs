namespace MasonryRules.Cli.Shell;

/// <summary>The statuses that the command gives by itself. A report's is the number of its <see cref="Outcome"/>.</summary>
internal static class ExitStatus
{
    public const int Good = (int)Outcome.Good;

    /// <summary>Bad input or bad rules.</summary>
    public const int BadInput = (int)Outcome.BadInput;

    /// <summary>A fault of the program. It is EX_SOFTWARE of sysexits.h.</summary>
    public const int OwnFault = 70;
}
