namespace MasonryRules.Cli;

internal static class ExitStatus
{
    /// <summary>Pass or computed, or nothing wrong.</summary>
    public const int Good = 0;

    /// <summary>Fail, out of scope, or a failed test.</summary>
    public const int Failed = 1;

    /// <summary>Bad input or bad rules.</summary>
    public const int BadInput = 2;
}
