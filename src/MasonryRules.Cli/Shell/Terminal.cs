namespace MasonryRules.Cli.Shell;

/// <summary>Results go to <paramref name="Output"/>, and everything else to <paramref name="Messages"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Messages, bool HasColour)
{
    public Language Language { get; init; } = Language.English;

    /// <summary>Whether the messages go to a screen.</summary>
    public bool IsWatched { get; init; }

    public bool IsOutputRedirected { get; init; }

    /// <summary>Whether a fault of the program is shown with its stack trace, for a bug report.</summary>
    public bool ShowsFaultDetails { get; init; }

    /// <summary>Writes the errors, and gives the exit status for them.</summary>
    public int Refuse(params IEnumerable<Diagnostic> errors)
    {
        Messages.Write(string.Join("\n", errors.Select(error => error.In(Language) + "\n")));
        return ExitStatus.BadInput;
    }
}
