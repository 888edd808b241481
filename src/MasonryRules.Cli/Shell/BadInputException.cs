namespace MasonryRules.Cli.Shell;

/// <summary>Ends a command on the user's errors. <c>CommandLine</c> prints them, so that no command has to.</summary>
internal sealed class BadInputException(params IReadOnlyList<Diagnostic> errors) : Exception(errors[0].Message)
{
    public IReadOnlyList<Diagnostic> Errors => errors;
}

internal static class Results
{
    /// <summary>The value; or, if there are errors, the end of the command.</summary>
    public static T OrStop<T>(this Result<T> result)
        where T : class => result.IsOk ? result.Value : throw new BadInputException(result.Errors);
}
