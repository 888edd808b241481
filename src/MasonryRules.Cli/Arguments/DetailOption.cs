using System.CommandLine;
using System.Diagnostics;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary><c>--detail</c>, for the commands that print a derivation.</summary>
internal sealed class DetailOption
{
    private readonly Option<string> option = Options.Choice("--detail", "help.detail", "summary", "calculation", "full");

    public DetailOption(Command command) => command.Add(option);

    public Detail Read(Invocation call) =>
        call.Parsed.GetValue(option) switch
        {
            "summary" => Detail.Summary,
            null or "calculation" => Detail.Calculation,
            "full" => Detail.Full,
            _ => throw new UnreachableException("The parser takes no other word."),
        };
}
