using System.CommandLine;

namespace MasonryRules.Cli.Commands;

/// <summary>The part of a command line that gives a case: a file or a provision, and inputs over it.</summary>
internal sealed class CaseArguments
{
    private readonly Argument<string> subject = new("CASE-or-PROVISION")
    {
        Description = "A case file, or a provision named code@edition/provision.",
    };
    private readonly InputArguments inputs;

    /// <param name="command">The command.</param>
    /// <param name="between">What stands between the case and its inputs.</param>
    public CaseArguments(Command command, params Argument[] between)
    {
        command.Add(subject);
        Array.ForEach(between, command.Add);
        inputs = new(command);
    }

    /// <summary>A name that is no file is taken for a provision if it looks like one, so that the error fits what was meant.</summary>
    public string? File(Invocation call, RuleLibrary library) =>
        call.Parsed.GetRequiredValue(subject) is var name
        && (
            System.IO.File.Exists(name)
            || name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            || !(
                name.Contains('@')
                || library.Editions.Any(edition => edition.StartsWith(name.Split('/')[0] + "@", StringComparison.Ordinal))
            )
        )
            ? name
            : null;

    public Result<WallCase> Read(Invocation call, RuleLibrary library) =>
        (File(call, library) is { } file ? WallCase.Read(file) : new(WallCase.For(call.Parsed.GetRequiredValue(subject)))).Then(
            wall => inputs.Assign(call, wall)
        );
}
