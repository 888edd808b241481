using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The part of a command line that gives a case: a file or a provision, and inputs over it.</summary>
internal sealed class CaseArguments
{
    private readonly Argument<string> subject = new("CASE-or-PROVISION") { Description = "help.case-or-provision" };
    private readonly InputArguments inputs;

    /// <param name="command">The command.</param>
    /// <param name="between">What stands between the case and its inputs.</param>
    public CaseArguments(Command command, params Argument[] between)
    {
        command.Add(subject);
        Array.ForEach(between, command.Add);
        inputs = new(command);
    }

    public WallCase Read(Invocation call, RuleLibrary library)
    {
        var name = call.Parsed.GetRequiredValue(subject);
        return inputs.Assign(call, IsProvision(name, library) ? WallCase.For(name) : WallCase.Read(name).OrStop());
    }

    /// <summary>
    /// A name that is no file is taken for a provision if it looks like one, so that the error fits what was meant.
    /// </summary>
    private static bool IsProvision(string name, RuleLibrary library)
    {
        if (File.Exists(name) || name.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var code = name.Split('/')[0] + "@";
        return name.Contains('@') || library.Editions.Any(edition => edition.StartsWith(code, StringComparison.Ordinal));
    }
}
